// Sphinx, and the two Jupyter Books: the first is built on it, and the second has MyST's own settings.
import { generatorMatcher } from "../../files/globs.js";
import { formatOf } from "../../readers/index.js";
import { addressOf } from "./addresses.js";
import { bookList, listedMatcher } from "./book-lists.js";
import type { Configuration, GeneratorFacts, SourcePage } from "./generator.js";
import { isUnprefixedPage, isYes, patternsIn, textsIn } from "./generator.js";

const SHARED: GeneratorFacts = { isMyst: true, hasLabels: true, output: "_build", publishes: isUnprefixedPage };

/** A picture or a download that a page names is copied all the same. Its `**` crosses folders wherever it stands. */
function excluding(patterns: string[], reason: string, kept?: (path: string) => boolean): GeneratorFacts["withholds"] {
  const isExcluded = generatorMatcher(patterns);
  return (path) => {
    if (!isExcluded(path) && kept?.(path) !== false) return undefined;
    return formatOf(path) ? { reason } : { reason, unless: "linked" };
  };
}

/** It was built either as files or as folders. */
function addressesOf({ stem }: SourcePage): string[] {
  return [addressOf(stem, ".html"), addressOf(stem, "/")];
}

/** `_toc.yml` has the order where there is one. Otherwise the pages' `toctree`s have it. */
function contentsIn(own: Configuration): Pick<GeneratorFacts, "home" | "listed"> {
  const toc = own.open("_toc.yml");
  if (!toc) return {};
  const home = toc.text("root");
  const lists = ["parts", "chapters", "sections", "subtrees", "entries", "items"].flatMap((key) => bookList(toc, key));
  return {
    home,
    listed: [...(home ? [{ path: home, position: toc.positionOf(["root"]), children: [] }] : []), ...lists],
  };
}

export function sphinx(own: Configuration): GeneratorFacts | undefined {
  const { value, text, list } = own;
  const home = text("root_doc") ?? text("master_doc");
  // Other programs have a conf.py too.
  if (!list("").some((name) => formatOf(name) && name.startsWith(`${home ?? "index"}.`)) && !home) return undefined;
  const included = patternsIn(value, "include_patterns", own);
  const { version, release, extlinks, default_role, rst_prolog, rst_epilog } = value;
  return {
    ...SHARED,
    home,
    ...contentsIn(own),
    staticFolders: textsIn([value.html_static_path, value.html_extra_path].flat()),
    title: text("project") ?? text("html_title"),
    logo: text("html_logo"),
    favicon: text("html_favicon"),
    language:
      text("language")
        ?.replace("_", "-")
        .replace(/^none$/i, "") || undefined,
    variables: {
      ...Object(value.myst_substitutions),
      version,
      release,
      extlinks,
      default_role,
      rst_prolog,
      rst_epilog,
      sphinx: value,
    },
    withholds: excluding(
      patternsIn(value, "exclude_patterns", own),
      `exclude_patterns${included.length > 0 ? " or include_patterns" : ""} in conf.py`,
      included.length > 0 ? generatorMatcher(included) : undefined,
    ),
    addressesOf,
  };
}

export function jupyterBook(toc: Configuration): GeneratorFacts {
  const { at, text } = toc.open("_config.yml") ?? toc;
  const contents = contentsIn(toc);
  const isListed = isYes(at("only_build_toc_files")) ? listedMatcher(contents.listed ?? []) : undefined;
  return {
    ...SHARED,
    ...contents,
    readsWorksheets: true,
    staticFolders: ["_static", ...textsIn(at("sphinx.config.html_extra_path"))],
    title: text("title"),
    logo: text("logo"),
    favicon: text("html.favicon"),
    description: text("description"),
    language: text("sphinx.config.language"),
    variables: {
      ...Object(at("parse.myst_substitutions")),
      ...Object(at("sphinx.config.myst_substitutions")),
      extlinks: at("sphinx.config.extlinks"),
      sphinx: at("sphinx.config"),
    },
    withholds: excluding(
      textsIn(at("exclude_patterns")),
      `exclude_patterns${isListed ? " or only_build_toc_files" : ""} in _config.yml`,
      isListed,
    ),
    addressesOf,
  };
}

export function myst(own: Configuration): GeneratorFacts {
  const inherited = textsIn(own.at("extends")).flatMap((path) => own.open(path) ?? []);
  const listed = [own, ...inherited].flatMap((one) => bookList(one, "project.toc"));
  return {
    ...SHARED,
    ...(listed.length > 0 ? { listed, home: listed[0]?.path } : contentsIn(own)),
    readsWorksheets: true,
    staticFolders: textsIn(own.at("project.static_files")),
    title: own.text("project.title") ?? own.text("site.title"),
    logo: own.text("site.options.logo"),
    favicon: own.text("site.options.favicon"),
    description: own.text("project.description"),
    withholds: excluding(textsIn(own.at("project.exclude")), "exclude in myst.yml"),
    addressesOf,
  };
}
