import { sizeInWords } from "../document/bytes.js";
import { distinct, isError } from "../document/diagnostics.js";
import { firstByKey } from "../document/lists.js";
import type { FetchOutcome } from "../features/downloads/fetching/fetch-file.js";
import { checkGivenDownloads, type PlannedDownload, planDownloads } from "../features/downloads/fetching/index.js";
import type { DownloadKind } from "../features/downloads/wanted.js";
import { eventualPath } from "../files/eventual-path.js";
import { FileStore } from "../files/file-store.js";
import { isWithin } from "../files/stored-folder.js";
import { audienceName } from "../machine/names.js";
import { allPages, settingsFindings } from "../project/guides.js";
import type { FolderOptions } from "../project/load.js";
import type { Project } from "../project/model.js";
import { summaryOf } from "../project/page-reading.js";
import { isInGuide } from "../project/pages.js";
import { isWebAddress } from "../project/settings/downloads.js";
import { UsageError } from "../usage-error.js";
import { harmless } from "../verdict/terminal-text.js";
import { tuneForReading } from "./engine.js";
import { printFindings } from "./findings.js";
import { openSites } from "./folders.js";
import { counted, EXIT, fromHere, paint, print, showStatus } from "./terminal.js";

const HEADINGS: Record<DownloadKind, string> = {
  file: "Files to carry",
  page: "Cannot be carried until site.yml names their files: links to download pages",
  command: "Cannot be carried: what commands fetch as they run",
  packages: "Cannot be carried: what package managers fetch",
};
const MOST_PLACES = 3;

function placesOf({ store }: Project, { mentions }: PlannedDownload): string[] {
  const places = Array.from(firstByKey(mentions, ({ title }) => title).values(), ({ title, position }) => {
    const { file, line } = fromHere(store.root, position);
    return `${title} (${file}:${line})`;
  });
  const more = places.length - MOST_PLACES;
  return more > 1 ? [...places.slice(0, MOST_PLACES), `and ${more} more steps`] : places;
}

function printList(project: Project, planned: PlannedDownload[]): void {
  for (const [kind, heading] of Object.entries(HEADINGS)) {
    const own = planned.filter((one) => one.kind === kind);
    if (own.length > 0) print(paint("bold", `${heading} (${own.length})`));
    for (const one of own) {
      const { what, link, names = [], systems } = one;
      const details = [
        `For ${systems ? audienceName(systems) : "every machine"}`,
        ...(what === link ? [] : [`In place of ${link}`]),
        ...placesOf(project, one),
      ];
      print(`  ${harmless(names.length > 0 ? `${what}: ${names.join(", ")}` : what)}`);
      for (const line of details) print(paint("dim", `    ${harmless(line)}`));
    }
    if (own.length > 0) print();
  }
}

function showProgress(label: string): (done: number, total: number | undefined) => void {
  let shownAt = 0;
  return (done, total) => {
    if (performance.now() - shownAt < 100) return;
    shownAt = performance.now();
    showStatus(`${sizeInWords(done)}${total ? ` of ${sizeInWords(total)}` : ""}, ${label}`);
  };
}

function lookFor(name: string, out: string): FetchOutcome {
  const size = new FileStore(out).file(name)?.size;
  if (size) return { state: "by hand", file: { file: name, size } };
  return { state: "failed", why: `site.yml names it, and it is not in ${out}. Put it there` };
}

/** Gives the size of each file that is now there, and how many could not be had. */
async function fetchAll(project: Project, files: PlannedDownload[], out: string): Promise<[number[], number]> {
  const { fetchFile } = await import("../features/downloads/fetching/fetch-file.js");
  const { DownloadFolder, lockFolder } = await import("../features/downloads/fetching/folder.js");
  const unlock = await lockFolder(out, () => print(`Another run is filling ${out}. Waiting for it to end.`));
  const folder = new DownloadFolder(out);
  const sizes: number[] = [];
  let failures = 0;
  for (const [index, one] of files.entries()) {
    const progress = showProgress(`file ${index + 1} of ${files.length}: ${one.what}`);
    const outcome = isWebAddress(one.what) ? await fetchFile(folder, one.what, progress) : lookFor(one.what, out);
    const { state, file } = outcome;
    showStatus("");
    if (file) sizes.push(file.size);
    if (outcome.state !== "failed") {
      print(`${paint("green", state.padEnd(10))}${harmless(outcome.file.file)} (${sizeInWords(outcome.file.size)})`);
      continue;
    }
    failures++;
    print(`${paint("red", state.padEnd(10))}${harmless(`${one.what}: ${outcome.why}.`)}`);
    for (const line of [...(file ? ["The earlier copy is kept."] : []), ...placesOf(project, one)])
      print(`          ${harmless(line)}`);
  }
  await unlock();
  return [sizes, failures];
}

export async function downloads(sites: string, options: FolderOptions & { out?: string }): Promise<number> {
  tuneForReading();
  const { out } = options;
  const project = openSites(sites, options);
  const [root, folder] = [eventualPath(project.store.root), out && eventualPath(out)];
  if (folder && (folder === root || (!project.isOneGuide && isWithin(root, folder))))
    throw new UsageError(`--out must be a folder of its own, outside ${project.store.root}.`);
  const faults = settingsFindings(project).filter(isError);
  if (faults.length > 0) {
    printFindings(project, faults, process.stderr);
    return EXIT.findings;
  }
  // The downloads of a page that cannot be read are not known.
  const unread = allPages(project)
    .filter(isInGuide)
    .flatMap((page) => summaryOf(page).diagnostics.filter(isError));
  printFindings(project, distinct([...unread, ...checkGivenDownloads(project)]), process.stderr);

  const planned = planDownloads(project);
  const files = planned.filter(({ kind }) => kind === "file");
  const others = `${planned.length - files.length} more cannot be carried.`;
  if (out === undefined) {
    printList(project, planned);
    print(`${counted(files.length, "file")} to carry; ${others}${files[0] ? " To fetch, add --out FOLDER." : ""}`);
    return unread.length > 0 ? EXIT.findings : EXIT.success;
  }
  const [sizes, failures] = await fetchAll(project, files, out);
  const total = sizeInWords(sizes.reduce((sum, size) => sum + size, 0));
  print(`\n${counted(sizes.length, "file")} in ${out} (${total}), ${failures} failed; ${others}`);
  if (sizes.length > 0) print(`Offer them with: steplist serve ${sites} --downloads ${out}`);
  return failures + unread.length > 0 ? EXIT.findings : EXIT.success;
}
