import { buildSite } from "../authoring/build/index.js";
import { checkedPages, checkManifests } from "../authoring/check/index.js";
import { checkReadable } from "../authoring/check/unread.js";
import { type Diagnostic, distinct } from "../document/diagnostics.js";
import { eventualPath } from "../files/eventual-path.js";
import { isWithin } from "../files/stored-folder.js";
import { siteUrlOf } from "../project/branding.js";
import { allGuides, guideFolders, settingsFindings } from "../project/guides.js";
import type { FolderOptions } from "../project/load.js";
import type { Project } from "../project/model.js";
import { summaryOf } from "../project/page-reading.js";
import { UsageError } from "../usage-error.js";
import { tuneForReading } from "./engine.js";
import { printByKind, printFindings, printWithheld } from "./findings.js";
import { openSites } from "./folders.js";
import { counted, EXIT, print, withProgress } from "./terminal.js";

/** The same input must give the same bytes, so the clock stands at the start of the day, or at SOURCE_DATE_EPOCH. */
function buildTime(): Date {
  const seconds = Number(process.env.SOURCE_DATE_EPOCH || Number.NaN);
  return new Date(Number.isFinite(seconds) ? seconds * 1000 : new Date().setUTCHours(0, 0, 0, 0));
}

/** What was guessed or left out while reading. `check` has much more to say. */
function readingWarnings(project: Project): Diagnostic[] {
  const inPages = checkedPages(project).flatMap((page) => summaryOf(page).diagnostics);
  const all = [...settingsFindings(project), ...guideFolders(project).flatMap(checkManifests), ...inPages];
  return distinct(all).map((one) => ({ ...one, severity: "warning" }));
}

export async function build(
  sites: string,
  options: FolderOptions & { out: string; base?: string; portable?: boolean },
): Promise<number> {
  tuneForReading();
  if (options.downloads && !options.portable) throw new UsageError("--downloads is for a stick. Add --portable.");
  const time = buildTime();
  const project = openSites(sites, { ...options, now: () => time });
  // A guide's own folder may hold its build, which is known by its record and left out of the next.
  const mayHoldBuild = project.isOneGuide && eventualPath(project.store.root) !== eventualPath(options.out);
  const source = [mayHoldBuild ? undefined : project.store.root, ...project.mounts.map(({ store }) => store.root)].find(
    (folder) => folder && isWithin(eventualPath(folder), eventualPath(options.out)),
  );
  if (source) throw new UsageError(`--out must be outside ${source}, or each build would hold the one before it.`);

  // Among other guides, such a folder may only hold files for them.
  const unreadable = project.isOneGuide ? guideFolders(project).flatMap(checkReadable) : [];
  const { errors, files } =
    unreadable.length > 0
      ? { errors: unreadable, files: 0 }
      : await withProgress("Writing", (onProgress) => buildSite(project, { ...options, onProgress }));
  if (errors.length === 0) {
    printByKind(project, readingWarnings(project), false, process.stderr);
    printWithheld(project);
    print(`Wrote ${counted(files, "file")} to ${options.out}.`);
    const paths = allGuides(project).flatMap((guide) => siteUrlOf(project, guide)?.replace(/^\w+:\/\/[^/]*/, "") || []);
    if (paths[0] && !options.base && !options.portable)
      print(`"url" has a path, so the host will need a build with --base ${paths[0]}/`);
    if (options.portable) print("Copy that whole folder anywhere, and open its index.html.");
    return EXIT.success;
  }
  printFindings(project, errors, process.stderr);
  print(`The build failed with ${counted(errors.length, "error")}. ${options.out} is as it was.`, process.stderr);
  return EXIT.findings;
}
