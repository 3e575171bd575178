import { join, resolve } from "node:path";
import type { Deployment } from "../authoring/deploy/index.js";
import { initGuide, type StarterFormat } from "../authoring/init.js";
import { statOf } from "../files/stored-file.js";
import { holdsApp } from "../project/discover/checkout.js";
import type { FolderKind } from "../project/discover/folder-kind.js";
import { allPages } from "../project/guides.js";
import { openProject } from "../project/load.js";
import { shellWord } from "../shell/quoting.js";
import { openSites } from "./folders.js";
import { EXIT, print } from "./terminal.js";

interface InitOptions {
  format: StarterFormat;
  deploy?: boolean;
  as?: FolderKind;
}

/** A path as it is typed. Windows' shells take a backslash as it stands, and cmd has only double quotes. */
export function shown(path: string, platform = process.platform): string {
  if (platform === "win32") return /^[\w.:\\/-]+$/.test(path) ? path : `"${path}"`;
  return /^[\w./-]+$/.test(path) ? path : shellWord(path);
}

function makeStarter(sites: string, format: StarterFormat): void {
  const site = initGuide(sites, format);
  print(`Made a guide in ${site}. Edit its pages, and try:\n`);
  print(`  steplist dev ${shown(sites)}\n  steplist check ${shown(sites)}`);
  print(`  steplist verify ${shown(site)}${format === "md" ? " --all" : ""}`);
}

function printNextCommands({ root, folderArguments, tarball, written, kept, added }: Deployment): void {
  if (written.length > 0) print(`Wrote, in ${resolve(root)}: ${written.join(", ")}`);
  for (const [file, lines] of added) print(`Added to ${file}: ${lines.join(" ")}`);
  if (kept.length > 0) print(`Left as they were: ${kept.join(", ")}`);
  const hasOwnManifest = kept.includes("package.json");
  const commands = [
    ...(resolve(root) === resolve() ? [] : [`cd ${shown(root)}`]),
    hasOwnManifest ? `npm install ./${tarball}` : "npm install",
    hasOwnManifest ? `npx steplist serve ${folderArguments}` : "npm start",
  ];
  print(`\nNext:\n\n${commands.map((command) => `  ${command}`).join("\n")}\n`);
  print("Then commit it all, with .steplist/ and package-lock.json, and push it to GitHub or to your host.");
  print('For GitHub Pages, set Settings > Pages > Source to "GitHub Actions".');
}

/** A folder that holds only `sites` is the project, and not a sites folder with one site of that name. */
function guidesIn(folder: string, as: FolderKind | undefined): string {
  const inner = join(folder, "sites");
  if (as || !statOf(inner)?.isDirectory()) return folder;
  const { isOneGuide, checkout } = openProject(folder, { reveals: "all" });
  return isOneGuide || (checkout && holdsApp(checkout)) ? folder : inner;
}

export async function init(given: string, { format, deploy, as }: InitOptions): Promise<number> {
  if (!deploy) {
    makeStarter(given, format);
    return EXIT.success;
  }
  const folder = guidesIn(given, as);
  const hasGuide = statOf(folder) && allPages(openProject(folder, { as, reveals: "all" })).length > 0;
  if (!hasGuide) makeStarter(folder, format);
  const { writeDeployment } = await import("../authoring/deploy/index.js");
  printNextCommands(writeDeployment(folder, openSites(folder, { as })));
  return EXIT.success;
}
