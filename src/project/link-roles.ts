// What a link in prose is for, by where it stands: it leads on, it is one of a list of pages, or it only mentions one.

import { isBlock, isElement, oneLine, plainText, wordsOf } from "../document/nodes.js";
import type { Link, Node } from "../document/tree.js";
import { plainly, WORDS } from "../knowledge/words.js";

/** What stands around a link. */
export interface LinkSetting {
  /** The paragraph, heading or item that it is in. */
  block?: Node & { children: Node[] };
  /** The list that this is an item of, with the words that lead into it. */
  list?: { lead: string };
  /** The title over it. */
  title?: string;
}

export interface LinkRole {
  kind: "next" | "child" | "mention";
  words: string;
  /** The words of its sentence or item before it. */
  before: string;
  list?: LinkSetting["list"];
}

const LONGEST = 120;
/** "If you have it already, go on to…" is for some readers only. */
const IS_CONDITIONAL = /\b(if|skip|unless|otherwise|or|instead|optional\w*)\b/;
const LEADS_BACK = /^[^\p{L}]*[←⇐«‹<⬅◀]|^\W*(prev(ious)?|back|return|home|up)\b/u;

/** A block's own words, without those of the lists in it. */
export function ownWords({ children }: { children: Node[] }): string {
  return oneLine(plainText(children.filter((child) => !isBlock(child) || isElement(child, "p"))).slice(0, 400));
}

function wordsBefore(link: Link, nodes: readonly Node[]): string {
  const holds = (node: Node): boolean => node === link || ("children" in node && node.children.some(holds));
  const at = nodes.findIndex(holds);
  const inner = nodes[at];
  const own = inner && inner !== link && "children" in inner ? wordsBefore(link, inner.children) : "";
  return plainText(nodes.slice(Math.max(0, at - 6), Math.max(0, at))) + own;
}

/** Past this many parts, a block is running text or a row of links, and searching it for each link would be slow. */
const MOST_PARTS = 24;

export function roleOfLink(link: Link, { block, list, title = "" }: LinkSetting): LinkRole {
  const words = wordsOf(link).slice(0, LONGEST);
  if (!block || block.children.length > MOST_PARTS) return { kind: "mention", words, before: "" };
  const all = wordsBefore(link, block.children);
  const before = oneLine(
    all
      .slice(-LONGEST)
      .split(/[.!?。|]\s/)
      .at(-1) ?? "",
  );
  const [own, lead] = [plainly(words), plainly(before)];
  if (LEADS_BACK.test(own) || (own !== "" && LEADS_BACK.test(lead))) return { kind: "mention", words, before };
  const saysNext =
    WORDS.opensOnward().test(own.replace(/^[^\p{L}]+/u, "")) ||
    /[→⇒»➡▶]\W*$/u.test(own) ||
    WORDS.leadsOnward().test(lead);
  if (saysNext && !list && !IS_CONDITIONAL.test(lead)) return { kind: "next", words, before };
  const isLookup = WORDS.lookup().test(title) && !WORDS.opensOnward().test(title.replace(/s$/, ""));
  const isListed = list ? all.length < LONGEST / 2 : ownWords(block).length < words.length + 5;
  return { kind: isListed && !isLookup && title !== "see also" ? "child" : "mention", words, before, list };
}
