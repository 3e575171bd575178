import { oneLine } from "../../document/nodes.js";
import { fill } from "../../strings/fill.js";
import { ENGLISH, type Strings } from "../../strings/index.js";
import { CLASS_LIMITS } from "./limits.js";

/** Something that a class will not do, in words for whoever asked. */
export class Refusal extends Error {
  constructor(
    readonly kind: "invalid" | "full" | "gone" | "taken" | "later",
    readonly wordsIn: (strings: Strings) => string,
  ) {
    super(wordsIn(ENGLISH));
  }
}

/** Only a program can send what our pages never would, so this is in English. */
export function malformed(message: string): Refusal {
  return new Refusal("invalid", () => message);
}

export function notInClass(): Refusal {
  return new Refusal("gone", (strings) => strings.class_ended);
}

/** Text that someone typed, less what could drive a terminal or reorder the words around it. */
export function typedWords(given: unknown, what: string, most: number): string {
  if (typeof given !== "string") throw malformed(`The ${what} must be text.`);
  const text = given
    .toWellFormed()
    .replace(/[\0-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g, "")
    .trim();
  if (text.length > most) throw new Refusal("invalid", (strings) => fill(strings.class_too_long, { most }));
  return text;
}

export function typedName(given: unknown): string {
  const name = oneLine(typedWords(given, "name", CLASS_LIMITS.name));
  if (!name) throw new Refusal("invalid", (strings) => strings.class_name_needed);
  return name;
}
