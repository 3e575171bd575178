import type { Element, Node } from "../../../document/tree.js";
import { COMMON_CONTAINERS, type Container } from "../../blocks/containers.js";
import type { Dialect, FoundMark, Spelling } from "../marks.js";
import type { Scan } from "../scan.js";
import { CARPENTRIES } from "./carpentries.js";
import { CODELABS } from "./codelabs.js";
import { COLON_FENCES } from "./colon-fences.js";
import { WEB_EDITORS } from "./editors.js";
import { GITBOOK } from "./gitbook.js";
import { HUGO } from "./hugo.js";
import { JEKYLL } from "./jekyll.js";
import { LIQUID } from "./liquid.js";
import { MATH } from "./math.js";
import { MDBOOK } from "./mdbook.js";
import { MDX } from "./mdx.js";
import { MKDOCS } from "./mkdocs.js";
import { MYST } from "./myst.js";
import { OBSIDIAN } from "./obsidian.js";
import { QUARTO } from "./quarto.js";
import { VITEPRESS } from "./vitepress.js";

/** All are read in every guide, as a page does not say which generator it was written for. The particular come first. */
const DIALECTS: Dialect[] = [
  COLON_FENCES,
  MYST,
  QUARTO,
  MATH,
  CARPENTRIES,
  VITEPRESS,
  MKDOCS,
  MDBOOK,
  GITBOOK,
  HUGO,
  LIQUID,
  JEKYLL,
  CODELABS,
  MDX,
  OBSIDIAN,
  WEB_EDITORS,
];

const SPELLINGS_BY_START = new Map<string, Spelling[]>();
for (const spelling of DIALECTS.flatMap(({ spellings = [] }) => spellings)) {
  for (const start of spelling.starts)
    SPELLINGS_BY_START.set(start, [...(SPELLINGS_BY_START.get(start) ?? []), spelling]);
}

export const CONTAINERS: ReadonlyMap<string, Container> = new Map(
  [COMMON_CONTAINERS, ...DIALECTS.map(({ containers = {} }) => containers)].flatMap(Object.entries),
);

/** The mark that starts at `offset`. Those that need a line to themselves count only if one starts there. */
export function markAt(
  scan: Scan,
  offset: number,
  startsLine: boolean,
): (FoundMark & { isLine?: boolean }) | undefined {
  for (const { find, isLine } of SPELLINGS_BY_START.get(scan.text.charAt(offset)) ?? []) {
    const found = isLine && !startsLine ? undefined : find(scan, offset);
    if (found) return { ...found, isLine };
  }
  return undefined;
}

export function rewriteElement(node: Element): Node | Node[] {
  for (const { rewrite } of DIALECTS) {
    const rewritten = rewrite?.(node);
    if (rewritten) return rewritten;
  }
  return node;
}
