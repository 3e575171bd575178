import type { MarkdownIt, Token } from "markdown-it";
import { LIMITS } from "../../document/limits.js";
import { load, once } from "../../installation.js";
import { type HtmlBlockState, htmlBlock } from "./html-block.js";
import type { TagJudge } from "./placeholders.js";

/** markdown-it gives inline tokens no position. This notes how far it had read when it made each. */
function recordOffsets(parser: MarkdownIt): void {
  parser.inline.State = class extends parser.inline.State {
    override push(type: string, tag: string, nesting: -1 | 0 | 1): Token {
      const token = super.push(type, tag, nesting);
      if (type === "link_open") token.meta = { offset: this.pos - (this.src[this.pos - 1] === "[" ? 1 : 0) };
      else if (type === "image" || type === "html_inline") token.meta = { offset: this.pos };
      return token;
    }
  };
}

/** GitHub links `www.` addresses, but not bare names: `setup.sh` is a file. */
function linkWwwAddresses(parser: MarkdownIt): void {
  // The full test is slow to compile and to run, and most paragraphs have nothing like an address.
  const test = parser.linkify.test.bind(parser.linkify);
  parser.linkify.test = (text) => /www\.|:\/\/|\w@/i.test(text) && test(text);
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

const parser = once((): MarkdownIt => {
  const create: typeof import("markdown-it").default = load("markdown-it");
  // markdown-it drops what is nested past maxNesting. A list is two levels, and our own limit must be met first.
  const made = create({ html: true, linkify: true, typographer: false, maxNesting: LIMITS.nesting * 2 + 4 });
  made.block.ruler.disable("html_block");
  made.block.ruler.before("code", "old_html_block", htmlBlock, { alt: ["paragraph", "reference", "blockquote"] });
  // Links are shown as typed and encoded when written.
  made.normalizeLinkText = (url) => url;
  made.normalizeLink = (url) => url;
  recordOffsets(made);
  linkWwwAddresses(made);
  return made;
});

function environment(judge: TagJudge): { html: HtmlBlockState } {
  return { html: { judge, stillOpen: new Map() } };
}

export function tokenize(markdown: string, judge: TagJudge): Token[] {
  return parser().parse(markdown, environment(judge));
}

export function renderToHtml(markdown: string, judge: TagJudge): string {
  return parser().render(markdown, environment(judge));
}
