import type { Position } from "../../document/source.js";
import { once } from "../../once.js";
import type { BracePart } from "./braces.js";
import { type Fragment, textOf, trimmed } from "./fragments.js";
import type { WikiPage } from "./wiki-page.js";

/** Each is expanded at most once, and only if it is used. */
export interface Argument {
  /** Its name, or for an unnamed one its number. */
  key: string;
  isNamed: boolean;
  value(): Fragment[];
  /** With its name and `=`, and its spaces. */
  whole(): Fragment[];
}

export interface TemplateUse {
  arguments: Argument[];
  position: Position;
  page: WikiPage;
}

export function readArguments(fields: BracePart[][], expand: (parts: BracePart[]) => Fragment[]): Argument[] {
  let unnamed = 0;
  return fields.map((field) => {
    const equals = field.findIndex((part) => part.type === "mark" && part.text === "=");
    const rest = once(() => expand(field.slice(equals + 1)));
    if (equals === -1) return { key: String(++unnamed), isNamed: false, value: rest, whole: rest };
    const head = expand(field.slice(0, equals + 1));
    const key = textOf(head).slice(0, -1).trim();
    return { key, isNamed: true, value: once(() => trimmed(rest())), whole: () => head.concat(rest()) };
  });
}
