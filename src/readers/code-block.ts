import type { Position } from "../document/source.js";
import type { Node } from "../document/tree.js";

/** Code in a named language. A terminal session is a command, as StepFile's `console_without_message` is. */
export function fencedCode(text: string, language: string | undefined, position: Position): Node {
  const isSession = language === "console" || language === "shell-session";
  if (isSession) return { type: "command", program: "shell", caption: "", text, position };
  return { type: "code", text, language, position };
}
