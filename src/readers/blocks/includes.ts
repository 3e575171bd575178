import { posix } from "node:path";
import { fail, warning } from "../../document/diagnostics.js";
import { checkNesting } from "../../document/limits.js";
import { element, text, walk } from "../../document/nodes.js";
import { foldersUpTo } from "../../document/paths.js";
import type { Position, Source } from "../../document/source.js";
import type { Node } from "../../document/tree.js";
import { isForbiddenPath, type ReadContext, warn } from "../context.js";
import { fromElement } from "../html/from-element.js";

/** Each of these narrows what those before it have left. */
export interface FilePart {
  /** What lies between the two comments that name it. */
  region?: string;
  /** A Python function or class, such as `App.run`. */
  definition?: string;
  /** Words that mark the line to start or end at. With `isKept`, that line is part of it. */
  start?: { words: string; isKept?: boolean };
  end?: { words: string; isKept?: boolean };
  /** Lines, counted from 1. */
  from?: number;
  to?: number;
  /** Several runs of lines, such as `1,4-9` or `1;4..-1`. */
  ranges?: string;
}

export interface Included {
  path: string;
  part?: FilePart;
  /** Whether a file in `_includes` comes before one beside the page. */
  isShared?: boolean;
}

/** A comment that starts or ends a named part of a file, in mdBook's, MkDocs's or VitePress's spelling. */
const REGION_MARK = /(?:ANCHOR(_END)?: *|-+8<-+ *\[(?:start|(end)): *|#(end)?region\b *)([\w-]*)/;

/** Where an included file may be: beside the file that names it, or in any folder from there up to the guide's own. */
function candidates({ path, isShared }: Included, from: string, context: ReadContext): string[] {
  const inner = path.replace(/^(@site|@|~)?\//, "");
  const own = foldersUpTo(context.root, posix.dirname(from));
  const folders = [...new Set([...(inner === path ? own : []), ...foldersUpTo(context.root, context.folder), ...own])];
  const plain = folders.map((folder) => posix.join(folder, inner));
  const shared = folders.map((folder) => posix.join(folder, "_includes", inner));
  return isShared ? [...shared, ...plain] : [...plain, ...shared];
}

export function openIncluded(included: Included, position: Position, context: ReadContext): Source | undefined {
  context.budget.spend("inclusions", 1, position);
  for (const candidate of candidates(included, position.file, context)) {
    const source = isForbiddenPath("", candidate) ? undefined : context.open(candidate);
    // `contributing.md` that includes `CONTRIBUTING.md` does not mean itself.
    if (!source || (source.file === position.file && source.file !== candidate)) continue;
    context.budget.spend("characters", source.text.length * 4, position);
    return source;
  }
  return undefined;
}

type Numbered = [line: number, text: string];

function inRegion(lines: Numbered[], region: string): Numbered[] | undefined {
  const marks = lines.map(([, line]) => REGION_MARK.exec(line));
  const isEnd = (mark: RegExpExecArray): boolean => mark.slice(1, 4).some(Boolean);
  const start = marks.findIndex((mark) => mark && !isEnd(mark) && mark[4] === region);
  const end = marks.findIndex(
    (mark, index) => index > start && mark && isEnd(mark) && [region, ""].includes(mark[4] ?? ""),
  );
  return start === -1
    ? undefined
    : lines.filter((_, index) => index > start && (end === -1 || index < end) && !marks[index]);
}

function inDefinition(lines: Numbered[] | undefined, name: string): Numbered[] | undefined {
  const start = lines?.findIndex(([, line]) => /^\s*(?:async +)?(?:def|class) +(\w+)/.exec(line)?.[1] === name) ?? -1;
  if (!lines || start === -1) return undefined;
  const depthOf = ([, line]: Numbered): number => (/^\s*[^\s)]/.test(line) ? line.search(/\S/) : Infinity);
  const end = lines.findIndex((line, index) => index > start && depthOf(line) <= depthOf(lines[start] as Numbered));
  const above = lines.findLastIndex(([, line], index) => index < start && !/^\s*@/.test(line));
  return lines.slice(above + 1, end === -1 ? undefined : end);
}

function betweenWords(lines: Numbered[], { start, end }: FilePart): Numbered[] | undefined {
  const first = start ? lines.findIndex(([, line]) => line.includes(start.words)) : 0;
  const rest = lines.slice(first + Number(start !== undefined && !start.isKept));
  const last = end ? rest.findIndex(([, line]) => line.includes(end.words)) : rest.length;
  return first === -1 || last === -1 ? undefined : rest.slice(0, last + Number(end?.isKept === true));
}

function inRanges(lines: Numbered[], written: string): Numbered[] {
  const ranges = Array.from(
    written.slice(0, 1000).matchAll(/(?=[\d-])(\d*)(-|\.\.(?:-1)?)?(\d*)/g),
    ([, from, dash, to]) => ({
      from: Number(from),
      to: dash ? Number(to) || Infinity : Number(from),
    }),
  );
  return lines.filter((_, index) => ranges.some(({ from, to }) => from <= index + 1 && index < to));
}

/** The lines that `part` names, with the number of the first. Undefined if the file has no such part. */
export function partOfFile(source: string, part: FilePart = {}): { text: string; line: number } | undefined {
  const { region, definition, from = 1, to, ranges } = part;
  let lines: Numbered[] | undefined = source.split("\n").map((line, index) => [index + 1, line]);
  if (region) lines = inRegion(lines, region);
  for (const name of definition?.split(".") ?? []) lines = inDefinition(lines, name);
  lines = lines && betweenWords(lines, part)?.slice(from - 1, to);
  if (lines && ranges) lines = inRanges(lines, ranges);
  return lines && { text: lines.map(([, line]) => line).join("\n"), line: lines[0]?.[0] ?? 1 };
}

export function isWholeFile({ part = {} }: Included): boolean {
  return Object.values(part).every((value) => value === undefined);
}

/** Warns, and gives what stands in the file's place. Nothing is fetched, so a file on the web is a link. */
export function missingInclude({ path, part }: Included, position: Position, context: ReadContext): Node {
  if (/^https?:\/\//i.test(path)) {
    const hint = "It is shown as a link. To show its text, copy the file into the guide's folder.";
    warn(context, warning("web-include", position, `"${path}" is on the web, so it is not included.`, hint));
    return fromElement("a", { href: path }, [text(path, position)], position);
  }
  const partName = part?.region ?? part?.definition ?? (part?.start ?? part?.end)?.words;
  const name = partName ? `${path} (${partName})` : path;
  const hint = "Add the file inside the guide's folder, or correct the name.";
  warn(context, warning("missing-include", position, `There is no "${name}" to include.`, hint));
  return element("span", [text(`⚠ ${name}`, position)], position, { class: "unknown sl-missing-include" });
}

/** Notes that `file` is read as part of the page. `includers` led to it, from the page. */
export function enterInclude(
  include: Included,
  file: string,
  includers: string[],
  position: Position,
  context: ReadContext,
): void {
  if (includers.includes(file) && isWholeFile(include)) {
    const loop = [...includers.slice(includers.indexOf(file)), file].join(" → ");
    fail("insert-loop", position, `This include makes a loop: ${loop}.`, "Remove one of these includes.");
  }
  checkNesting(includers.length, position);
  context.facts.includes = [...new Set(context.facts.includes).add(file)];
}

/** Links and pictures in an included file may start from its own folder. */
export function noteWhereWritten(nodes: readonly Node[], page: Source, { facts }: ReadContext): void {
  if (!facts.includes) return;
  walk(nodes, (node) => {
    if ("target" in node && node.position.file !== page.file) node.target.writtenIn = node.position.file;
  });
}
