import { readFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { type Diagnostic, error, isError } from "../document/diagnostics.js";
import type { Document } from "../document/document.js";
import { tidyCode } from "../document/indentation.js";
import { isElement, plainText, walk } from "../document/nodes.js";
import { withoutOwnNumber } from "../document/parts.js";
import { joinPath } from "../document/paths.js";
import { startOf } from "../document/source.js";
import { saveFile } from "../files/save-file.js";
import { statOf } from "../files/stored-file.js";
import { FORMATS, type Format, formatOf, NAMED_FORMATS } from "../readers/index.js";
import { UsageError } from "../usage-error.js";
import type { WriteContext } from "../writers/context.js";
import { writeMarkdown } from "../writers/markdown/index.js";
import { writeStepFile } from "../writers/step/index.js";
import { type Home, openHome, readSingle, singleContext } from "./single-page.js";

export type TargetFormat = "step" | "md";

const TARGETS: Record<TargetFormat, (document: Document, context: WriteContext) => string> = {
  step: ({ children, facts }, context) => writeStepFile(children, facts, context),
  md: ({ children, facts }, context) => writeMarkdown(children, facts, context),
};

/** Prose can be converted, to any format but its own. */
function convertibleTo(to: TargetFormat): string[] {
  const formats = FORMATS.filter(({ isExplicit, isDeck }) => !isExplicit && !isDeck);
  return formats
    .filter(({ read, givesWay }) => givesWay || read !== NAMED_FORMATS[to].read)
    .map(({ extension }) => extension);
}

export interface Conversion {
  source: string;
  format: Format;
  to: TargetFormat;
  destination: string;
}

/** Refuses what cannot be converted, before anything is written. */
export function planConversion(source: string, to: TargetFormat, mayOverwrite: boolean): Conversion {
  const format = formatOf(source);
  if (!statOf(source)?.isFile()) throw new UsageError(`There is no file ${source}.`);
  if (!format || !convertibleTo(to).includes(format.extension)) {
    throw new UsageError(`${source} cannot become a .${to} page. Only ${convertibleTo(to).join(", ")} pages can.`);
  }
  const destination = `${source.slice(0, -format.extension.length)}.${to}`;
  if (!mayOverwrite && statOf(destination))
    throw new UsageError(`${destination} already exists. Add --force to overwrite it.`);
  return { source, format, to, destination };
}

function codeBlocks({ children }: Document): string[] {
  const blocks: string[] = [];
  walk(children, (node) => {
    const isCode = node.type === "code" || node.type === "command" || node.type === "result" || isElement(node, "pre");
    const code = isCode && tidyCode(("text" in node ? node.text : plainText([node])).replace(/[ \t]+$/gm, ""));
    if (code) blocks.push(code);
  });
  return blocks;
}

/** The first word or code block of `before` that `after` lacks. Captions that were added do not matter. */
export function firstLoss(before: Document, after: Document): string | undefined {
  const words = ({ children }: Document): string[] => plainText(children).match(/[\p{L}\p{N}]+/gu) ?? [];
  const lostFrom = (
    wanted: string[],
    found: { indexOf(item: string, from: number): number },
    width: (item: string) => number,
  ): string | undefined => {
    let at = 0;
    return wanted.find((item) => {
      const index = found.indexOf(item, at);
      at = index + width(item);
      return index === -1;
    });
  };
  return (
    lostFrom(codeBlocks(before), codeBlocks(after), () => 1) ??
    lostFrom(words(before), words(after).join(""), (word) => word.length)
  );
}

/** The page in its new format, and why it must not be written, if so. */
export function convertDocument(
  document: Document,
  file: string,
  to: TargetFormat,
  home?: Home,
): { text: string; errors: Diagnostic[] } {
  const refuse = (message: string, hint: string): { text: string; errors: Diagnostic[] } => ({
    text: "",
    errors: [error("not-convertible", startOf(file), message, hint)],
  });
  if (document.facts.redirect)
    return refuse("This page only redirects.", 'Put it under "redirects" in site.yml instead.');
  // A StepFile numbers its steps itself.
  walk(to === "step" ? document.children : [], (node) => {
    if (node.type === "step") node.name = withoutOwnNumber(node.name);
  });
  const text = TARGETS[to](document, singleContext(home));
  const again = readSingle(`converted.${to}`, Buffer.from(text), NAMED_FORMATS[to]);
  const fault = again.diagnostics.find(isError)?.message;
  const lost = fault === undefined ? firstLoss(document, again) : undefined;
  if (fault === undefined && lost === undefined) return { text, errors: [] };
  const why = fault ? `it would not render: ${fault}` : `"${lost?.slice(0, 60)}" would be lost.`;
  return refuse(`This page was not converted, because ${why}`, "Simplify the markup there, and convert again.");
}

/** Writes the new page beside its source, unless there is an error. */
export function convert({ source, format, to, destination }: Conversion): { home: Home; diagnostics: Diagnostic[] } {
  const home = openHome(dirname(source));
  const document = readSingle(basename(source), readFileSync(source), format, {
    home,
    steps: to === "step" || undefined,
  });
  if (document.diagnostics.some(isError)) return { home, diagnostics: document.diagnostics };
  const { text, errors } = convertDocument(document, joinPath(home.folder, basename(source)), to, home);
  if (errors.length === 0) saveFile(destination, text);
  return { home, diagnostics: [...document.diagnostics, ...errors] };
}
