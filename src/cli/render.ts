import { readFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { buffer } from "node:stream/consumers";
import { openHome, readSingle, type SingleOptions, singleContext } from "../authoring/single-page.js";
import { type Diagnostic, isError } from "../document/diagnostics.js";
import { decode } from "../files/decode.js";
import { statOf } from "../files/stored-file.js";
import { type FormatName, formatOf, NAMED_FORMATS } from "../readers/index.js";
import { sourceLineFinder } from "../render/findings.js";
import { renderView } from "../render/views.js";
import { UsageError } from "../usage-error.js";
import { writeHtml } from "../writers/html/index.js";
import { writeText } from "../writers/text/index.js";
import { EXIT, fromHere, printFinding } from "./terminal.js";
import { expandWildcards } from "./wildcards.js";

interface RenderFlags {
  format: "html" | "text";
  from?: FormatName;
  width?: number;
  linkBase?: string;
  block?: string;
  inline?: string;
  title?: string;
  stylesheet?: string;
}

const STANDARD_INPUT = "-";
const INPUT_NAME = "<stdin>";

function requireFile(path: string): string {
  if (statOf(path)?.isDirectory() !== false) throw new UsageError(`There is no file ${path}.`);
  return path;
}

function tablesOf({ block, inline }: RenderFlags): NonNullable<SingleOptions["files"]> {
  const given = Object.entries({ "block.cfg": block, "inline.cfg": inline });
  return new Map(
    given.flatMap(([name, path]) => (path ? [[name, decode(resolve(path), readFileSync(requireFile(path)))]] : [])),
  );
}

/** One page's content, or nothing if it has an error. */
async function renderOne(path: string, options: RenderFlags): Promise<string | undefined> {
  const isInput = path === STANDARD_INPUT;
  const from = options.block || options.inline ? "mwparse" : options.from;
  const format = from ? NAMED_FORMATS[from] : formatOf(path);
  if (!format)
    throw new UsageError(
      `Say what format ${isInput ? "standard input" : path} is in, with --from ${Object.keys(NAMED_FORMATS).join("|")}.`,
    );
  const bytes = isInput ? await buffer(process.stdin) : readFileSync(path);
  const home = openHome(dirname(path));
  const files = tablesOf(options);
  const name = isInput ? INPUT_NAME : basename(path);
  const { children, diagnostics } = readSingle(name, bytes, format, { home, files });

  const lineInGuide = sourceLineFinder(home.project);
  const lineAt = ({ position }: Diagnostic): string | undefined => {
    const given = position.file.endsWith(INPUT_NAME)
      ? bytes.toString()
      : [...files.values()].find((one) => one?.file === position.file)?.text;
    return given ? given.split("\n")[position.line - 1] : lineInGuide(position);
  };
  for (const finding of diagnostics) {
    printFinding(
      { ...finding, position: fromHere(home.project.store.root, finding.position) },
      lineAt(finding),
      process.stderr,
    );
  }
  if (diagnostics.some(isError)) return undefined;
  const context = singleContext(home, options.linkBase);
  const width = options.width ?? Math.min(process.stdout.columns || 80, 100);
  return options.format === "text"
    ? writeText(children, context, width, options.title)
    : writeHtml(children, context).html;
}

export async function render(given: string[], options: RenderFlags): Promise<number> {
  const paths = expandWildcards(given);
  const { format, title, stylesheet, from } = options;
  if ((options.block || options.inline) && from && from !== "mwparse")
    throw new UsageError("-b and -l go with --from mwparse.");
  if (stylesheet !== undefined && format === "text") throw new UsageError("-s goes with --format html.");
  for (const path of paths) if (path !== STANDARD_INPUT) requireFile(path);

  const pages: (string | undefined)[] = [];
  for (const path of paths.length > 0 ? paths : [STANDARD_INPUT]) pages.push(await renderOne(path, options));
  const content = pages.filter(Boolean).join("\n");
  const isWholePage =
    format === "html" && (title !== undefined || stylesheet !== undefined) && !pages.includes(undefined);
  process.stdout.write(
    isWholePage
      ? renderView("document", { title: title ?? basename(paths[0] ?? ""), stylesheet, html: content })
      : content,
  );
  return pages.includes(undefined) ? EXIT.findings : EXIT.success;
}
