import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../support/folders.js";
import {
  hasAsciidoctor,
  lostFrom,
  pythonWithDocutils,
  readByAsciidoctor,
  readByDocutils,
} from "../support/reference-readers.js";

const REAL_GUIDES = "../shared/conformance/outline/sites";
const NOTHING = { words: [], code: [] };

function realPages(pattern) {
  const all = existsSync(REAL_GUIDES) ? readdirSync(REAL_GUIDES, { recursive: true }) : [];
  return all.filter((path) => pattern.test(path)).map((path) => join(REAL_GUIDES, path));
}

const ownPage = (name, text) => join(folderWith({ [name]: text }), name);

test.skipIf(!pythonWithDocutils)("every word and code block that docutils finds is in our page", () => {
  const files = [
    ownPage("a.rst", "Title\n=====\n\n- One *two*::\n\n    three\n\n.. note:: Four"),
    ...realPages(/\.rst$/),
  ];
  const readings = readByDocutils(files);
  expect(readings[0]).toEqual({ words: ["Title", "One", "two", "Four"], code: ["three"] });
  for (const [index, file] of files.entries()) expect([file, lostFrom(file, readings[index])]).toEqual([file, NOTHING]);
  expect(lostFrom(files[0], { words: ["Five"], code: ["six"] })).toEqual({ words: ["Five"], code: ["six"] });
});

test.skipIf(!hasAsciidoctor)("every word and code block that Asciidoctor finds is in our page", () => {
  const texts = [
    "= Title\n\n* One\n+\n----\ntwo\n----",
    ...realPages(/\.adoc$/).map((file) => readFileSync(file, "utf8")),
  ];
  expect(readByAsciidoctor(texts[0])).toEqual({ words: ["Title", "One"], code: ["two"] });
  for (const written of texts) {
    // It has no Antora to find includes with, and we take callouts out of commands on purpose.
    const text = written.replace(/^include::.*\n?/gm, "").replace(/ ?#? ?<(\d|\.)>$/gm, "");
    expect(lostFrom(ownPage("a.adoc", text), readByAsciidoctor(text))).toEqual(NOTHING);
  }
});
