// What a paragraph tells the reader to do, with no block. Its inline code has backticks.
import { WORDS } from "../knowledge/words.js";
import { minimumsIn } from "../tools/minimums.js";
import { filesNamedIn } from "./cues.js";

/** To open a new terminal, go to a folder, write a file whose text is not marked as one, or have a version; or that they need not. */
export type Spoken =
  | { kind: "reopen" }
  | { kind: "need"; tool: string; version: string }
  | { kind: "optional"; opens: boolean }
  | {
      kind: "enter" | "write";
      path: string;
      code?: undefined /** It speaks of the block before it: "Save it as a.py". */;
      isAfterwards?: boolean;
    };

/** "the `a` folder", "directory `a/b`", "`a/`" */
const FOLDER = /(?:directory|folder) `([^`]+)`|`([^`]+)` (?:directory|folder)|`([^`]+)\/`/g;
const BY_HAND =
  /\bsave (?:it|this|the)\b|\b(?:create|make) (?:a (?:\w+ ){0,2}file\b|`[^` ]+\.\w+`)|\bin (?:your|the|a) (?:\w+ )?editor\b/i;
const SAVES_IT = /\bsave (?:it|this|that|the (?:above )?(?:file|code|script|program)(?: above)?) (?:as|to|in)\b/i;
const WARNS_OFF =
  /\bbad idea\b|\b(?:never|do not|don.t)(?: ever)? (?:run|type|do|try) (?:this|the following|something like)/i;
/** The rest of the sentence that an error broke into. */
const GOES_ON = /^\W*[a-z]|^Then\b/;
const OTHER_WAY = /^\W*(?:or|alternatively)\b|\bif you prefer\b[^.]*$|\b(?:if|case|cases)\b[^.]* instead:$/i;
/** "Do not run this as root" still wants it run. */
const HAS_CONDITION = /\b(?:if|as|with|unless|until|before|yet|in|from|twice|again)\b/i;

function filesAskedIn(words: string): Spoken[] {
  return filesNamedIn(words.replaceAll("`", " ")).map((path) => ({ kind: "write", path }));
}

function filesByHandIn(sentence: string): Spoken[] {
  const [saved] = SAVES_IT.test(sentence) ? filesNamedIn(sentence.replaceAll("`", " ")) : [];
  if (saved) return [{ kind: "write", path: saved, isAfterwards: true }];
  return BY_HAND.test(sentence) ? filesAskedIn(sentence) : [];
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
    ...paragraph.split(/[.!] /).flatMap((sentence) => filesByHandIn(sentence)),
    ...minimumsIn(paragraph).map(([tool, version]): Spoken => ({ kind: "need", tool, version })),
    ...(WORDS.leavesToReader().test(paragraph) ? [{ kind: "optional", opens } as const] : []),
    ...(WORDS.newTerminal().test(paragraph) ? [{ kind: "reopen" } as const] : []),
  ];
}

/** Whether it gives the block after it for those whom the last one failed. */
export function isForFailure(paragraph: string): boolean {
  const last = paragraph.split(/[.!] /).at(-1) ?? "";
  return (
    WORDS.onFailure().test(last) &&
    !/\b(no|without|not (see|get)|n't (see|get))( any)? (errors?|problems?|issues?|warning)/i.test(last)
  );
}

/** Whether it gives the block after it as an error that only some readers meet. */
export function showsFault(paragraph: string): boolean {
  return WORDS.someMeet().test(paragraph.split(/[.!] /).at(-1) ?? "");
}

/** Whether, after such an error, it leads into what mends that. */
export function leadsIntoFix(paragraph: string): boolean {
  return GOES_ON.test(paragraph) || WORDS.mends().test(paragraph) || isForFailure(paragraph);
}

/** "Or with Yarn:", "In that case, try this instead:" */
export function givesOtherWay(paragraph: string): boolean {
  return OTHER_WAY.test(paragraph);
}

/** Whether it shows the block after it as something that one could do. */
export function onlyOffers(paragraph: string): boolean {
  return WORDS.leavesToReader().test(paragraph) || WORDS.asExample().test(paragraph.split(/[.!] /).at(-1) ?? "");
}

/** Whether it gives the block after it as what not to do. */
export function warnsOff(paragraph: string): boolean {
  const sentences = paragraph.split(/[.!] /).slice(-2);
  return sentences.some((sentence) => WARNS_OFF.test(sentence) && !HAS_CONDITION.test(sentence));
}
