// Tells what a Markdown page says of itself without parsing it, where nothing further down could change that.
import type { PageFacts } from "../../document/document.js";
import type { Source } from "../../document/source.js";
import { namesMachine } from "../../machine/labels.js";
import { splitFrontMatter } from "./front-matter.js";

/** How each dialect brings in another file, lists other pages or names the next one. */
const REACHES_OUT = /[{%#@:<-] ?(?:literal)?include|--8<--|!\[\[|\.mdx?["'];?$|toctree|next_step/m;
/** That pattern is slow on a long page, and a page with none of these cannot match it. */
const ITS_WORDS = /include|8<|!\[\[|import|toctree|next_step/;
/** The other ways to write a top heading. */
const OTHER_TOP_HEADING = /<h1|^ *=+ *$|^[ >]+# /im;
const MARKED_TITLE = /^(?:# .*|=+ *)\n\s{0,20}(?:<!--|\{\/\*) *[a-z]/m;
const FENCED = /^(`{3,}|~{3,})[^{\n]*\n(?:[^\n]*\n)*?\1 *$/gm;
const LINK = /\[|<a\s/gi;

export function reachesOut(text: string): boolean {
  return ITS_WORDS.test(text) && REACHES_OUT.test(text);
}

/** "On Windows, see [this](a.md)" says whom another page is for. */
function linksToMachine(text: string): boolean {
  LINK.lastIndex = 0;
  for (let link = LINK.exec(text); link; link = LINK.exec(text)) {
    const end = text.indexOf("\n\n", link.index) + 1 || text.length;
    const paragraph = text.slice(text.lastIndexOf("\n\n", link.index) + 1, end);
    const inner = paragraph.replace(/\[[^[\]]*\]\((?:https?:|#)[^()]*\)/g, (outward) => outward.slice(1));
    if (/\[|<a\s/i.test(inner) && namesMachine(inner.replace(/\]\([^()]*\)/g, ""))) return true;
    LINK.lastIndex = end;
  }
  return false;
}

/** Its facts, and the heading that is its title if the front matter has none. Undefined if it must be parsed to tell. */
export function skimMarkdown(source: Source): { facts: PageFacts; heading?: string } | undefined {
  if (reachesOut(source.text)) return undefined;
  const { facts, body } = splitFrontMatter(source);
  if (linksToMachine(body) || MARKED_TITLE.test(body)) return undefined;
  if (facts.title !== undefined) return { facts };
  const prose = body.replace(FENCED, "```").trimStart();
  const [heading, rival] = prose.match(/^#[ \t\u00a0].*/gm) ?? [];
  if (rival || OTHER_TOP_HEADING.test(prose)) return undefined;
  // A comment may stand before it, and a variable or a label in it.
  return heading && (!prose.startsWith(heading) || /[{[]/.test(heading)) ? undefined : { facts, heading };
}
