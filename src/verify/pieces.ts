import { tidyCode } from "../document/indentation.js";
import type { Command, Program } from "../document/tree.js";
import { example } from "../outline/results.js";
import { type Field, filledIn } from "../shell/fields.js";
import { needsRoot, openingPrompt, separateCommands, shellLines, usesSudo } from "../shell/lines.js";
import { PROGRAMS } from "../shell/programs.js";
import { withLinesJoined } from "../shell/quoting.js";
import { isOnlyForPosix, type Venue, whyNotRun } from "./commands.js";
import type { Held, Task } from "./task.js";

/** Commands of one block that share a fate, with the output that the block shows for them. */
export type Batch = Pick<Task, "held" | "results"> & { commands: string[] };

type Typed = ReturnType<typeof separateCommands>[number];

export interface BatchSettings extends Venue {
  fields: readonly Field[];
  comparesTranscript: boolean;
}

/** `cd site && code .` */
const LAST_OF_CHAIN = /^([^\n]*\S)\s*&&\s*([^&|;()\n]+)$/;

function whyNotHere(text: string, program: Program, venue: Venue): Held | undefined {
  const isShared = program === "shell" && venue.program === "powershell" && !isOnlyForPosix(text);
  if (program === venue.program || isShared) return undefined;
  return { status: "skipped", reason: `it is for ${PROGRAMS[program].name}` };
}

function whyNotBlock(block: Command, typed: readonly Typed[], venue: Venue): Held | undefined {
  const lines = shellLines(block);
  if (block.manual) return { status: "skipped", reason: "it is marked manual", isLeftToReader: true };
  if (typed.length === 0) return { status: "skipped", reason: "it holds no command" };
  const lacksSudo = (usesSudo(lines) || needsRoot(lines)) && !venue.allowsSudo;
  const isForHere = typed.some(({ text, program }) => !whyNotHere(text, program, venue));
  return lacksSudo && isForHere ? { status: "blocked", reason: "it needs --allow-sudo" } : undefined;
}

/** Cuts a block around each command that cannot be run, and after each output that it shows. */
export function piecesOf(block: Command, reading: BatchSettings): Batch[] {
  const typed = separateCommands(shellLines({ ...block, text: block.text.replaceAll("\u00a0", " ") }));
  const whole = whyNotBlock(block, typed, reading);
  if (whole) return [{ commands: typed.map(({ text }) => text), held: whole, results: [] }];

  // Its author has said how to run it.
  const isScripted = block.run?.answers !== undefined || block.run?.until !== undefined;
  const skipOf = (text: string): ReturnType<typeof whyNotRun> =>
    isScripted
      ? undefined
      : whyNotRun(
          filledIn(text, reading.fields, () => "x"),
          reading,
        );
  const apart = typed.flatMap((one): Typed[] => {
    const [, head, tail = ""] = LAST_OF_CHAIN.exec(one.text) ?? [];
    return head && skipOf(tail)
      ? [
          { ...one, text: head, output: "" },
          { ...one, text: tail },
        ]
      : [one];
  });
  const hasPrompts = openingPrompt(block.text, block.program) !== undefined;
  const pieces: Batch[] = [];
  let inside: Held | undefined;
  for (const { text, program, output } of apart) {
    const own = inside ? undefined : skipOf(text);
    const held = inside ?? whyNotHere(text, program, reading) ?? own;
    if (own?.takesRest === "all" || (own?.takesRest === "until-prompt" && !hasPrompts)) inside = own;
    const last = pieces.at(-1);
    const isSameFate = last?.results.length === 0 && last.held?.reason === held?.reason;
    const piece = isSameFate ? last : { commands: [], held, results: [] };
    if (piece !== last) pieces.push(piece);
    piece.commands.push(program === reading.program ? text : withLinesJoined(text, reading.program));
    const shown = tidyCode(output.replace(/^\s*# .*\n/gm, ""));
    if (shown && !held && reading.comparesTranscript) piece.results.push(example([shown], block.position, ""));
  }
  return pieces;
}
