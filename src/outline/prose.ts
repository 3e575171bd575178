// What a paragraph tells the reader to do, with no block. Its inline code has backticks.
import { nameOf } from "../document/paths.js";
import { filesNamedIn } from "./cues.js";

/** To open a new terminal, go to a folder, or write a file whose text is not marked as one. */
export type Spoken = { kind: "reopen" } | { kind: "enter" | "write"; path: string; code?: undefined };

const NEW_TERMINAL =
  /\b(?:(?:open|start|launch)(?: up)? (?:a new|another|a fresh)|re-?(?:start|open|launch)(?: your| the)?) (?:terminal|shell|PowerShell)/i;
/** "the `a` folder", "directory `a/b`", "`a/`" */
const FOLDER = /(?:directory|folder) `([^`]+)`|`([^`]+)` (?:directory|folder)|`([^`]+)\/`/g;
const BY_HAND = /\bsave (?:it|this|the)\b|\b(?:create|make) a (?:\w+ )?file\b|\bin (?:your|the|a) (?:\w+ )?editor\b/i;
const WARNS_OFF =
  /\bbad idea\b|\b(?:never|do not|don.t)(?: ever)? (?:run|type|do|try) (?:this|the following|something like)/i;
/** "Do not run this as root" still wants it run. */
const HAS_CONDITION = /\b(?:if|as|with|unless|until|before|yet|in|from|twice|again)\b/i;

/** For words that name a file as the reader's to write, such as the caption over its text. */
export function filesAskedIn(words: string): Spoken[] {
  return filesNamedIn(words.replaceAll("`", " ")).map((path) => ({ kind: "write", path: nameOf(path) }));
}

export function askedIn(paragraph: string): Spoken[] {
  const folders = Array.from(paragraph.matchAll(FOLDER), (match) =>
    match
      .slice(1)
      .join("")
      .replace(/^[~.]\/|\/$/g, ""),
  );
  return [
    ...folders.flatMap((path): Spoken[] => (/^\w[\w./ -]*$/.test(path) ? [{ kind: "enter", path }] : [])),
    ...paragraph.split(/[.!] /).flatMap((sentence) => (BY_HAND.test(sentence) ? filesAskedIn(sentence) : [])),
    ...(NEW_TERMINAL.test(paragraph) ? [{ kind: "reopen" } as const] : []),
  ];
}

/** Whether it gives the block after it as what not to do. */
export function warnsOff(paragraph: string): boolean {
  const sentences = paragraph.split(/[.!] /).slice(-2);
  return sentences.some((sentence) => WARNS_OFF.test(sentence) && !HAS_CONDITION.test(sentence));
}
