import type { FilePart } from "../../blocks/includes.js";
import { type Dialect, HIDDEN, spelled } from "../marks.js";

/** `{{#include a.rs}}`, `{{#include a.rs:2:10}}`, `{{#include a.rs:anchor}}` */
const INCLUDE = /\{\{ *#(include|rustdoc_include|playground) +([^\s:{}]+)(?::([^\s{}]*))?[^{}\n]*\}\}/y;

function partOf(written = ""): FilePart {
  const lines = /^(\d*)(:?)(\d*)$/.exec(written);
  if (!lines) return { region: written };
  const from = Number(lines[1]) || undefined;
  // One number is one line.
  return { from, to: lines[2] ? Number(lines[3]) || undefined : from };
}

export const MDBOOK: Dialect = {
  spellings: [
    spelled("{", INCLUDE, ([, verb, path = "", part]) => ({
      role: "include",
      path,
      part: partOf(part),
      asCode: verb === "playground" ? {} : undefined,
      worksInCode: true,
    })),
    spelled("{", /\{\{ *#title [^{}\n]*\}\}/y, () => HIDDEN),
  ],
};
