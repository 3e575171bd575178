// Inline code that its sentence tells the reader to run: "In a terminal, run `brew install go`."

import { commandIn, isElement, plainText, wordsOf } from "../document/nodes.js";
import type { Command, Node, Ruling } from "../document/tree.js";
import { plainly, WORDS } from "../knowledge/words.js";
import { questionIn } from "../shell/questions.js";
import { isCommandLine, programOf, startsWithProgram } from "./commands.js";
import { type Overrides, withOptions } from "./hints.js";
import { BY_SETTINGS } from "./rules.js";

const TOLD_TO_RUN: Ruling = { id: "told-to-run", rank: "wording", reason: "its sentence says to run it" };

/** "the place to run", but not "you need to run" */
const TO_RUN = /(?<!need|have|sure|time|going|is|forget) to \w+$/;
/** "Install it with", "check its version using" */
const BY_MEANS_OF =
  /^(?:.*[(,] ?)?(?:then |now |and )?(?:install|check|verify|confirm|test)\b.* (?:with|using|via)(?: the command)?:?$/;
const SENTENCE_END = /[.!?;]\s+|[。！]/;
const AROUND = 4;

function isToldToRun(typed: string, before: string, after: string): boolean {
  const clause = before.replace(/^.*\((?=[^)]*$)/, "");
  if (
    WORDS.onlyOffers().test(clause) ||
    TO_RUN.test(before) ||
    WORDS.otherConsole().test(before) ||
    /^,? ?(if|instead|wh(er|en)ever|in place of)\b/.test(after)
  )
    return false;
  const isKnown = startsWithProgram(typed) || questionIn(typed) !== undefined;
  if (WORDS.runsIt().test(before) || WORDS.runsThat().test(after))
    return typed.includes(" ") ? isKnown || isCommandLine(typed) : isKnown && !/^(\w+ ){2,}\w+$/.test(before);
  return isKnown && typed.includes(" ") && BY_MEANS_OF.test(before);
}

/** Marks the commands among inline nodes, and gives the last. */
export function markSpokenCommands(inline: readonly Node[], overrides: Overrides): Command | undefined {
  let last: Command | undefined;
  for (const [at, node] of inline.entries()) {
    if (!isElement(node, "code", "tt", "kbd")) continue;
    const text = wordsOf(node).replace(/^\$ /, "");
    const { given } = overrides.ofBlock(text);
    const isGiven = given === "command" || typeof given === "object";
    if (!isGiven && !overrides.mayGuess) continue;
    if (given ? !isGiven : !/^[\w./~]/.test(text) || !(text.includes(" ") || startsWithProgram(text))) continue;
    const before = plainly(
      plainText(inline.slice(Math.max(0, at - AROUND), at))
        .split(SENTENCE_END)
        .at(-1) ?? "",
    );
    const after = plainly(plainText(inline.slice(at + 1, at + 2)).slice(0, 40));
    const isListed =
      !!inline[at - 2] &&
      commandIn(inline[at - 2] as Node) &&
      /^,? ?(and|then|and then)?$/.test(plainly(plainText(inline.slice(at - 1, at))));
    if (!isGiven && !(isListed && isCommandLine(text)) && !isToldToRun(text, before, after)) continue;
    const ruling = isGiven ? BY_SETTINGS : TOLD_TO_RUN;
    last = {
      type: "command",
      text,
      program: programOf(text, undefined),
      isImplied: true,
      position: node.position,
      ruling,
    };
    if (typeof given === "object") last = withOptions(last, given);
    node.command = last;
  }
  return last;
}
