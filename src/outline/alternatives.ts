import { tidyCode } from "../document/indentation.js";
import { text } from "../document/nodes.js";
import { labelHeading, option } from "../document/parts.js";
import type { Command, Node, Ruling } from "../document/tree.js";
import { plainly, WORDS } from "../knowledge/words.js";
import { readLabel } from "../machine/labels.js";
import { callsOf } from "../shell/commands.js";
import { shellLines } from "../shell/lines.js";

const PARTED: Ruling = { id: "parted-block", rank: "structure", reason: "comments part its block into ways" };

/** `# or`, `# or, with Yarn:`, or the word by itself. */
export function isOr(line: string): boolean {
  const [, sign, words = ""] = /^\s*(#+|\/\/|::|REM )?[\s.-]*(.*?)[\s.:-]*$/.exec(line.slice(0, 200)) ?? [];
  const [found] = WORDS.otherwise().exec(plainly(words)) ?? [];
  return found !== undefined && (found.length === words.length || (sign !== undefined && found !== "o"));
}

/** The label in a comment such as `# On Windows`. */
function machineIn(line: string): string | undefined {
  const [, words] = /^\s*(?:#+|\/\/|::|REM )\s*(.{2,60}?):?\s*$/.exec(line) ?? [];
  const label = words === undefined ? undefined : readLabel(words);
  return label?.subject === "" ? words : undefined;
}

/** The lines before the first way, which all the ways need: those above a blank line, or past the second way's length. */
function sharedLines(first: readonly string[], second: readonly string[]): number {
  const blank = first.findLastIndex((line, at) => line.trim() === "" && first.slice(at).some((one) => one.trim()));
  const count = (lines: readonly string[]): number => lines.filter((line) => /^\s*[^\s#]/.test(line)).length;
  const isPlain = !first.some((line) => /[\\`^]$/.test(line));
  const extra = isPlain
    ? first.findIndex((line, at) => count(first.slice(at)) <= count(second) || !/^\W*(cd|mkdir|git) /.test(line))
    : 0;
  return blank === -1 ? Math.max(0, extra) : blank + 1;
}

/** A block that holds several ways, parted by comments, as one option for each. */
export function splitWays(command: Command): Node[] | undefined {
  const { text: whole, position } = command;
  if (command.markup || command.run || !/^\s*(#|\/\/|::|REM |\S{1,4}\s*$)/m.test(whole)) return undefined;
  const lines = whole.split("\n");
  const read = shellLines(command);
  const isMark = (at: number): boolean => read[at]?.kind !== "continuation";
  const byMachine = lines.flatMap((line, at) => (isMark(at) && machineIn(line) ? at : []));
  const byOr = lines.flatMap((line, at) => (at > 0 && isMark(at) && isOr(line) ? at : []));
  const marks = byMachine.length > 1 ? byMachine : byOr;
  if (marks[0] === undefined) return undefined;

  const lastMark = marks.at(-1) ?? 0;
  const isTyping = (line: string): boolean => line.trim() !== "";
  const gap = lines.findIndex((line, at) => !isTyping(line) && lines.slice(lastMark + 1, at).some(isTyping));
  const end = gap === -1 ? lines.length : gap;
  const second = lines.slice(marks[0] + 1, marks[1] ?? end);
  const starts = marks === byOr ? [sharedLines(lines.slice(0, marks[0]), second), ...marks] : marks;
  // A comment that says more than "or" stays, as it is not copied.
  const isBare = (line: string): boolean =>
    (isOr(line) && !/\p{L}\W+\p{L}/u.test(line.replace("REM", ""))) || (marks === byMachine && !!machineIn(line));
  const ways = starts.map((start, at) => ({
    start,
    own: lines.slice(start, starts[at + 1] ?? end).filter((line) => !isBare(line)),
  }));
  const calls = ways.flatMap(({ own }) => callsOf(own.join("\n")).slice(0, 1));
  if (calls.length < ways.length) return undefined;

  const block = (own: string[], start: number): Command => ({
    ...command,
    text: tidyCode(own.join("\n")),
    position: { ...position, line: position.line + start },
  });
  const programs = calls.map(({ program }) => program);
  const names = new Set(programs).size === programs.length ? programs : calls.map(({ typed }) => typed.slice(0, 40));
  const options = ways.map(({ start, own }, at) => {
    const label = (marks === byMachine ? machineIn(lines[start] ?? "") : names[at]) ?? "";
    const made = block(own, start);
    return {
      ...option(labelHeading([text(label, made.position)], made.position), splitWays(made) ?? [made]),
      ruling: PARTED,
    };
  });
  const around = (start: number, stop?: number): Node[] =>
    lines.slice(start, stop).some(isTyping) ? [block(lines.slice(start, stop), start)] : [];
  return [...around(0, starts[0]), { type: "alternatives", children: options, position }, ...around(end)];
}
