import { execFileSync, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { parseFragment } from "parse5";
import { readPage, toHtml } from "../../src/index.js";
import { isInstalled } from "./programs.js";

/** Debian's docutils is only for Debian's own Python. */
export const pythonWithDocutils = ["python3", "/usr/bin/python3"].find(
  (python) => spawnSync(python, ["-c", "import docutils"]).status === 0,
);
export const hasAsciidoctor = isInstalled("asciidoctor");

const output = (program, ...args) => execFileSync(program, args, { encoding: "utf8", maxBuffer: 1e9, stdio: "pipe" });
const textOf = (node) => node.value ?? (node.childNodes ?? []).map(textOf).join("");

function readingOfHtml(html) {
  const reading = { words: [], code: [] };
  const visit = (node) => {
    if (node.tagName === "pre") reading.code.push(textOf(node));
    else if (node.value) reading.words.push(...(node.value.match(/[\p{L}\p{N}]+/gu) ?? []));
    else for (const child of node.childNodes ?? []) visit(child);
  };
  visit(parseFragment(html));
  return reading;
}

export function readByDocutils(files) {
  const script = fileURLToPath(new URL("docutils_reading.py", import.meta.url));
  return JSON.parse(output(pythonWithDocutils, script, ...files));
}

/** `text` is given on standard input. The labels that Asciidoctor itself adds are turned off. */
export function readByAsciidoctor(text) {
  const labels = ["note", "tip", "important", "warning", "caution", "table", "figure", "example"];
  const attributes = ["showtitle", "experimental", ...labels.map((label) => `${label}-caption!`)];
  const args = ["-q", "-s", "-S", "secure", "-o", "-", ...attributes.flatMap((one) => ["-a", one]), "-"];
  return readingOfHtml(execFileSync("asciidoctor", args, { input: text, encoding: "utf8" }));
}

/** The words and code blocks of `reference` that our reading of `file` lacks. */
export function lostFrom(file, reference) {
  const document = readPage(file);
  const own = readingOfHtml(toHtml(document));
  const allWords = ` ${document.facts.title} ${own.words.join("")} ${own.code.join(" ")}`;
  const squeezed = (code) => code.replace(/\s+/g, "");
  const blocks = new Set(own.code.map(squeezed));
  return {
    words: reference.words.filter((word) => !allWords.includes(word)),
    code: reference.code.filter((code) => !blocks.has(squeezed(code))),
  };
}
