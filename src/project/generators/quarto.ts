// Quarto, and the R packages before it.

import type { ListedItem } from "../../document/document.js";
import { generatorMatcher } from "../../files/globs.js";
import { formatOf } from "../../readers/index.js";
import { fillVariables } from "../../readers/markdown/variables.js";
import { htmlAddresses } from "./addresses.js";
import { bookList } from "./book-lists.js";
import type { Configuration, GeneratorFacts } from "./generator.js";
import { isUnprefixedPage, textsIn } from "./generator.js";
import { profilesOn, quartoWithholds, resourcesOf, unrenderedBy } from "./quarto-hiding.js";

const SHARED: GeneratorFacts = { hasLabels: true, readsWorksheets: true, addressesOf: htmlAddresses };

const HOSTS_FILE = /^(robots\.txt|CNAME)$/;
/** What an R Markdown site does not copy: R's own files, and names that start with `_`. */
const NOT_COPIED = /(^|\/)_|\.(r|s|rdata|rds|rproj)$/i;

export function quarto(own: Configuration): GeneratorFacts {
  const others = textsIn(own.at("metadata-files")).flatMap((path) => {
    const other = own.open(path);
    if (!other)
      own.warn("metadata-files", `There is no "${path}" to take settings from.`, "Add it, or correct the name.");
    return other ?? [];
  });
  const profiles = profilesOn(own);
  const all = [...profiles.flatMap((name) => own.open(`_quarto-${name}.yml`) ?? []), own, ...others];
  const variables = {
    var: own.open("_variables.yml")?.value,
    meta: Object.assign({}, ...all.map(({ value }) => value).reverse()),
    profiles,
  };
  const filled = (words?: string): string | undefined => words && fillVariables(words, variables, {});
  const labelled = (item: ListedItem): ListedItem => ({
    ...item,
    label: filled(item.label),
    children: item.children.map(labelled),
  });
  const text = (...keys: string[]): string | undefined =>
    filled(keys.flatMap((key) => all.flatMap((one) => one.text(key) ?? []))[0]);
  // Quarto joins the lists of all its files.
  const listAt = (key: string): ListedItem[] => all.flatMap((one) => bookList(one, key)).map(labelled);
  const appendices = { label: "Appendices", position: own.positionOf(["book"]), children: listAt("book.appendices") };
  const book = listAt("book.chapters");
  const menus = ["website.sidebar", "website.navbar.left", "website.navbar.right"].flatMap(listAt);
  const unrendered = unrenderedBy(
    all.flatMap((one) => textsIn(one.at("project.render"))),
    book.length > 0 ? [...book, appendices] : [],
  );
  const isResource = resourcesOf(all);
  return {
    ...SHARED,
    title: text("book.title", "website.title", "book.navbar.title", "project.title"),
    logo: text("website.navbar.logo", "website.sidebar.logo", "book.navbar.logo", "book.sidebar.logo"),
    favicon: text("website.favicon", "book.favicon"),
    description: text("book.description", "website.description"),
    language: text("lang"),
    variables,
    fillsCode: true,
    listed: book.length > 0 ? [...book, appendices] : menus,
    output: text("project.output-dir") ?? (book.length > 0 ? "_book" : "_site"),
    isNoPage: unrendered,
    publishes: (path) => isUnprefixedPage(path) || isResource(path) || HOSTS_FILE.test(path),
    withholds: quartoWithholds(all, unrendered, isResource),
  };
}

/** With no list, its chapters are its files by name, after the index. */
export function bookdown(own: Configuration): GeneratorFacts {
  const { text, at, list, positionOf, openPage } = own;
  const stated = bookList(own, at("rmd_files.html") ? "rmd_files.html" : "rmd_files");
  const folders = textsIn(at("rmd_subdir")).flatMap((folder) =>
    folder === "true" ? "**/" : /^(false|no)$/.test(folder) ? [] : `${folder.replace(/\/$/, "")}/**/`,
  );
  const byName = ["", ...folders].map((folder) => ({
    pattern: `${folder}*.Rmd`,
    position: positionOf([]),
    children: [],
  }));
  const index = list("").find((name) => /^index\./.test(name) && formatOf(name));
  const { title, description, lang } = (index && openPage(index)) || {};
  return {
    ...SHARED,
    title: textsIn(title)[0],
    description: textsIn(description)[0],
    language: textsIn(lang)[0],
    listed:
      stated.length > 0
        ? stated
        : [...(index ? [{ path: index, position: positionOf([]), children: [] }] : []), ...byName],
    output: text("output_dir") ?? "_book",
    publishes: isUnprefixedPage,
  };
}

export function rMarkdownSite(own: Configuration): GeneratorFacts {
  const listed = ["navbar.left", "navbar.right"].flatMap((key) => bookList(own, key));
  const isExcluded = generatorMatcher(textsIn(own.at("exclude")));
  const isIncluded = generatorMatcher(textsIn(own.at("include")));
  return {
    ...SHARED,
    publishes: (path) => isIncluded(path) || !(NOT_COPIED.test(path) || isExcluded(path)),
    title: own.text("navbar.title") ?? own.text("title"),
    listed,
    output: own.text("output_dir") ?? "_site",
  };
}
