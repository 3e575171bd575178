// How commands behave in a terminal, where that surprises a beginner.

import { KEEPS_RUNNING, OPENS_EDITOR, OPENS_WORKSPACE, PRINTS_NOTHING } from "../knowledge/compiled/commands.js";
import type { Call } from "./calls.js";
import { usualSpelling } from "./spelling.js";

const ENDS_AT_ONCE = / (?:-d|--detach|--daemon\w*|--fork|-h|--help|-v|--version|--generate-config)(?: |$)/;

export function isSilent(call: Call): boolean {
  const isSentToFile = call.redirections.some(({ operator }) => /^[1&]?>>?$/.test(operator));
  if (call.program === "") return call.setsVariables;
  return (isSentToFile && /^(echo|printf|cat)$/.test(call.program)) || PRINTS_NOTHING.test(usualSpelling(call));
}

export function keepsTerminal(call: Call): boolean {
  const plain = usualSpelling(call);
  return KEEPS_RUNNING.test(plain) && !ENDS_AT_ONCE.test(plain);
}

/** What a page should say of a block's calls before a reader wonders. */
export function terminalBehaviour(
  calls: readonly Call[],
  text: string,
): "prints_nothing" | "keeps_terminal" | undefined {
  if (calls.some(keepsTerminal)) return /[^&]&\s*$/m.test(text) ? undefined : "keeps_terminal";
  const heard = calls.filter(({ feedsAnother }) => !feedsAnother);
  return heard.length > 0 && heard.every(isSilent) ? "prints_nothing" : undefined;
}

/** The one file that a call opens in an editor. `code shop` opens a folder. */
export function fileEditedBy(call: Call | undefined): string | undefined {
  const [file = ".", another] = (call?.args ?? []).map(({ value }) => value).filter((value) => !/^[-+]/.test(value));
  if (!call || another || /[./]$/.test(file)) return undefined;
  const command = usualSpelling(call);
  return OPENS_EDITOR.test(command) || (OPENS_WORKSPACE.test(command) && /\.\w+$/.test(file)) ? file : undefined;
}
