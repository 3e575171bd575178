import { folderOf, fromFolder, isInFolder, joinPath, nameOf } from "../../document/paths.js";
import type { FileStore } from "../../files/file-store.js";
import { isOwnOutput } from "../../files/own-records.js";
import { textOrNone } from "../../files/read-text.js";
import { MANIFEST } from "../../files/zip.js";
import type { Variables } from "../../readers/context.js";
import { formatOf, stemOf } from "../../readers/index.js";
import type { Work } from "../../work.js";
import { frontMatterOf } from "../front-matters.js";
import type { Withholding } from "../generators/generator.js";
import { isNo, isYes } from "../generators/generator.js";
import type { GuideFile, GuideFolder, Role } from "../model.js";
import { NEAR_SETTINGS } from "../settings/file.js";
import { isBoilerplate, isReadme } from "./boilerplate.js";
import { type FileChoices, fileChoicesOf } from "./file-choices.js";
import { holdsFixes } from "./page-files.js";

const HANDOUT_FOLDER =
  /^(files|downloads?|starter.*|.*[-_]starter|skeleton|boilerplate|assets|static|public|fixtures|(sample|example)[-_](app|project|code))$/i;
const PROJECT_FILE =
  /^(package\.json|Gemfile|Cargo\.toml|pyproject\.toml|setup\.py|requirements\.txt|go\.mod|pom\.xml|build\.gradle.*|composer\.json|mix\.exs|Makefile|Rakefile)$/;

/** What a repository holds beside its guide: dependencies, caches and built sites. */
const GENERATED = /^(_site|_book|vendor|venv|target|__pycache__|site-packages|bower_components)$/;

/** In a format of ours, these are never sent as files: the pages at the top, wiki templates and partials. */
const ONLY_READ = { atTop: /^[^/]*$/, partial: /^_templates\/|(^|\/)_[^/]*$/i };

/** What editors, `patch` and merges leave beside a file, which may be a draft or an excluded page. */
const BACKUP = /\.(bak\d*|backup|orig|rej|old|save|tmp)(\.\d+)?$/i;

/** What `init --deploy` writes beside its `.steplist` folder, and what npm then adds. */
const DEPLOY_FILE = /^(Dockerfile|Procfile|package(-lock)?\.json)$/;

/** The top folders that the guide's zips take their files from. */
function zippedFolders({ project: { store }, root }: GuideFolder): Set<string> {
  const manifests = store.list(root).filter((name) => MANIFEST.test(name));
  const lines = manifests.flatMap((name) => textOrNone(store.file(joinPath(root, name))).split("\n"));
  return new Set(lines.map((line) => joinPath(root, line.trim().split(/[\\/]/)[0] ?? "")));
}

/** What a folder makes of all that is in it, at any depth. */
interface FolderRole {
  isGenerated?: boolean;
  isHandedOut?: boolean;
  holdsPartials?: boolean;
}

/** Any generator's way to say that a page is not ready. */
function draftBy({ draft, published }: Variables): Withholding | undefined {
  const line = isYes(draft) ? "draft: true" : isNo(published) ? "published: false" : undefined;
  return line && { reason: `${line} in its front matter`, isDraft: true };
}

/** Decides what each file of a guide is. */
class Roles {
  readonly files = new Map<string, GuideFile>();
  private readonly store: FileStore;
  private readonly choices: FileChoices;
  private readonly zipped: Set<string>;

  constructor(private readonly guide: GuideFolder) {
    this.store = guide.project.store;
    this.choices = fileChoicesOf(guide);
    this.zipped = zippedFolders(guide);
  }

  *visit(folder: string, around: FolderRole): Work<void> {
    for (const { name, isFolder } of this.store.entries(folder)) {
      const file = joinPath(folder, name);
      const setting = isFolder ? this.settingOf(file, around) : around;
      // A folder that was named by itself was not made to be served whole.
      const path = isFolder ? `${file}/` : file;
      const isUnseen = setting.isGenerated && this.guide.root === "" && !this.choices.isIncluded(path);
      if (this.choices.isExcluded(path))
        this.files.set(file, { file, role: "withheld", reason: "exclude in site.yml" });
      else if (isUnseen) this.files.set(file, { file, role: "withheld" });
      else if (isFolder) yield* this.visit(file, setting);
      else this.files.set(file, this.judge(file, setting));
      yield;
    }
  }

  private settingOf(folder: string, around: FolderRole): FolderRole {
    const { generator, content } = this.guide;
    const name = nameOf(folder);
    const names = this.store.list(folder);
    const isBuild = isOwnOutput(this.store.folder(folder));
    // A numbered folder is a chapter, even with a project of its own in it.
    const isProject = !/\d/.test(name) && names.some((one) => PROJECT_FILE.test(one));
    const isHandout = HANDOUT_FOLDER.test(name) || this.zipped.has(folder) || isProject;
    return {
      isGenerated: around.isGenerated || folder === generator?.output || GENERATED.test(name) || isBuild,
      isHandedOut: around.isHandedOut || (isHandout && folder !== content && isInFolder(content, folder)),
      holdsPartials: around.holdsPartials || this.namesPartial(name),
    };
  }

