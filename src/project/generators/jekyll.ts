import { posix } from "node:path";
import { folderOf, fromFolder, isInFolder, nameOf } from "../../document/paths.js";
import { MEDIA } from "../../files/media.js";
import type { Variables } from "../../readers/context.js";
import { formatOf } from "../../readers/index.js";
import { dateBlanks, fromPattern } from "./addresses.js";
import type { Configuration, GeneratorFacts } from "./generator.js";
import { entriesOf, isNo, isYes, textsIn } from "./generator.js";

/** What it leaves out though no setting says so, and what stands in for our own pages. */
const NEVER_SENT = /^(Gemfile(\.lock)?$|gemfiles\/)|(^|\/)(index|404)\.html$/;

/** In its `exclude`, `*` crosses folders, and a plain name stands for every path that starts with it. */
function matches(pattern: string, path: string): boolean {
  const own = pattern.replace(/^\.?\//, "");
  const source = own
    .replace(/[.+^${}()|\\]/g, "\\$&")
    .replace(/\*+/g, ".*")
    .replaceAll("?", ".")
    .replaceAll("[!", "[^");
  try {
    return own !== "" && (path.startsWith(own) || new RegExp(`^${source}(/|$)`).test(path));
  } catch {
    // A bracket that is never closed matches nothing.
    return false;
  }
}

function slugified(name: string, kept = ""): string {
  return name.replace(new RegExp(`[^\\p{M}\\p{L}\\p{Nd}${kept}]+`, "gu"), "-").replace(/^-|-$/g, "");
}

/** What pages know as `site.data`: each file and folder in this one, by its name. */
function dataIn(folder: string, configuration: Configuration): Variables {
  const files = configuration.list(folder).filter((name) => /\.(ya?ml|json|toml)$/.test(name));
  return Object.fromEntries([
    ...configuration.folders(folder).map((name) => [name, dataIn(`${folder}/${name}`, configuration)]),
    ...files.map((name) => [name.replace(/\.\w+$/, ""), configuration.data(`${folder}/${name}`)]),
  ]);
}

export function jekyll(configuration: Configuration): GeneratorFacts {
  const { name: settingsName, value, text, at } = configuration;
  const data = dataIn(posix.join(text("source") ?? ".", text("data_dir") ?? "_data"), configuration);
  const collections = new Map<string, Variables>([
    ...textsIn(at("collections")).map((label): [string, Variables] => [label, {}]),
    ...entriesOf(at("collections")).map(([label, own]): [string, Variables] => [label, Object(own)]),
  ]);
  const included = textsIn(at("include"));
  const excluded = textsIn(at("exclude")).filter((pattern) => !included.includes(pattern));
  const top = (text("collections_dir") ?? "").replace(/\/$/, "");
  const style = text("permalink") ?? "date";
  const ending = /^pretty$|\/$/.test(style)
    ? "/"
    : /^(date|ordinal|none)$|:output_ext$/.test(style)
      ? ":output_ext"
      : "";

  const isPages = (name: string): boolean =>
    name === "_pages" || included.includes(name) || collections.has(name.slice(1));
  const isSpecial = (path: string): boolean => path.split("/").some((name) => name.startsWith("_") && !isPages(name));
  const inCollections = (path: string): string => (isInFolder(top, path) ? fromFolder(top, path) : path);
  const collectionOf = (path: string): string | undefined => {
    const [, label = ""] = /^_([^/]+)\//.exec(inCollections(path)) ?? [];
    return collections.has(label) ? label : undefined;
  };
  /** With what `defaults` gives it. The longer a scope's path, the later it is applied. */
  const withDefaults = (path: string, frontMatter: Variables): Variables => {
    const scopes = [at("defaults")].flat().map((one) => ({ ...Object(Object(one).scope), values: Object(one).values }));
    const applying = scopes.filter(
      (scope) =>
        [undefined, collectionOf(path) ?? "pages"].includes(scope.type) &&
        (!scope.path || matches(inCollections(String(scope.path)), inCollections(path))),
    );
    applying.sort((a, b) => (a.path?.length ?? 0) - (b.path?.length ?? 0));
    return Object.assign({}, ...applying.map(({ values }) => values), frontMatter);
  };

  return {
    content: text("source"),
    title: text("title") ?? text("site_title") ?? text("name"),
    logo: text("logo"),
    favicon: text("favicon_ico") ?? text("favicon"),
    description: text("description"),
    language: text("lang"),
    // Links are written for wherever the guide is served now.
    variables: { site: { data, ...value, baseurl: "" } },
    isTemplated: true,
    output: text("destination") ?? "_site",
    hasPermalinks: true,
    isPages,
    isTemplate: (path) => (isSpecial(path) || NEVER_SENT.test(path)) && !MEDIA.test(path),
    publishes: (path) => !isSpecial(path),
    withholds(path, frontMatter) {
      const label = collectionOf(path);
      if (excluded.some((pattern) => matches(pattern, path))) return { reason: `exclude in ${settingsName}` };
      if (label && label !== "posts" && !isYes(collections.get(label)?.output))
        return { reason: `the collection "${label}" does not have output: true in ${settingsName}` };
      // Only in a collection does a date or this default hide a page.
      const [date = /^\d{4}-\d\d?-\d\d?(?=-)/.exec(nameOf(path))?.[0] ?? ""] = textsIn(
        withDefaults(path, frontMatter).date,
      );
      if (label && formatOf(path) && Date.parse(date) > Date.now() && !isYes(at("future")))
        return { reason: "a date that is still to come", isDraft: true };
      const isUnpublished =
        label && formatOf(path) && frontMatter.published === undefined && isNo(withDefaults(path, {}).published);
      return isUnpublished
        ? { reason: `published: false among the defaults in ${settingsName}`, isDraft: true }
        : undefined;
    },
    addressesOf({ path, stem, frontMatter }) {
      const entries = withDefaults(path, frontMatter);
      const [permalink] = textsIn(entries.permalink);
      const basename = nameOf(stem);
      const label = collectionOf(path);
      if (!label) {
        const pattern = permalink ?? (basename === "index" ? "/:path/" : `/:path/:basename${ending}`);
        return fromPattern(pattern, { path: folderOf(stem), basename, output_ext: ".html" });
      }
      const [pattern = `/:collection/:path${ending}`] = textsIn(permalink ?? collections.get(label)?.permalink);
      const [slug = basename] = textsIn(entries.slug);
      return fromPattern(pattern, {
        ...dateBlanks(entries),
        collection: label,
        path: fromFolder(`_${label}`, inCollections(stem)),
        basename,
        name: slugified(basename).toLowerCase(),
        slug: slugified(slug).toLowerCase(),
        title: slugified(slug, "._~!$&'()+,;=@"),
        categories: textsIn(entries.categories).join("/").toLowerCase(),
        output_ext: ".html",
      });
    },
  };
}
