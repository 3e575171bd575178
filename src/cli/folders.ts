import { READABLE_KINDS, whyNoPages } from "../authoring/check/unread.js";
import { readRecord } from "../features/downloads/record.js";
import { FileStore } from "../files/file-store.js";
import { statOf } from "../files/stored-file.js";
import type { FolderVerdict } from "../project/discover/folder-kind.js";
import { allPages } from "../project/guides.js";
import { type FolderOptions, openProject } from "../project/load.js";
import type { Project } from "../project/model.js";
import { isInGuide } from "../project/pages.js";
import { withheldFiles } from "../project/withheld.js";
import { formatOf } from "../readers/index.js";
import { UsageError } from "../usage-error.js";
import { print } from "./terminal.js";

const MOST_NAMED = 5;

export function requireFolders(sites: string, options: FolderOptions): void {
  if (statOf(sites)?.isFile() && !formatOf(sites))
    throw new UsageError(`${sites} is no page. Convert it, as with pandoc, to one of ${READABLE_KINDS}.`);
  if (!statOf(sites)) {
    throw new UsageError(
      `There is no folder ${sites}. Name the one that holds your guides, or make it with "steplist init".`,
    );
  }
  if (options.public !== undefined && !statOf(options.public)?.isDirectory()) {
    throw new UsageError(`There is no folder ${options.public} for --public.`);
  }
  if (options.downloads === undefined) return;
  if (!statOf(options.downloads)?.isDirectory())
    throw new UsageError(`There is no folder ${options.downloads}. Fill it with "steplist downloads --out" first.`);
  const folder = new FileStore(options.downloads);
  for (const { file, size } of readRecord(folder)) {
    if (folder.file(file)?.size === size) continue;
    const advice = 'Run "steplist downloads --out" again.';
    print(`${file} in ${options.downloads} is missing or cut short, so it is not offered. ${advice}`, process.stderr);
  }
}

/** Says what a folder was taken for, where it could have been either. */
export function describeVerdict(sites: string, { kind, reason }: FolderVerdict): string | undefined {
  if (!reason) return undefined;
  const [taken, other] = kind === "guide" ? ["one guide's own folder", "sites"] : ["a sites folder", "guide"];
  return `Taking ${sites} as ${taken}, since ${reason}. If it is not, add --as ${other}.`;
}

/** For commands that would otherwise report success on nothing. */
export function openSites(sites: string, options: FolderOptions): Project {
  requireFolders(sites, options);
  const project = openProject(sites, options);
  if (!allPages(project).some(isInGuide)) {
    const [file, reason] = [...withheldFiles(project)].find(([path]) => formatOf(path)) ?? [];
    if (file) throw new UsageError(`Every page in ${sites} is withheld, such as ${file}: ${reason}.`);
    throw new UsageError(`${sites} holds no guide with a page. ${whyNoPages(project.store)}`);
  }
  const note = describeVerdict(sites, project.verdict);
  if (note) print(note, process.stderr);
  return project;
}

/** `names` are the guides whose tools nobody has confirmed. */
export function describeUnconfirmed(names: readonly string[]): string | undefined {
  const whose = `${names.slice(0, MOST_NAMED).join(", ")}${names.length > MOST_NAMED ? " and others" : ""}`;
  const line = `The tools of ${whose} are not confirmed, so the check-up calls no laptop ready. Confirm them with "steplist dev".`;
  return names.length > 0 ? line : undefined;
}
