import { basename, dirname, join, posix, relative, resolve, sep } from "node:path";
import { diagnosticOf, isError } from "../document/diagnostics.js";
import type { Document, PageFacts } from "../document/document.js";
import { joinPath } from "../document/paths.js";
import { titleMaker } from "../document/titles.js";
import type { Target } from "../document/tree.js";
import { encodePath, isExternal } from "../document/urls.js";
import { decode } from "../files/decode.js";
import { FileStore } from "../files/file-store.js";
import { isWithin } from "../files/stored-folder.js";
import { outlineDocument } from "../outline/index.js";
import { resolveTarget } from "../project/addresses/links.js";
import { checkoutAround } from "../project/discover/checkout.js";
import type { FolderKind } from "../project/discover/folder-kind.js";
import { judgeFolder } from "../project/discover/folder-kind.js";
import type { DocumentOptions } from "../project/documents.js";
import { generatorIn } from "../project/generators/index.js";
import { guideAt, languageAt } from "../project/guides.js";
import { languageTag } from "../project/language-tags.js";
import type { FolderOptions } from "../project/load.js";
import { openProject } from "../project/load.js";
import type { Guide, Project } from "../project/model.js";
import { titleOf } from "../project/pages.js";
import { settingsFile } from "../project/settings/file.js";
import type { Surroundings } from "../readers/context.js";
import { type Format, formatOf, readDocument } from "../readers/index.js";
import { DEFAULT_WORDING, type Destination, type WriteContext } from "../writers/context.js";

/** A folder in its site, so that a page in it finds its partials, templates and neighbours. */
export interface Home {
  project: Project;
  guide: Guide;
  /** From the sites folder. */
  folder: string;
}

const MOST_LEVELS_UP = 8;

/** The nearest folder from `path` up that is a guide's own: it has a generator's files or a site.yml, or is in `sites`. */
function guideAround(path: string): string {
  let folder = path;
  for (let level = 0; level < MOST_LEVELS_UP && dirname(folder) !== folder; level++, folder = dirname(folder)) {
    const store = new FileStore(folder);
    const generator = generatorIn(store, "");
    // A language's folder, and mdBook's `src`, have a SUMMARY.md of their own.
    const isInner = generator?.file.endsWith(".md") && generatorIn(new FileStore(dirname(folder)), "");
    const isOwn = generator && !isInner && isWithin(join(folder, generator.content), path);
    const [inner = ""] = relative(folder, path).split(sep);
    const holdsLanguages = languageTag(inner) !== undefined && store.folder("en") !== undefined;
    const isGuide =
      (settingsFile(store, "") || holdsLanguages) && (folder === path || judgeFolder(store).kind === "guide");
    if (isOwn || isGuide || basename(dirname(folder)) === "sites") return folder;
    if (settingsFile(store, "") || store.folder("")?.hiddenNames.includes(".git")) break;
  }
  return path;
}

function slashed(path: string): string {
  return path.split(sep).join("/").normalize();
}

/** A page that is named by itself is read whether or not it is published, so by default nothing is withheld. */
export function openHome(named: string, options: FolderOptions = { reveals: "all" }): Home {
  const path = resolve(named);
  const homeIn = (top: string, folder: string, as?: FolderKind): Home | undefined => {
    const project = openProject(top, { ...options, as, given: folder });
    const guide = project.isOneGuide || project.store.folder(folder) ? guideAt(project, folder)?.guide : undefined;
    return guide && { project, guide: languageAt(guide, folder), folder };
  };
  const root = checkoutAround(path);
  const inCheckout = root && homeIn(root, slashed(relative(join(root, "sites"), path)));
  if (inCheckout) return inCheckout;
  const top = guideAround(path);
  const inner = slashed(relative(top, path));
  // A hidden or linked folder cannot be seen from above, and then has no sibling guides.
  return (
    homeIn(dirname(top), joinPath(basename(top).normalize(), inner), "sites") ?? (homeIn(top, inner, "guide") as Home)
  );
}

export interface SingleOptions extends DocumentOptions {
  home?: Home;
  steps?: PageFacts["steps"];
  /** Stands in for files of the page's folder, by their names. */
  files?: Map<string, ReturnType<Surroundings["open"]>>;
}

/** Reads a page that is handed over, not found in a site. */
export function readSingle(fileName: string, bytes: Uint8Array, format: Format, options: SingleOptions = {}): Document {
  const { home, files, templates, steps } = options;
  const { values, diagnostics = [] } = home?.guide.settings ?? {};
  try {
    const source = decode(posix.join(home?.folder ?? "", fileName), Buffer.from(bytes), values?.encoding);
    const warnings = source.warning ? [source.warning] : [];
    const around = home?.project.documents.surroundings({ encoding: values?.encoding }, warnings);
    const surroundings: Surroundings = {
      ...home?.guide.facts,
      steps,
      checkout: around?.checkout,
      open: (path) => (files?.has(posix.basename(path)) ? files.get(posix.basename(path)) : around?.open(path)),
      list: around?.list ?? (() => []),
      now: () => new Date(),
      templates,
    };
    const document = outlineDocument(readDocument(source, format, surroundings), format, steps);
    return { ...document, diagnostics: [...diagnostics.filter(isError), ...document.diagnostics, ...warnings] };
  } catch (thrown) {
    return { children: [], facts: {}, diagnostics: [diagnosticOf(thrown)] };
  }
}

function relativeDestination(target: Target, use: "link" | "image", home: Home | undefined): Destination {
  const { kind, value } = target;
  if (kind !== "wiki" && isExternal(value)) return { href: value };
  const [, path = "", rest = ""] = (kind === "wiki" ? /^([^#]*)(.*)$/s : /^([^?#]*)(.*)$/s).exec(value) ?? [];
  const resolved = home && path ? resolveTarget(home.project, home, target, use) : undefined;
  const route = resolved && "route" in resolved ? resolved.route : undefined;
  if (kind === "label") {
    const { fragment = value, title = undefined } = resolved && "route" in resolved ? resolved : {};
    const page = route?.kind === "page" ? encodePath(posix.relative(`/${home?.folder}`, route.path)) : "";
    return { href: `${page}#${encodePath(fragment)}`, title };
  }
  if (kind === "url")
    return { href: path.slice(0, path.length - ((use === "link" && formatOf(path)?.extension.length) || 0)) + rest };

  const written =
    kind === "wiki"
      ? path
          .trim()
          .replace(/^(file|image|media) ?: ?/i, "")
          .replaceAll(" ", "_")
      : path;
  const found =
    kind === "wiki" && route && route.kind !== "missing" ? posix.relative(`/${home?.folder}`, route.path) : written;
  const title =
    route?.kind === "page" ? titleOf(route.page) : (home?.guide.titleFromName ?? titleMaker())(posix.basename(path));
  return { href: encodePath(found).replaceAll(":", "%3A") + rest.replaceAll(" ", "_"), title };
}

/** Writes links as they would be from the page's own folder, with `linkBase` in front of the internal ones. */
export function singleContext(home: Home | undefined, linkBase = ""): WriteContext {
  const { strings, numbering, todos } = home?.guide ?? DEFAULT_WORDING;
  const prefix = linkBase.replace(/[\p{L}\p{N}]$/u, "$&/");
  return {
    strings,
    numbering,
    todos,
    fields: home?.guide.fields,
    resolve(target, use) {
      const to = relativeDestination(target, use, home);
      if (!prefix || isExternal(to.href) || to.href.startsWith("#")) return to;
      return { ...to, href: prefix + to.href.replace(/^\.?\//, "") };
    },
  };
}
