import { posix } from "node:path";
import { warning } from "../../document/diagnostics.js";
import { element, text } from "../../document/nodes.js";
import { foldersUpTo } from "../../document/paths.js";
import type { Position, Source } from "../../document/source.js";
import type { Node } from "../../document/tree.js";
import { isForbiddenPath, type ReadContext, warn } from "../context.js";

/** Lines of a file, counted from 1; or what lies between the two comments that name a region. */
export type FilePart = { from?: number; to?: number } | { region: string };

export interface Included {
  path: string;
  part?: FilePart;
}

/** A comment that starts or ends a named part of a file, in mdBook's, MkDocs's or VitePress's spelling. */
const REGION_MARK = /(?:ANCHOR(_END)?: *|-+8<-+ *\[(?:start|(end)): *|#(end)?region\b *)([\w-]*)/;

/** Where an included file may be: beside the file that names it, or in any folder from there up to the guide's own. */
function candidates(path: string, from: string, context: ReadContext): string[] {
  const inner = path.replace(/^(@site|@|~)?\//, "");
  const own = foldersUpTo(context.root, posix.dirname(from));
  const folders = [...new Set([...(inner === path ? own : []), ...foldersUpTo(context.root, context.folder), ...own])];
  // Jekyll looks in _includes and GitBook beside the page, and a guide has only one of the two.
  return folders.flatMap((folder) => [posix.join(folder, inner), posix.join(folder, "_includes", inner)]);
}

export function openIncluded({ path }: Included, position: Position, context: ReadContext): Source | undefined {
  context.budget.spend("inclusions", 1, position);
  for (const candidate of candidates(path, position.file, context)) {
    const source = isForbiddenPath("", candidate) ? undefined : context.open(candidate);
    // `contributing.md` that includes `CONTRIBUTING.md` does not mean itself.
    if (!source || (source.file === position.file && source.file !== candidate)) continue;
    context.budget.spend("characters", source.text.length * 4, position);
    return source;
  }
  return undefined;
}

/** The lines that `part` names, with the number of the first. Undefined if the file has no such region. */
export function partOfFile(source: string, part: FilePart = {}): { text: string; line: number } | undefined {
  const lines = source.split("\n");
  if (!("region" in part)) {
    const line = part.from ?? 1;
    return { text: lines.slice(line - 1, part.to).join("\n"), line };
  }
  const marks = lines.map((line) => REGION_MARK.exec(line));
  const isEnd = (mark: RegExpExecArray): boolean => mark.slice(1, 4).some(Boolean);
  const start = marks.findIndex((mark) => mark && !isEnd(mark) && mark[4] === part.region);
  const end = marks.findIndex(
    (mark, index) => index > start && mark && isEnd(mark) && [part.region, ""].includes(mark[4] ?? ""),
  );
  if (start === -1) return undefined;
  const kept = lines.filter((_, index) => index > start && (end === -1 || index < end) && !marks[index]);
  return { text: kept.join("\n"), line: start + 2 };
}

/** Warns, and gives what stands in the file's place. */
export function missingInclude({ path, part }: Included, position: Position, context: ReadContext): Node {
  const name = part && "region" in part ? `${path} (${part.region})` : path;
  const hint = "Add the file inside the guide's folder, or correct the name.";
  warn(context, warning("missing-include", position, `There is no "${name}" to include.`, hint));
  return element("span", [text(`⚠ ${name}`, position)], position, { class: "unknown sl-missing-include" });
}
