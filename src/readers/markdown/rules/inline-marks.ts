import type { StateInline, Token } from "markdown-it";
import type { Attributes } from "../../../document/tree.js";
import { markAt } from "../dialects/index.js";
import { environmentOf } from "../environment.js";
import { attributeListAt } from "../options.js";

/** `[words]{#id}` */
const SPAN = /\[([^[\]\n]{1,200})\](?=\{)/y;
const TAKES_ATTRIBUTES = /^(image|code_inline|(link|em|strong)_close)$/;

export function inlineMarks(state: StateInline, silent: boolean): boolean {
  const scan = environmentOf(state).dialects?.scan(state);
  const found = scan && markAt(scan, state.pos, false);
  if (!found || found.end > state.posMax) return false;
  if (!silent) {
    const token = state.push("mark", "", 0);
    token.content = state.src.slice(state.pos, found.end);
    token.meta = { mark: found.mark, offset: state.pos };
  }
  state.pos = found.end;
  return true;
}

function addAttributes(token: Token | undefined, attributes: Attributes): void {
  for (const [name, value] of Object.entries(attributes)) token?.attrSet(name, value);
}

/** `![](a.png){alt="…"}`, `[a](b){: .x}`, `[a]{#id}` */
export function inlineAttributes(state: StateInline, silent: boolean): boolean {
  const { src, pos, tokens } = state;
  if (silent || (src[pos] !== "{" && src[pos] !== "[")) return false;
  const span = environmentOf(state).dialects?.scan(state).at(SPAN, pos);
  const last = state.pending ? undefined : tokens.at(-1);
  const isAttached =
    span || TAKES_ATTRIBUTES.test(last?.type ?? "") || (src[pos + 1] === ":" && /[*_]/.test(src.charAt(pos - 1)));
  const list = isAttached ? attributeListAt(src, pos + (span?.[0].length ?? 0)) : undefined;
  if (!list || list.end > state.posMax) return false;
  if (span) {
    addAttributes(state.push("span_open", "span", 1), list.attributes);
    const end = state.posMax;
    state.pos = pos + 1;
    state.posMax = pos + span[0].length - 1;
    state.md.inline.tokenize(state);
    state.posMax = end;
    state.push("span_close", "span", -1);
  } else {
    addAttributes(
      last?.type === "link_close" ? tokens.findLast(({ type }) => type === "link_open") : last,
      list.attributes,
    );
  }
  state.pos = list.end;
  return true;
}

/** `## Git {#git}`. MDX escapes the brace, or writes a comment. Pandoc's `{-}` means unnumbered. */
export function takeHeadingAttributes(tokens: readonly Token[]): void {
  tokens.forEach((token, index) => {
    const inline = token.type === "heading_open" ? tokens[index + 1] : undefined;
    if (!inline?.content.endsWith("}")) return;
    const words = inline.content
      .replace(/\{\/\* *(#[\w-]+) *\*\/\}$/, "{$1}")
      .replace(/ ?\{(?:- *([^{}]*)|([^{}]*) -)\}$/, " {$1$2 .unnumbered}");
    const start = words.lastIndexOf("{");
    const list =
      /[\s\\]/.test(words.charAt(start - 1)) || words[start + 1] === "#" ? attributeListAt(words, start) : undefined;
    if (list?.end !== words.length) return;
    inline.content = words.slice(0, start).replace(/\\$/, "").trimEnd();
    addAttributes(token, list.attributes);
  });
}
