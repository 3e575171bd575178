import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Deployment } from "../authoring/deploy/index.js";
import { initGuide, type StarterFormat, starterFiles } from "../authoring/init.js";
import { slug } from "../document/anchors.js";
import { statOf } from "../files/stored-file.js";
import { holdsApp } from "../project/discover/checkout.js";
import type { FolderKind } from "../project/discover/folder-kind.js";
import { allPages } from "../project/guides.js";
import { openProject } from "../project/load.js";
import type { Project } from "../project/model.js";
import { shellWord } from "../shell/quoting.js";
import { UsageError } from "../usage-error.js";
import { openSites } from "./folders.js";
import { EXIT, print } from "./terminal.js";

interface InitOptions {
  format?: StarterFormat;
  tools?: string[];
  deploy?: boolean;
  class?: boolean;
  devcontainer?: boolean;
  as?: FolderKind;
}

/** A path as it is typed. Windows' shells take a backslash as it stands, and cmd has only double quotes. */
export function shown(path: string, platform = process.platform): string {
  if (platform === "win32") return /^[\w.:\\/-]+$/.test(path) ? path : `"${path}"`;
  return /^[\w./-]+$/.test(path) ? path : shellWord(path);
}

const USUAL_TITLE = "Set up your laptop";

function printMade(sites: string, site: string, verifyOptions: string): void {
  print(`Made a guide in ${site}. Edit its pages, and try:\n`);
  print(`  steplist dev ${shown(sites)}\n  steplist check ${shown(sites)}`);
  print(`  steplist verify ${shown(site)}${verifyOptions}`);
}

async function makeGuide(sites: string, { format, tools }: InitOptions): Promise<void> {
  const asks = !tools && !format && process.stdin.isTTY && process.stdout.isTTY;
  if (!tools && !asks) {
    printMade(sites, initGuide(sites, starterFiles(format ?? "step")), format === "md" ? " --all" : "");
    return;
  }
  if (format === "step") throw new UsageError("--tools writes Markdown. Leave out --format step.");
  const { guideOfRecipes, recipesAt } = await import("../authoring/recipe-guide.js");
  const library = recipesAt(sites);
  const wanted = tools
    ? { title: USUAL_TITLE, tools }
    : await (await import("./init-questions.js")).askForGuide(library, USUAL_TITLE);
  const name = (wanted.title !== USUAL_TITLE && slug(wanted.title).replace(/^[_-]+/, "")) || undefined;
  // Its commands install programs, so they are not for the author's own laptop.
  printMade(sites, initGuide(sites, guideOfRecipes(library, wanted.title, wanted.tools), name), " --clean");
}

async function makeDevcontainer(project: Project): Promise<void> {
  const { path, lacking, leftOut } = (await import("../authoring/devcontainer.js")).writeDevcontainer(project);
  print(`Wrote ${path}. Nothing has built it, so open it once before you rely on it.`);
  if (lacking.length > 0) print(`It cannot supply: ${lacking.join(", ")}.`);
  if (leftOut.length > 0) print(`These guides state no tools, and were left out: ${leftOut.join(", ")}.`);
  print('With "repository" in site.yml set to a GitHub address, the fallback offers to open it in Codespaces.');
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
}

function classAdvice({ root, kept }: Deployment): string {
  const lacksClass = (path: string): boolean => !readFileSync(join(root, path), "utf8").includes("--class");
  const own = kept.filter((path) => /^(Procfile|Dockerfile)$/.test(path) && lacksClass(path));
  return [
    ...own.map((path) => `Your own ${path} starts no class. Move it away, and run this again.`),
    "The class is kept in Redis, which hosts charge for. render.yaml and app.json ask Render and Heroku for one.",
    "Elsewhere, set REDIS_URL. The host's log then gives the helpers' link.",
  ].join("\n");
}

/** A folder that holds only `sites` is the project, and not a sites folder with one site of that name. */
function guidesIn(folder: string, as: FolderKind | undefined): string {
  const inner = join(folder, "sites");
  if (as || !statOf(inner)?.isDirectory()) return folder;
  const { isOneGuide, checkout } = openProject(folder, { reveals: "all" });
  return isOneGuide || (checkout && holdsApp(checkout)) ? folder : inner;
}

export async function init(given: string, options: InitOptions): Promise<number> {
  const { tools, deploy, devcontainer, as } = options;
  if (options.class && !deploy)
    throw new UsageError("--class goes with --deploy. To run a class here, use steplist serve --class.");
  const folder = deploy || devcontainer ? guidesIn(given, as) : given;
  const hasGuide = (): boolean => !!statOf(folder) && allPages(openProject(folder, { as, reveals: "all" })).length > 0;
  if (tools || (deploy ? !hasGuide() : !devcontainer)) await makeGuide(folder, options);
  if (devcontainer) await makeDevcontainer(openSites(folder, { as }));
  if (deploy) {
    const { writeDeployment } = await import("../authoring/deploy/index.js");
    const deployment = writeDeployment(folder, openSites(folder, { as }), options.class);
    printNextCommands(deployment);
    print(
      options.class ? classAdvice(deployment) : 'For GitHub Pages, set Settings > Pages > Source to "GitHub Actions".',
    );
  }
  return EXIT.success;
}