  private judge(file: string, setting: FolderRole): GuideFile {
    const { project } = this.guide;
    const isIncluded = this.choices.isIncluded(file);
    const frontMatter = setting.isGenerated ? {} : this.frontMatterAt(file);
    if (file === project.only) return { file, role: "page", isIncluded, frontMatter };
    const { role, isSent } = this.use(file, setting, isIncluded, frontMatter);
    if (role === "partial") return { file, role };

    const found = isIncluded ? undefined : this.withholding(file, frontMatter, this.stray(file, role, setting));
    const unwanted = found?.unless && found;
    const { reason, isDraft, mayBeZipped } = (unwanted ? undefined : found) ?? {};
    const isRevealed = project.reveals === "all" || (project.reveals === "drafts" && isDraft);
    if (reason && !isRevealed) return { file, role: "withheld", reason, isPrivate: !mayBeZipped };
    const isHandedOut = setting.isHandedOut && !isBoilerplate(nameOf(file));
    const own = role === "page" && found?.isUnlisted ? "aside" : role;
    return { file, role: own, unwanted, reason, isSent, isHandedOut, isIncluded, frontMatter };
  }

  /** What a file is for, if it is published. */
  private use(
    file: string,
    setting: FolderRole,
    isIncluded: boolean,
    frontMatter: Variables,
  ): Pick<GuideFile, "role" | "isSent"> {
    const { root, content, generator, facts } = this.guide;
    const name = nameOf(file);
    const inner = fromFolder(root, file);
    const format = formatOf(name);
    const isInContent = isInFolder(content, file);
    const isOnlySource = (!format?.isAlsoFile && ONLY_READ.atTop.test(inner)) || ONLY_READ.partial.test(inner);
    const isSource = NEAR_SETTINGS.test(inner) || (format !== undefined && !format.givesWay && isOnlySource);
    const isTemplate = isInContent && generator?.isTemplate?.(fromFolder(content, file));
    const isSent = !isSource && !(isTemplate && !isIncluded);

    // Hugo's name for a folder's own page.
    const isIndex = name === "_index.md" && Object.keys(frontMatter).length > 0;
    const isPartial =
      (setting.holdsPartials || (this.namesPartial(name) && !isIndex)) &&
      !holdsFixes(this.store.file(file), facts.encoding);
    const isNoPage = isInContent && generator?.isNoPage?.(fromFolder(content, file));
    if (!format || isNoPage || setting.isGenerated || isPartial || this.isNamesake(file))
      return { role: isSent ? "asset" : "partial", isSent };
    return { role: isBoilerplate(name) || !isInContent || setting.isHandedOut ? "aside" : "page", isSent };
  }

  /** A file that only happens to be in the guide's folder is published if a page needs it. */
  private stray(file: string, role: Role, { isGenerated }: FolderRole): Withholding | undefined {
    const { project, root, generator = project.outer } = this.guide;
    if (BACKUP.test(file)) return { reason: "it is a backup copy", unless: "linked" };
    const isDeployed = this.store.folder(root)?.hiddenNames.includes(".steplist");
    if (isDeployed && DEPLOY_FILE.test(fromFolder(root, file)))
      return { reason: "it is for deploying", unless: "linked", mayBeZipped: true };
    const isOwnFormat = role === "page" && (formatOf(file)?.linksFromTop || holdsFixes(this.store.file(file)));
    if (!generator || isOwnFormat || (generator.wouldPublish(file) && !isGenerated)) return undefined;
    const unless = role === "asset" ? "linked" : "wanted";
    return { reason: `${generator.name} would not publish it, and no page links to it`, unless, mayBeZipped: true };
  }

  /** A firm reason comes before one that a link would undo. */
  private withholding(file: string, frontMatter: Variables, stray?: Withholding): Withholding | undefined {
    const { project, generator, content } = this.guide;
    const rule = project.ignored.get(`/${file}`);
    if (rule) return rule;
    const reasons: (Withholding | undefined)[] = [
      stray,
      isInFolder(content, file) ? generator?.withholds?.(fromFolder(content, file), frontMatter) : undefined,
      project.outer?.withholds?.(file, frontMatter),
      draftBy(frontMatter),
      project.only ? { reason: `${project.only} does not link to it`, unless: "linked" } : undefined,
    ];
    return reasons.find((one) => one && !one.unless) ?? reasons.findLast(Boolean);
  }

  private frontMatterAt(path: string): Variables {
    const format = formatOf(path.replace(/\.html?$/i, ".md"));
    return (format && frontMatterOf(this.store.file(path), format, this.guide.facts.encoding)) ?? {};
  }

  private namesPartial(name: string): boolean {
    return name.startsWith("_") && !this.guide.generator?.isPages?.(name);
  }

  /** `files/LICENSE` keeps its address beside `files/LICENSE.md`. */
  private isNamesake(file: string): boolean {
    const other = this.store.folder(folderOf(file))?.entries.get(nameOf(stemOf(file) ?? ""));
    return (folderOf(file) !== this.guide.root || formatOf(file)?.givesWay === true) && other?.isFolder === false;
  }
}

/** Beside other pages, a notebook is for learners to download, unless the contents name it. */
function handOutWorksheets(files: Map<string, GuideFile>): void {
  const pages = [...files.values()].filter(({ role }) => role === "page");
  const worksheets = new Set(pages.filter(({ file }) => formatOf(file)?.isWorksheet));
  if (worksheets.size === 0 || pages.every((one) => worksheets.has(one) || isReadme(nameOf(one.file)))) return;
  for (const one of worksheets) files.set(one.file, { ...one, role: "aside", isHandedOut: true });
}

/** Each file of a guide, with its role. A folder that is withheld whole stands for all in it. */
export function* rolesIn(guide: GuideFolder): Work<Map<string, GuideFile>> {
  const roles = new Roles(guide);
  yield* roles.visit(guide.root, {});
  if (!guide.generator?.readsWorksheets) handOutWorksheets(roles.files);
  return roles.files;
}
