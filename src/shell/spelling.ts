// One command has many spellings, and knowledge/ has only the usual one.
import { RUNS_ANOTHER, SPELLINGS } from "../knowledge/compiled/commands.js";
import { onceEach } from "../once.js";
import type { Call } from "./calls.js";

/** `python3 -m pip install x` is `pip install x`. */
export function respelled(command: string): string {
  return SPELLINGS.reduce((text, [other, usual]) => text.replace(other, usual), command);
}

/** The same for a call, which may be run by another: `npx vite` is `vite`. */
export const usualSpelling = onceEach(({ program, args }: Call): string => {
  const whole = [program, ...args.map(({ value }) => value)].join(" ");
  return respelled(whole.replace(RUNS_ANOTHER, "").trimStart() || whole);
});
