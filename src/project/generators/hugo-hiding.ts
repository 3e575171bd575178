// The pages that Hugo leaves out of a build.

import { posix } from "node:path";
import { folderOf, foldersUpTo, joinPath, nameOf } from "../../document/paths.js";
import { generatorMatcher, wholePathMatcher } from "../../files/globs.js";
import { onceEachKey } from "../../once.js";
import type { Variables } from "../../readers/context.js";
import { formatOf, stemOf } from "../../readers/index.js";
import type { Configuration, GeneratorFacts, Withholding } from "./generator.js";
import { entriesOf, isYes, textsIn } from "./generator.js";

/** Hugo takes its keys in any letter case. */
export function inLowerCase(value: unknown): Variables {
  return Object.fromEntries(entriesOf(value).map(([key, inner]) => [key.toLowerCase(), inner]));
}

function timeIn(entries: Variables, ...keys: string[]): number {
  return (
    keys.map((key) => Date.parse(textsIn(entries[key])[0] ?? "")).find((time) => !Number.isNaN(time)) ?? Number.NaN
  );
}

/** A page's front matter, with what cascades to it. */
function whyUnbuilt(entries: Variables, settings: Variables): Withholding | undefined {
  const { render } = inLowerCase(entries.build ?? entries._build);
  if (isYes(entries.draft)) return { reason: "draft: true", isDraft: true };
  if (timeIn(entries, "publishdate", "pubdate", "published", "date") > Date.now() && !isYes(settings.buildfuture))
    return { reason: "a date to publish it that is still to come", isDraft: true };
  if (timeIn(entries, "expirydate", "unpublishdate") <= Date.now() && !isYes(settings.buildexpired))
    return { reason: "an expiryDate that has passed" };
  if (isYes(entries.headless)) return { reason: "headless: true" };
  return /^(never|link|false)$/i.test(String(render)) ? { reason: `build.render: ${render}` } : undefined;
}

/** What a `cascade` gives a page. Of several that say one thing, the first wins. */
function cascaded(cascade: unknown, path: string): Variables {
  const stem = stemOf(path) ?? path;
  const logical = `/${/^_?index$/.test(nameOf(stem)) ? folderOf(stem) : stem}`;
  const kind = nameOf(stem) !== "_index" ? "page" : logical === "/" ? "home" : "section";
  const applies = (values: Variables): boolean => {
    const target = inLowerCase(values.target ?? values._target);
    const fits = (key: string, own: string): boolean => {
      const [pattern] = textsIn(target[key]);
      return !pattern || wholePathMatcher(pattern)(own);
    };
    return (
      (fits("path", logical.slice(1)) || fits("path", path)) && fits("kind", kind) && fits("environment", "production")
    );
  };
  return Object.assign({}, ...[cascade].flat().map(inLowerCase).filter(applies).reverse());
}

function ignoredBy(settings: Variables, content: string, own: Configuration): (path: string) => boolean {
  const patterns = textsIn(settings.ignorefiles).flatMap((source) => {
    try {
      return new RegExp(source.replace(/^\(\?i\)/, ""), source.startsWith("(?i)") ? "i" : "");
    } catch {
      own.doubt("ignoreFiles");
      return [];
    }
  });
  const mounts = [inLowerCase(settings.module).mounts].flat().map(inLowerCase);
  const unmounted = generatorMatcher(
    mounts.flatMap((one) => (one.source === content ? textsIn(one.excludefiles) : [])),
  );
  const top = posix.join(own.realFolder.replaceAll("\\", "/"), content);
  return (path) =>
    unmounted(path) ||
    [path, ...foldersUpTo("", folderOf(path))].some(
      (one) => one && patterns.some((test) => test.test(`${top}/${one}`)),
    );
}

export function hugoWithholds(settings: Variables, content: string, own: Configuration): GeneratorFacts["withholds"] {
  const isIgnored = ignoredBy(settings, content, own);
  const indexesOf = onceEachKey((folder: string) => {
    const names = own.list(joinPath(content, folder)).filter((name) => /^_?index\./.test(name) && formatOf(name));
    return names.map((name) => ({
      path: joinPath(folder, name),
      isBundle: name.startsWith("index."),
      entries: inLowerCase(own.openPage(joinPath(joinPath(content, folder), name))),
    }));
  });
  const indexesAbove = (path: string): ReturnType<typeof indexesOf> =>
    foldersUpTo("", folderOf(path)).flatMap(indexesOf);
  const ofPage = (path: string, entries: Variables): Withholding | undefined => {
    const cascades = [...indexesAbove(path).map((index) => index.entries.cascade), settings.cascade];
    const given = cascades.filter(Boolean).map((cascade) => cascaded(cascade, path));
    const found = whyUnbuilt(Object.assign({}, ...given.reverse(), entries), settings);
    const isOwn = whyUnbuilt(entries, settings) !== undefined;
    return found && { ...found, reason: `${found.reason} in ${isOwn ? "its front matter" : "a cascade"}` };
  };

  return (path, frontMatter) => {
    if (isIgnored(path)) return { reason: `the files that ${own.name} ignores` };
    const bundle = indexesAbove(path).findLast(({ isBundle }) => isBundle);
    const isPage = formatOf(path) !== undefined || /\.html?$/.test(path);
    if (!bundle || (folderOf(bundle.path) === folderOf(path) && isPage && /^index\./.test(nameOf(path)))) {
      const found = ofPage(path, inLowerCase(frontMatter));
      return found && !isPage ? { ...found, unless: "linked" } : found;
    }
    const ofBundle = ofPage(bundle.path, bundle.entries);
    const reason = ofBundle?.reason.replace("its front matter", bundle.path);
    // Other pages may show a headless bundle's pictures.
    if (reason) return { ...ofBundle, reason, unless: isPage || ofBundle?.isDraft ? undefined : "linked" };
    return isPage && folderOf(bundle.path) !== ""
      ? { reason: `it is only a part of ${bundle.path}`, unless: "linked" }
      : undefined;
  };
}
