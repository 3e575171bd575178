import { posix } from "node:path";
import { folderOf, isInFolder, nameOf } from "../../document/paths.js";
import type { Variables } from "../../readers/context.js";
import { dateBlanks, fromPattern } from "./addresses.js";
import type { Configuration, GeneratorFacts } from "./generator.js";
import { entriesOf, isYes, textPairs, textsIn } from "./generator.js";
import { hugoWithholds, inLowerCase } from "./hugo-hiding.js";

function urlized(path: string): string {
  return path
    .toLowerCase()
    .replace(/\s+/g, "-")
    .replace(/[^\p{L}\p{M}\p{N}/._~+#@-]/gu, "");
}

/** Each file here holds all the settings, or those under the key that it is named for, as `params.toml` does. */
export const HUGO_SETTINGS = "config/_default";

function settingsOf({ value, list, open }: Configuration): Variables {
  const parts = list(HUGO_SETTINGS).map((name) => {
    const [key = ""] = name.toLowerCase().split(".");
    const own = inLowerCase(open(`${HUGO_SETTINGS}/${name}`)?.value);
    return /^(hugo|config)$/.test(key) ? own : { [key]: own[key] ?? own };
  });
  return Object.assign(inLowerCase(value), ...parts);
}

export function hugo(configuration: Configuration): GeneratorFacts | undefined {
  const { hasFolder } = configuration;
  const settings = settingsOf(configuration);
  const text = (key: string, from = settings): string | undefined => textsIn(from[key])[0];
  const languages = entriesOf(settings.languages).map(([tag, own]) => ({
    tag,
    folder: text("contentdir", inLowerCase(own)),
  }));
  const mainTag = text("defaultcontentlanguage") ?? "en";
  const folders = languages.flatMap(({ folder }) => folder?.replace(/\/$/, "") ?? []);
  // Where each language has a folder, the pages are in the one above them.
  const above = folders.length > 1 && new Set(folders.map(folderOf)).size === 1 ? folderOf(folders[0] ?? "") : "";
  const content = above || text("contentdir") || folders[0] || "content";
  // Other tools have files of this name too.
  if (!hasFolder(content) && !("contentdir" in settings)) return undefined;
  const patterns = { ...textPairs(settings.permalinks), ...textPairs(inLowerCase(settings.permalinks).page) };

  const ownAddresses = (stem: string, entries: Variables): string[] => {
    if (nameOf(stem) === "_index") return [posix.join("/", urlized(folderOf(stem)), "/")];
    const path = nameOf(stem) === "index" ? folderOf(stem) : stem;
    const [section = ""] = folderOf(path).split("/");
    const [filename, slug, title] = [nameOf(path), text("slug", entries), text("title", entries)];
    const blanks = {
      section,
      sections: folderOf(path),
      filename,
      contentbasename: filename,
      title,
      slug: slug ?? title,
    };
    const pattern = patterns[section] ?? `/:sections/:slugorfilename${isYes(settings.uglyurls) ? ".html" : "/"}`;
    const either = { slugorfilename: slug ?? filename, slugorcontentbasename: slug ?? filename };
    return fromPattern(pattern, { ...dateBlanks(entries), ...blanks, ...either }).map(urlized);
  };

  return {
    content,
    title: text("title"),
    logo: text("params.logo"),
    favicon: text("params.favicon"),
    variables: { param: settings.params ?? {} },
    output: text("publishdir") ?? "public",
    staticFolders: settings.staticdir ? textsIn(settings.staticdir) : ["static"],
    isPages: (name) => name.startsWith("_index."),
    withholds: hugoWithholds(settings, content, configuration),
    addressesOf({ stem, frontMatter }) {
      const entries = inLowerCase(frontMatter);
      const full = posix.join(content, stem);
      const byFolder = languages.find(
        ({ folder }) => folder && isInFolder(posix.normalize(folder).replace(/\/$/, ""), full),
      );
      const bySuffix = [...languages, { tag: mainTag }].find(({ tag }) => stem.endsWith(`.${tag}`));
      const { tag = mainTag } = bySuffix ?? byFolder ?? {};
      const inner = posix.relative(byFolder?.folder ?? content, bySuffix ? full.slice(0, -tag.length - 1) : full);
      const prefix = tag !== mainTag || isYes(settings.defaultcontentlanguageinsubdir) ? `/${tag.toLowerCase()}` : "";
      const url = text("url", entries);
      const own = url?.startsWith("/")
        ? [url]
        : (url ? [url] : ownAddresses(inner, entries)).map((one) => posix.join("/", prefix, one));
      const aliases = textsIn(entries.aliases).map((alias) => posix.resolve(own[0] ?? "/", "..", alias));
      return [...own, ...aliases];
    },
  };
}
