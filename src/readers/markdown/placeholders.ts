import { HTML_TAGS, nameSet, SWALLOWING_TAGS, VOID_TAGS } from "../../document/html-names.js";

/** Tags that mean HTML even bare and never closed. A bare `<address>` or `<input>` is more likely a blank to fill. */
const UNMISTAKABLE = nameSet(`
  a b big blockquote br center code dd div dl dt em font h1 h2 h3 h4 h5 h6 hr i kbd li ol p pre small span strong sub
  sup table tbody td tfoot th thead tr tt u ul wbr`);

/** A browser ignores these inside a page, or never lets them end. */
const NEVER_IN_A_PAGE = nameSet("applet body frame frameset head html plaintext");
const FLAGS = nameSet("allowfullscreen checked clear compact controls disabled download hidden noshade nowrap open");

export interface TagJudge {
  /** Whether `markup` is HTML, and not a placeholder such as `<enter>` or `<your name>`. */
  isTag(markup: string, tag: string): boolean;
  isEverClosed(tag: string): boolean;
}

export function tagJudge(markdown: string): TagJudge {
  const closed = new Set(Array.from(markdown.matchAll(/<\/([A-Za-z][\w-]*)\s*>/g), ([, tag]) => tag?.toLowerCase()));
  // A closing tag that is only shown, in a code span, closes nothing.
  for (const tag of SWALLOWING_TAGS) {
    if (closed.has(tag) && !new RegExp(`(?<!\`)</${tag}\\s*>(?!\`)`, "i").test(markdown)) closed.delete(tag);
  }
  return {
    isEverClosed: (tag) => closed.has(tag),
    isTag(markup, tag) {
      if (NEVER_IN_A_PAGE.has(tag) || !/^[a-z][a-z\d-]*$/.test(tag)) return false;
      if (SWALLOWING_TAGS.has(tag)) return closed.has(tag);
      if (markup.startsWith("</") || markup.includes("=")) return true;
      if (markup.endsWith("/>") && VOID_TAGS.has(tag)) return true;
      const [, ...words] =
        markup
          .slice(1, -1)
          .toLowerCase()
          .match(/[^\s/]+/g) ?? [];
      if (!words.every((word) => FLAGS.has(word))) return false;
      return UNMISTAKABLE.has(tag) || (closed.has(tag) && (HTML_TAGS.has(tag) || !markup.includes(" ")));
    },
  };
}
