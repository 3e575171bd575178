import type { MarkdownIt, StateCore, Token } from "markdown-it";
import { LIMITS } from "../../document/limits.js";
import { load } from "../../installation.js";
import { once } from "../../once.js";
import { type Environment, environmentOf, htmlBlockState } from "./environment.js";
import { htmlBlock } from "./html-block.js";
import type { Mark } from "./marks.js";
import { tagJudge } from "./placeholders.js";
import { blockMarks, looseIndentation } from "./rules/block-marks.js";
import { colonDirective } from "./rules/colon-directives.js";
import { inlineAttributes, inlineMarks, takeHeadingAttributes } from "./rules/inline-marks.js";

/** Counts tokens as they are made. It also notes where inline ones start, which markdown-it does not. */
function watchTokens(parser: MarkdownIt): void {
  parser.block.State = class extends parser.block.State {
    override push(type: string, tag: string, nesting: -1 | 0 | 1): Token {
      if (nesting !== -1) environmentOf(this).count(this.line);
      return super.push(type, tag, nesting);
    }
  };
  parser.inline.State = class extends parser.inline.State {
    override push(type: string, tag: string, nesting: -1 | 0 | 1): Token {
      environmentOf(this).count();
      const token = super.push(type, tag, nesting);
      if (type === "link_open") token.meta = { offset: this.pos - (this.src[this.pos - 1] === "[" ? 1 : 0) };
      else if (type === "image" || type === "html_inline") token.meta = { offset: this.pos };
      return token;
    }
  };
}

/** GitHub links `www.` addresses, but not bare names: `setup.sh` is a file. */
function linkWwwAddresses(parser: MarkdownIt): void {
  // The full test is slow to compile and to run. Addresses with a scheme are found without it, by an inline rule.
  const test = parser.linkify.test.bind(parser.linkify);
  parser.linkify.test = (text) => /(?<!\/)www\.|\w@[\w-]+\.\w/i.test(text) && test(text);
  // `python@3.12` is a package, and `git@example.org:a/b` a repository.
  const match = parser.linkify.match.bind(parser.linkify);
  parser.linkify.match = (text) =>
    (match(text) ?? []).filter(
      ({ schema, raw, lastIndex }) =>
        schema !== "mailto:" || (/\.\p{L}{2,}$/u.test(raw) && !/^:\S/.test(text.slice(lastIndex))),
    );
  parser.linkify.set({ fuzzyLink: false }).add("//", null);
  parser.linkify.add("www.", {
    validate: (text, start) =>
      /^[\w-]+(\.[\w-]+)+(:\d+)?([/?#]([^\s<()]*[^\s<().,:;!?*_~'"])?)?/.exec(text.slice(start, start + 2000))?.[0]
        .length ?? 0,
    normalize(match) {
      match.url = `http://${match.url}`;
    },
  });
}

function makeParser(): MarkdownIt {
  const create: typeof import("markdown-it").default = load("markdown-it");
  const made = create({ html: true, linkify: true, typographer: false });
  // markdown-it drops blocks that are nested past maxNesting, so our own limit must come first; a list is two levels.
  made.core.ruler.before("block", "block_nesting", () => void made.set({ maxNesting: LIMITS.nesting * 2 + 4 }));
  // Brackets past it only stay text, and each level allowed costs another pass over them.
  made.core.ruler.before("inline", "inline_nesting", () => void made.set({ maxNesting: 20 }));
  made.block.ruler.disable("html_block");
  made.block.ruler.before("code", "old_html_block", htmlBlock, { alt: ["paragraph", "reference", "blockquote"] });
  // Links are shown as typed and encoded when written.
  made.normalizeLinkText = (url) => url;
  made.normalizeLink = (url) => url;
  // Without it, `請按**「好」**繼續` keeps its asterisks.
  made.use(load("markdown-it-cjk-friendly").default);
  watchTokens(made);
  linkWwwAddresses(made);
  return made;
}

/** Jekyll guides keep their link definitions in a file that each page includes. */
function readIncludedDefinitions(state: StateCore): void {
  const environment = environmentOf(state);
  for (const { type, meta } of state.tokens) {
    const mark = type === "mark" ? (meta?.mark as Mark) : undefined;
    const included = mark?.role === "include" ? environment.dialects?.peek(mark) : undefined;
    if (included && /^\[.+\]:/m.test(included)) plainFences(included, environment);
  }
}

const plainParser = once(makeParser);

const dialectParser = once((): MarkdownIt => {
  const made = makeParser().use(load("markdown-it-deflist")).use(load("markdown-it-footnote"));
  // `^[a-z]` is more often a pattern than a note, and the plugin's list drops the notes that nothing cites.
  made.disable(["footnote_inline", "footnote_tail"]);
  made.block.ruler.before("table", "marks", blockMarks, { alt: ["paragraph", "reference", "blockquote", "list"] });
  made.block.ruler.before("marks", "colon_directive", colonDirective, {
    alt: ["paragraph", "reference", "blockquote", "list"],
  });
  made.block.ruler.after("marks", "loose_indentation", looseIndentation);
  made.inline.ruler.before("link", "attributes", inlineAttributes);
  made.inline.ruler.before("attributes", "marks", inlineMarks);
  // `\(x^2\)` and bookdown's `\@ref(a)` start like escapes.
  made.inline.ruler.before(
    "escape",
    "escaped_marks",
    (state, silent) => state.src[state.pos] === "\\" && inlineMarks(state, silent),
  );
  made.core.ruler.after("block", "heading_attributes", (state) => takeHeadingAttributes(state.tokens));
  made.core.ruler.after("block", "included_definitions", readIncludedDefinitions);
  return made;
});

function parserFor({ dialects }: Environment): MarkdownIt {
  return dialects ? dialectParser() : plainParser();
}

function forParser(environment: Environment): Parameters<MarkdownIt["parse"]>[1] {
  return environment as unknown as Parameters<MarkdownIt["parse"]>[1];
}

export function tokenize(markdown: string, environment: Environment): Token[] {
  // On many Mac keyboards # needs the Option key, which turns the space after it into a no-break one.
  return parserFor(environment).parse(markdown.replace(/^(#{1,6})\u00a0/gm, "$1 "), forParser(environment));
}

export function tokenizeInline(markdown: string, environment: Environment): Token[] {
  return parserFor(environment).parseInline(markdown, forParser(environment))[0]?.children ?? [];
}

/** The lines, from 0, of the fences that plain Markdown has in a text. Its link definitions go to `environment`. */
export function plainFences(markdown: string, environment: Environment): Set<number | undefined> {
  const tokens: Token[] = [];
  const plain = { ...environment, dialects: undefined, html: htmlBlockState(markdown, tagJudge(markdown)) };
  plainParser().set({ maxNesting: LIMITS.nesting * 2 + 4 });
  plainParser().block.parse(markdown, plainParser(), forParser(plain) ?? {}, tokens);
  return new Set(tokens.filter(({ type }) => type === "fence").map(({ map }) => map?.[0]));
}

export function renderToHtml(markdown: string, environment: Environment): string {
  // This text has been through `tokenize` already, and was counted there.
  return plainParser().render(markdown, forParser({ ...environment, count() {} }));
}
