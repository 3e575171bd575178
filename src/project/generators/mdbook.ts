import { posix } from "node:path";
import { isExternal, percentDecoded } from "../../document/urls.js";
import { htmlAddresses } from "./addresses.js";
import type { Configuration, GeneratorFacts } from "./generator.js";
import { textPairs } from "./generator.js";

/** `](a.md)`, `](<a b.md>)`, `[name]: a.md` */
const CHAPTER = /(?:\]\(|^\[[^\]\n]+\]:) *<?([^<>\n#]+?\.md)\b/gm;

export function mdbook({ text, at, read }: Configuration): GeneratorFacts {
  const content = text("book.src") ?? "src";
  const summary = read(posix.join(content, "SUMMARY.md")).replace(/<!--[\s\S]*?-->/g, "");
  const chapters = new Set(
    Array.from(summary.matchAll(CHAPTER), (link) => posix.join(".", percentDecoded(link.slice(1).join("").trim()))),
  );
  // Each new address is written from the old one.
  const redirects = Object.entries(textPairs(at("output.html.redirect"))).map(([old, to]) => [
    old,
    isExternal(to) ? to : posix.resolve("/", posix.dirname(old), to).slice(1),
  ]);
  return {
    content,
    title: text("book.title"),
    description: text("book.description"),
    language: text("book.language"),
    redirects: Object.fromEntries(redirects),
    output: text("build.build-dir") ?? "book",
    withholds: (path) =>
      chapters.size > 0 && /\.md$/.test(path) && path !== "SUMMARY.md" && !chapters.has(path)
        ? { reason: "it is not in SUMMARY.md" }
        : undefined,
    addressesOf: htmlAddresses,
  };
}
