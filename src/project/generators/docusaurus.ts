import { posix } from "node:path";
import { folderOf, joinPath, nameOf } from "../../document/paths.js";
import { generatorMatcher } from "../../files/globs.js";
import type { Variables } from "../../readers/context.js";
import { formatOf } from "../../readers/index.js";
import type { Configuration, GeneratorFacts, SourcePage } from "./generator.js";
import { isMarkdownPage, isYes, patternsIn, textsIn } from "./generator.js";
import { scriptNames, sidebarsIn } from "./sidebars.js";

/** `02-setup` and `02 - setup` are `setup`. A date or a version, as in `2024-01-notes`, stays. */
const ORDER_NUMBER = /(?<=^|\/)(?!\d+[-_.]\d)\d+\s*[-_.]+\s*(?=[^-_.\s/])/g;

function idOf({ stem, frontMatter }: SourcePage): string {
  const [id = nameOf(stem).replace(ORDER_NUMBER, "")] = textsIn(frontMatter.id);
  return joinPath(folderOf(stem).replace(ORDER_NUMBER, ""), id);
}

function slugOf(page: SourcePage): string {
  const { stem, frontMatter } = page;
  const [slug] = textsIn(frontMatter.slug);
  const id = `/${idOf(page)}`;
  const standsForFolder = ["index", "readme", nameOf(folderOf(stem)).toLowerCase()].includes(
    nameOf(stem).toLowerCase(),
  );
  if (slug?.startsWith("/")) return slug;
  return slug || standsForFolder ? posix.join("/", folderOf(id), slug ?? "./") : id;
}

/** The options of its docs, which a preset or the plugin has. */
function docsOptions({ value }: Configuration): Variables {
  const entries = [value.presets, value.plugins].flat().filter(Array.isArray);
  const options = entries.map(([name, own]) => (/content-docs/.test(String(name)) ? own : Object(own).docs));
  return (
    options.find((one) => one instanceof Object && String(one.path ?? "docs").replace(/^.*\//, "") === "docs") ?? {}
  );
}

function withholdsBy(configuration: Configuration): GeneratorFacts["withholds"] {
  const options = docsOptions(configuration);
  const isExcluded = generatorMatcher(patternsIn(options, "exclude", configuration));
  const included = patternsIn(options, "include", configuration);
  const isIncluded = generatorMatcher(included);
  return (path, { unlisted }) => {
    const isPage = formatOf(path) !== undefined;
    if (isExcluded(path)) return { reason: `exclude in ${configuration.name}`, unless: isPage ? undefined : "linked" };
    if (isPage && included.length > 0 && !isIncluded(path)) return { reason: `include in ${configuration.name}` };
    const reason = "unlisted: true in its front matter";
    return isYes(unlisted) ? { reason, unless: "linked", isUnlisted: true } : undefined;
  };
}

export function docusaurus(configuration: Configuration): GeneratorFacts {
  const { text, openFirst } = configuration;
  const sidebars = openFirst(scriptNames("sidebars"));
  return {
    content: "docs",
    title: text("title"),
    description: text("tagline"),
    logo: text("themeConfig.navbar.logo.src"),
    favicon: text("favicon"),
    listed: sidebars && sidebarsIn(sidebars, "sidebar", Object.values(sidebars.value)),
    output: "build",
    publishes: isMarkdownPage,
    otherContent: ["blog", "src/pages", "versioned_docs", "i18n"],
    staticFolders: ["static", ...textsIn(configuration.at("staticDirectories"))],
    idOf,
    withholds: withholdsBy(configuration),
    // Its pages stood under /docs, or else at the top.
    addressesOf: (page) => [`/docs${slugOf(page)}`, slugOf(page)],
  };
}
