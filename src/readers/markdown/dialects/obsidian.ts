// Obsidian's vaults and GitHub's wikis.

import { posix } from "node:path";
import { text } from "../../../document/nodes.js";
import type { Position } from "../../../document/source.js";
import type { Node, Target } from "../../../document/tree.js";
import { isExternal } from "../../../document/urls.js";
import type { ReadContext } from "../../context.js";
import { type Dialect, type Mark, spelled } from "../marks.js";

/** `[[Page]]`, `[[Page#Part|words]]`, `[[ words | Page ]]`, `![[a.png|300]]`. A shell's `[[ -f a ]]` and R's `a[[1]]` are none. */
const WIKI_LINK =
  /(?<![\w\])])(!?)\[\[(?!\s(?![^|\]\n]{1,300}\|[^|])|_?toc_?\]\])(?=[^\]\n]*\p{L})([^[\]\n|]{1,300}?)(?:\\?\|([^[\]\n]{0,300}))?\]\](?![([])/iuy;
const PICTURE = /\.(png|jpe?g|gif|svg|webp|avif)$/i;
const OTHER_FILE = /\.(?!md$|js$)[a-z]\w{1,3}$/i;

function picture(name: string, option: string, position: Position): Node {
  const width = /^(?:width=)?(\d+)/.exec(option)?.[1];
  const alt = width ? undefined : option.replace(/^alt=/, "") || undefined;
  const target: Target = isExternal(name)
    ? { kind: "url", value: name }
    : { kind: "wiki", value: name.replace(/^\//, "") };
  return { type: "image", target, attributes: { ...(alt && { alt }), ...(width && { width }) }, position };
}

function isSiblingFile(name: string, { root, folder, list }: ReadContext): boolean {
  const loose = (one: string): string =>
    one
      .replace(/#.*|\.\w+$/, "")
      .replace(/[\s-]+/g, "-")
      .toLowerCase();
  return (
    isExternal(name) ||
    [root, folder].flatMap((one) => list(one || ".")).some((file) => loose(file) === loose(name.trim()))
  );
}

/** A wiki has the words first and a vault has the page first, so the files decide. */
function link(
  written: string,
  first: string,
  second: string | undefined,
  position: Position,
  context: ReadContext,
): Node {
  const isWordsFirst =
    second !== undefined &&
    !isSiblingFile(first, context) &&
    (isSiblingFile(second, context) || /^\w+(-\w+){2,}(#|$)/.test(second));
  const [page, words = first.replace(/^#|#\^.*/, "").replace("#", " › ")] = isWordsFirst
    ? [second, first]
    : [first, second];
  const name = page
    .trim()
    .replace(/#\^.*/, "")
    .replace(/\.md(?=#|$)/, "");
  const isFile = OTHER_FILE.test(name) && !name.includes("#");
  const target: Target =
    isExternal(name) && name.includes("//")
      ? { kind: "url", value: name }
      : { kind: "wiki", value: isFile ? `file:${name}` : name, orText: written };
  return { type: "link", target, attributes: {}, children: [text(words.trim(), position)], position };
}

function wikiMark([written, embeds, first = "", second]: RegExpExecArray): Mark {
  return {
    role: "nodes",
    isInline: true,
    read(reader, position) {
      const { context } = reader;
      const file = first.replace(/#.*/, "");
      if (PICTURE.test(file)) return [picture(file, second ?? "", position)];
      const note = `${first.replace(/\.md$/, "")}.md`;
      const isNote = embeds && [context.folder, context.root].some((one) => context.open(posix.join(one, note)));
      return isNote ? reader.include({ path: note }, position) : [link(written, first, second, position, context)];
    },
  };
}

export const OBSIDIAN: Dialect = {
  spellings: [spelled("![", WIKI_LINK, (match, { traits }) => (traits.hasWikiLinks ? wikiMark(match) : undefined))],
};

const CODE = /^[ \t>]*(`{3,}|~{3,})[\s\S]*?(?:^[ \t>]*\1|(?![\s\S]))|`[^`\n]+`|^(?: {4}|\t)(?![ \t]*[-*+] ).*/;
/** In a vault, one that is never closed lasts to the end. Elsewhere, `%%time` and a batch file's `%%i` must stay. */
const COMMENTS = {
  vault: new RegExp(`${CODE.source}|(%%[\\s\\S]*?(?:%%|(?![\\s\\S])))`, "gm"),
  other: new RegExp(
    `${CODE.source}|(?<![\\w%])(%%\\s(?:[^%]|%(?!%))*%%(?![\\w%])|%%[^%\\n]*[^%\\s]%%(?![\\w%]))`,
    "gm",
  ),
};

/** Blanks `%% comments %%`. Every line keeps its number. */
export function withoutComments(markdown: string, isVault: boolean): string {
  if (!markdown.includes("%%")) return markdown;
  return markdown.replace(
    COMMENTS[isVault ? "vault" : "other"],
    (all, _, comment) => comment?.replace(/[^\n]+/g, "") ?? all,
  );
}
