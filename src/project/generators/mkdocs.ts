import { ignoreMatcher } from "../../files/ignore-files.js";
import { operandValue } from "../../readers/markdown/conditions.js";
import { addressOf } from "./addresses.js";
import type { Configuration, GeneratorFacts } from "./generator.js";
import { entriesOf, isNo, listedItems, textPairs, textsIn } from "./generator.js";

const MOST_INHERITED = 10;

/** The settings, and then those that they inherit. */
function lineageOf(own: Configuration, left = MOST_INHERITED): Configuration[] {
  const path = own.text("INHERIT");
  const parent = path && left > 0 ? own.open(path) : undefined;
  if (path && !parent) {
    const message = `INHERIT names "${path}", which is missing, outside this folder or part of a loop.`;
    own.warn("INHERIT", message, "Nothing in it applies, not even exclude_docs. Copy its settings into this file.");
  }
  return [own, ...(parent ? lineageOf(parent, left - 1) : [])];
}

export function mkdocs(own: Configuration): GeneratorFacts {
  const lineage = lineageOf(own);
  const holderOf = (key: string): Configuration => lineage.find(({ at }) => at(key) !== undefined) ?? own;
  const at = (key: string): unknown => holderOf(key).at(key);
  const text = (key: string): string | undefined => holderOf(key).text(key);
  const ruleIn = (key: string, path: string): string | undefined =>
    matchers.get(key)?.(path) ? `${key} in ${holderOf(key).name}` : undefined;
  const matchers = new Map(
    ["exclude_docs", "draft_docs"].map((key) => [key, ignoreMatcher(textsIn(at(key)).join("\n"))]),
  );
  // It excludes this folder unless `exclude_docs` lets it in again.
  const isExcludedByDefault = ignoreMatcher(["/templates/", ...textsIn(at("exclude_docs"))].join("\n"));

  const order = at("nav") === undefined && at("pages") !== undefined ? "pages" : "nav";
  if (order === "pages")
    holderOf(order).warn(order, '"pages" is MkDocs\' old name for "nav", and is read as that.', "Rename it to nav.");
  if (at("site_name") === "") {
    const message = '"site_name" is empty, or is an !ENV with no default. The environment is never read.';
    holderOf("site_name").warn("site_name", message, 'Write !ENV [NAME, "A title"], or give a title in site.yml.');
  }
  const extra = Object.fromEntries(lineage.toReversed().flatMap(({ at }) => entriesOf(at("extra"))));
  const redirects = [at("plugins")].flat().map((plugin) => operandValue("redirects.redirect_maps", Object(plugin)));
  return {
    content: text("docs_dir") ?? "docs",
    title: text("site_name"),
    description: text("site_description"),
    language: text("theme.language"),
    logo: text("theme.logo"),
    favicon: text("theme.favicon"),
    variables: { config: { ...own.value, extra }, extra, ...extra },
    // Its plugins for variables fill in code too.
    fillsCode: at("plugins") === undefined || /macros|extradata/.test(JSON.stringify(at("plugins"))),
    listed: at(order) ? listedItems(at(order), [order], holderOf(order).positionOf) : undefined,
    redirects: textPairs(redirects.find(Boolean)),
    output: text("site_dir") ?? "site",
    inherited: lineage.slice(1).map(({ name }) => name),
    withholds(path) {
      const [excluded, draft] = [ruleIn("exclude_docs", path), ruleIn("draft_docs", path)];
      if (excluded) return { reason: excluded };
      if (isExcludedByDefault(path)) return { reason: "MkDocs leaves out its templates folder" };
      return draft ? { reason: draft, isDraft: true } : undefined;
    },
    addressesOf: ({ stem }) => [addressOf(stem, isNo(at("use_directory_urls")) ? ".html" : "/")],
  };
}

/** Zensical has MkDocs' settings, in a TOML table. */
export function zensical(own: Configuration): GeneratorFacts {
  return mkdocs({
    ...own,
    value: Object(own.at("project")),
    at: (key) => own.at(`project.${key}`),
    text: (key) => own.text(`project.${key}`),
  });
}
