import type { Command, Program } from "../document/tree.js";
import { onceEach } from "../once.js";
import { type Call, callsIn } from "./calls.js";
import { isTyped, type ShellLine, shellLines, type TypedText } from "./lines.js";
import { type Placeholder, placeholdersIn } from "./placeholders.js";

/** What a reader types at one prompt. Every position in it counts from the start of `text`. */
export interface ShellCommand {
  /** With its later lines, and with no prompt or comment. */
  text: string;
  shell: Program;
  calls: Call[];
  /** How it gets an administrator's rights: by `sudo` or the like, or by standing after root's prompt. */
  rights?: "sudo" | "root";
  placeholders: Placeholder[];
  /** What its block shows after it. */
  output: string;
}

/** These run text that they are given, which may hold a `sudo` of its own. */
const RUNS_TEXT = /^((ba|z|da|k)?sh|eval|xargs|find|ssh|watch|timeout|wsl|command|alias)$/;
const SUDO = /(^|[\s;&|(`"'/=])sudo(\s|$)/;

function commandFrom(block: readonly ShellLine[], toReplace?: readonly string[]): ShellCommand {
  const lines = block.filter(isTyped);
  const { program: shell, prompt } = lines[0] as ShellLine;
  const text = lines.map((line) => line.text).join("\n");
  const calls = callsIn(lines);
  const usesSudo = calls.some(({ isElevated, program }) => isElevated || (RUNS_TEXT.test(program) && SUDO.test(text)));
  let offset = 0;
  const placeholders = lines.flatMap((line) => {
    const from = offset;
    offset += line.text.length + 1;
    return placeholdersIn(line, [], toReplace).map((one) => ({ ...one, start: from + one.start }));
  });
  const rights = usesSudo ? "sudo" : shell === "shell" && /# *$/.test(prompt) ? "root" : undefined;
  const output = block.map((line) => (line.kind === "output" ? `${line.text}\n` : "")).join("");
  return { text, shell, calls, rights, placeholders, output };
}

/** What a block runs. */
export const commandsOf = onceEach((block: TypedText & Pick<Command, "toReplace">): ShellCommand[] => {
  const groups: ShellLine[][] = [];
  for (const line of shellLines(block)) {
    if (line.kind === "command") groups.push([]);
    groups.at(-1)?.push(line);
  }
  return groups.map((lines) => commandFrom(lines, block.toReplace));
});

/** The programs that a block starts, or that some text does in a POSIX shell. */
export function callsOf(block: TypedText | string): Call[] {
  return commandsOf(typeof block === "string" ? { text: block, program: "shell" } : block).flatMap(
    ({ calls }) => calls,
  );
}
