// The files that Quarto does not render, and its drafts.

import type { ListedItem } from "../../document/document.js";
import { folderOf, foldersUpTo, joinPath } from "../../document/paths.js";
import { generatorMatcher } from "../../files/globs.js";
import { onceEachKey } from "../../once.js";
import { formatOf } from "../../readers/index.js";
import { listedMatcher } from "./book-lists.js";
import type { Configuration, GeneratorFacts } from "./generator.js";
import { isYes, textsIn } from "./generator.js";

/** Those that are named as the default, and the first of each group that has none of them. */
export function profilesOn({ at }: Configuration): string[] {
  const stated = textsIn(at("profile.default"));
  const listed = [at("profile.group") ?? []].flat();
  const groups = listed.some(Array.isArray) ? listed.map(textsIn) : [textsIn(listed)];
  return [
    ...stated,
    ...groups.flatMap((group) => (group.some((one) => stated.includes(one)) ? [] : group.slice(0, 1))),
  ];
}

/** A pattern with a `*` and no folder matches at any depth. */
function matcherOf(patterns: string[]): (path: string) => boolean {
  return generatorMatcher(patterns.map((one) => (one.includes("*") && !one.includes("/") ? `**/${one}` : one)));
}

/** It renders one of these only if `render` has its very name. */
const NOTES = /(^|\/)(README\.[Rrq]?md|(CLAUDE|AGENTS)(\.local)?\.md)$/;

/** A book renders its chapters, and no more. */
export function unrenderedBy(render: string[], chapters: ListedItem[]): (path: string) => boolean {
  const wanted = render.filter((one) => !one.startsWith("!"));
  const isRefused = matcherOf(render.flatMap((one) => (one.startsWith("!") ? one.slice(1) : [])));
  const isMatched = wanted.length > 0 ? matcherOf(wanted) : () => true;
  const isRendered = (path: string): boolean => (NOTES.test(path) ? wanted.includes(path) : isMatched(path));
  const isWanted = chapters.length > 0 ? listedMatcher(chapters) : isRendered;
  return (path) => isRefused(path) || (!isWanted(path) && formatOf(path) !== undefined);
}

export function resourcesOf(all: Configuration[]): (path: string) => boolean {
  return matcherOf(all.flatMap(({ at }) => textsIn(at("project.resources"))));
}

export function quartoWithholds(
  all: Configuration[],
  isUnrendered: (path: string) => boolean,
  isResource: (path: string) => boolean,
): GeneratorFacts["withholds"] {
  const isListedDraft = matcherOf(all.flatMap(({ at }) => textsIn(at("website.drafts"))));
  const metadataIn = onceEachKey((folder: string) =>
    all[0]?.openFirst(["yml", "yaml"].map((end) => joinPath(folder, `_metadata.${end}`))),
  );
  return (path, frontMatter) => {
    const isLeftOut = /(^|\/)_/.test(path) || isUnrendered(path);
    // It copies a file that a page links to.
    if (isLeftOut && !isResource(path)) return { reason: "Quarto does not render it", unless: "linked" };
    if (!formatOf(path)) return undefined;
    if (isListedDraft(path)) return { reason: "drafts in _quarto.yml", isDraft: true };
    const stated = foldersUpTo("", folderOf(path)).map((folder) => metadataIn(folder)?.at("draft"));
    const isDraft = frontMatter.draft === undefined && isYes(stated.find((one) => one !== undefined));
    return isDraft ? { reason: "draft: true in _metadata.yml", isDraft } : undefined;
  };
}
