import type { Library } from "../../site/library.js";
import { isServed, placeAt } from "../../site/places.js";
import type { Site } from "../../site/site.js";

function filesOf({ store }: Library, site: Site): string[] {
  const paths = store.filesUnder(site.name).map((path) => path.slice(site.name.length + 1));
  const zips = paths
    .filter((path) => /\.zip-manifest$/i.test(path))
    .map((path) => path.replace(/\.zip-manifest$/i, ".zip"));
  return [...paths.filter(isServed), ...zips];
}

/** The names in a site that people may have linked to from outside. */
function namesOf(site: Site): string[] {
  return ["", ...site.pages().keys(), ...Object.keys(site.settings.values.redirects ?? {})];
}

function pathsOf(library: Library, site: Site): string[] {
  const forms = [...site.pages().values()].flatMap(({ name }) => [`${name}/src`, `${name}.txt`]);
  return [...filesOf(library, site), ...namesOf(site), ...forms, "_contents", "_search.json", "llms.txt"].map(
    (rest) => `${site.name}/${rest}`,
  );
}

/** Every address that a static site must answer. Authors' own files come first, so they win a clash. */
export function allPaths(library: Library): string[] {
  const movedSites = Object.entries(library.settings().values.redirects ?? {}).flatMap(([old, to]) => {
    const { site } = placeAt(library, to);
    return (site ? namesOf(site) : [""]).map((name) => `${old}/${name}`);
  });
  const publicFiles = library.publicStore?.filesUnder("") ?? [];
  const paths = [
    ...library.sites().flatMap((site) => pathsOf(library, site)),
    ...publicFiles,
    ...movedSites,
    "",
    "llms.txt",
  ];
  const names = paths.map((path) => path.split("/").filter(Boolean));
  // A redirect's old name is the author's text, and must not lead out of the output folder.
  return names.filter((parts) => !parts.some((part) => /^\.|\\/.test(part))).map((parts) => `/${parts.join("/")}`);
}
