import { basename, dirname, join, resolve } from "node:path";
import { nameOf } from "../../document/paths.js";
import { FileStore } from "../../files/file-store.js";
import { isOwnOutput } from "../../files/own-records.js";
import { statOf } from "../../files/stored-file.js";
import { formatOf } from "../../readers/index.js";
import { generatorIn } from "../generators/index.js";
/** What stands beside `sites` in a checkout of the RailsBridge app, or in a project that `init --deploy` has set up. */ import { settingsFile } from "../settings/file.js";
import { isBoilerplate, isReadme } from "./boilerplate.js";

const BESIDE_SITES = /^(lib|public|locales|assets|app\.rb|config\.ru|Gemfile|package\.json)$/;
/** All that a reader may open in a checkout. */
const READABLE = /^(lib\/step\.rb|lib\/site_extensions(\/[^/]+\.rb)?|(config\/)?locales(\/[^/]+){0,2})$/;

export function holdsApp(store: FileStore): boolean {
  return store.entries("").some(({ name }) => BESIDE_SITES.test(name));
}

/** Whether `path` holds a sites folder, and is not one itself. */
export function isCheckout(path: string): boolean {
  const store = new FileStore(path);
  const inSites = store.list("sites");
  if (!store.folder("sites") || generatorIn(store, "") || inSites.some((name) => /^(index|sites)\./.test(name)))
    return false;
  if (holdsApp(store)) return true;
  // With nothing beside it, as `init` leaves it, `sites` must hold guides and be the only thing that has pages.
  const isPage = (name: string): boolean =>
    formatOf(name) !== undefined && !formatOf(name)?.givesWay && !isReadme(name) && !isBoilerplate(name);
  const isOwn = (inner: string): boolean => inner !== "sites" && !isOwnOutput(store.folder(inner));
  if (inSites.some(isPage) || settingsFile(store, "") || !store.filesUnder("sites").some(formatOf)) return false;
  return !store.walk("", isOwn).some((inner) => isPage(nameOf(inner)));
}

/** The checkout whose sites folder holds `path`, or is `path`. */
export function checkoutAround(path: string, isWanted = (_root: string): boolean => true): string | undefined {
  for (let folder = resolve(path); dirname(folder) !== folder; folder = dirname(folder)) {
    const root = dirname(folder);
    if (basename(folder) === "sites" && isWanted(root) && isCheckout(root)) return root;
  }
  return undefined;
}

/** Whether the app around a sites folder adds directives, which are read only if its root is named. */
export function hasUnreadRuby(sites: string): boolean {
  const hasRuby = (root: string): boolean =>
    ["lib/step.rb", "lib/site_extensions"].some((path) => statOf(join(root, path)));
  return checkoutAround(sites, hasRuby) !== undefined;
}

export function isReadableInCheckout(path: string): boolean {
  return READABLE.test(path);
}
