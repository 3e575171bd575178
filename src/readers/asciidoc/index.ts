import { warning } from "../../document/diagnostics.js";
import { failLimit } from "../../document/limits.js";
import { nameOf } from "../../document/paths.js";
import { type Source, startOf } from "../../document/source.js";
import type { Node } from "../../document/tree.js";
import { type ReadContext, warn } from "../context.js";
import { parseAsciidoc } from "./asciidoctor.js";
import { readTree } from "./blocks.js";
import { answerInclude } from "./includes.js";
import { isInModule } from "./resources.js";

/** Other requests wait for Asciidoctor, which takes seconds over more than this. docs/security.md states both. */
const MOST_CHARACTERS = 300_000;
const UNCLOSED = /(?:^|\])(?:[^[\]]*\[){500}/;

/** Most guides turn on the macros for keys and menus in their builds. */
const USUAL = { experimental: "" };
const IN_ANTORA = {
  "env-site": "",
  "site-gen-antora": "",
  partialsdir: "partial$",
  examplesdir: "example$",
  attachmentsdir: "attachment$",
};

/** A trailing `@` lets the page set it anew. */
function attributesFor({ file }: Source, { variables }: ReadContext): Record<string, string> {
  const given = {
    ...USUAL,
    docname: nameOf(file).replace(/\.\w+$/, ""),

    ...(isInModule(file) && IN_ANTORA),
    ...Object(variables?.asciidoc),
  };
  const entries = Object.entries(given).filter(
    ([, value]) => typeof value === "string" && !/^(false|~|null)$/.test(value),
  );
  return Object.fromEntries(entries.map(([name, value]) => [name, String(value).replace(/@?$/, "@")]));
}

export function readAsciidoc(source: Source, context: ReadContext): Node[] {
  const { file, text } = source;
  if (text.length > MOST_CHARACTERS)
    failLimit(startOf(file), `${MOST_CHARACTERS.toLocaleString("en")} characters of AsciiDoc`);
  if (UNCLOSED.test(text)) failLimit(startOf(file), "500 [ in a row with no ]");
  const job = { file, text, attributes: { ...attributesFor(source, context), "skip-front-matter": "" } };
  const { document, complaints } = parseAsciidoc(job, (question) =>
    answerInclude({ ...question, files: [file, ...question.files] }, context),
  );
  for (const complaint of complaints) {
    const position = { file: complaint.file ?? file, line: Math.max(1, complaint.line ?? 1), column: 1 };
    warn(
      context,
      warning("invalid-asciidoc", position, `Asciidoctor says: ${complaint.text}.`, "Check the syntax here."),
    );
  }
  context.facts.description = document.attributes.description;
  return readTree(document, startOf(file), context);
}
