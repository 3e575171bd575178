// What a paragraph tells the reader to do, with no block. Its inline code has backticks.
import { nameOf } from "../document/paths.js";
import { minimumsIn } from "../tools/minimums.js";
import { filesNamedIn } from "./cues.js";

/** To open a new terminal, go to a folder, write a file whose text is not marked as one, or have a version; or that they need not. */
export type Spoken =
  | { kind: "reopen" }
  | { kind: "need"; tool: string; version: string }
  | { kind: "optional"; opens: boolean }
  | { kind: "enter" | "write"; path: string; code?: undefined };

const NEW_TERMINAL =
  /\b(?:(?:open|start|launch)(?: up)? (?:a new|another|a fresh)|re-?(?:start|open|launch)(?: your| the)?) (?:terminal|shell|PowerShell)/i;
/** "the `a` folder", "directory `a/b`", "`a/`" */
const FOLDER = /(?:directory|folder) `([^`]+)`|`([^`]+)` (?:directory|folder)|`([^`]+)\/`/g;
const BY_HAND = /\bsave (?:it|this|the)\b|\b(?:create|make) a (?:\w+ )?file\b|\bin (?:your|the|a) (?:\w+ )?editor\b/i;
const WARNS_OFF =
  /\bbad idea\b|\b(?:never|do not|don.t)(?: ever)? (?:run|type|do|try) (?:this|the following|something like)/i;
const LEAVES_IT_TO_THEM =
  /^(?:(?:optional(?:ly)?|(?:an |as an )?alternative(?:ly)?)\b|if you(?:'d| would| are|'re)? (?:want|wish|like|prefer|plan|planning|intend|interested|choose|going to)\b|you (?:may|might|can|could) (?:also|want|wish|optionally)\b)|\b(?:this|it) (?:\w+ )?is (?:\w+ )?(?:optional|not (?:required|necessary))/i;
/** "If you get an error, run:", "If that fails" */
const ON_FAILURE =
  /^\W*(?:note\W*)?(?:if|in case|should)\b.{0,120}?\b(?:errors?|fail(?:s|ed)?|crash(?:es)?|warning|problems?|trouble|issues?|(?:does ?n[o']t|did ?n[o']t|won't) work|permission denied)\b/i;
/** "Do not run this as root" still wants it run. */
const HAS_CONDITION = /\b(?:if|as|with|unless|until|before|yet|in|from|twice|again)\b/i;

/** For words that name a file as the reader's to write, such as the caption over its text. */
export function filesAskedIn(words: string): Spoken[] {
  return filesNamedIn(words.replaceAll("`", " ")).map((path) => ({ kind: "write", path: nameOf(path) }));
}

/** `opens` says that it is the first under its title. */
export function askedIn(paragraph: string, opens: boolean): Spoken[] {
  const folders = Array.from(paragraph.matchAll(FOLDER), (match) =>
    match
      .slice(1)
      .join("")
      .replace(/^[~.]\/|\/$/g, ""),
  );
  return [
    ...folders.flatMap((path): Spoken[] => (/^\w[\w./ -]*$/.test(path) ? [{ kind: "enter", path }] : [])),
    ...paragraph.split(/[.!] /).flatMap((sentence) => (BY_HAND.test(sentence) ? filesAskedIn(sentence) : [])),
    ...minimumsIn(paragraph).map(([tool, version]): Spoken => ({ kind: "need", tool, version })),
    ...(LEAVES_IT_TO_THEM.test(paragraph) ? [{ kind: "optional", opens } as const] : []),
    ...(NEW_TERMINAL.test(paragraph) ? [{ kind: "reopen" } as const] : []),
  ];
}

/** Whether it gives the block after it for those whom the last one failed. */
export function isForFailure(paragraph: string): boolean {
  const last = paragraph.split(/[.!] /).at(-1) ?? "";
  return (
    ON_FAILURE.test(last) &&
    !/\b(no|without|not (see|get)|n't (see|get))( any)? (errors?|problems?|issues?|warning)/i.test(last)
  );
}

/** Whether it gives the block after it as what not to do. */
export function warnsOff(paragraph: string): boolean {
  const sentences = paragraph.split(/[.!] /).slice(-2);
  return sentences.some((sentence) => WARNS_OFF.test(sentence) && !HAS_CONDITION.test(sentence));
}
