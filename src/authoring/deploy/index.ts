import { lstatSync, mkdirSync, readFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { saveFile } from "../../files/save-file.js";
import { shippedText } from "../../installation.js";
import type { Project } from "../../project/model.js";
import { repositoryTop } from "../../project/top-folders.js";
import { shellWord } from "../../shell/quoting.js";
import { IGNORE_FILES, mendIgnoreFile } from "./ignore-files.js";
import { packSelf } from "./pack.js";

export interface Deployment {
  /** Where the files go: beside a sites folder, or inside a guide's own. */
  root: string;
  /** What follows a command's name, from there. */
  folderArguments: string;
  /** The packed Steplist, from there. */
  tarball: string;
  written: string[];
  kept: string[];
  /** The lines that were added to ignore files that were there, by file. */
  added: [file: string, lines: string[]][];
}

/** By the name in defaults/deploy. npm would leave a file called .gitignore out of a package. */
const TEMPLATES = {
  Procfile: "Procfile",
  Dockerfile: "Dockerfile",
  gitignore: ".gitignore",
  dockerignore: ".dockerignore",
};
const FOR_CLASS = ["Procfile", "Dockerfile", "app.json"];

/** None is called `build`, which a host would run at each deploy. */
const SCRIPTS = { start: "serve", dev: "dev", check: "check" };
const NODE_VERSION = "24";

function asArgument(name: string): string {
  return /^[\w.][\w.-]*$/.test(name) ? name : shellWord(`./${name}`);
}

/** Writes what hosts need, and leaves every file that is already there, but for adding to ignore files. */
export function writeDeployment(folder: string, project: Project, hasClass = false): Deployment {
  const isInside = project.isOneGuide || project.checkout;
  const root = isInside ? folder : join(folder, "..");
  const name = isInside ? "." : basename(resolve(folder));
  const kind = project.isOneGuide ? ["--as", "guide"] : ["--as", "sites"];
  const folderArguments = [asArgument(name), ...kind].join(" ");
  const packed = packSelf();
  // Nothing in a folder with a dot in front is served, or built.
  const tarball = `.steplist/${packed.name}`;
  const top = repositoryTop(root);
  const pathFrom = (start: string, end: string): string => relative(start, end).replaceAll(sep, "/");
  const workflow = pathFrom(root, join(top, ".github/workflows/steplist.yml"));
  const blanks: Record<string, string> = {
    PLACE: JSON.stringify(pathFrom(top, root) || "."),
    FOLDER: folderArguments,
    FOLDER_LIST: [name.replace(/^-/, "./-"), ...kind].map((word) => JSON.stringify(word)).join(", "),
    NODE: NODE_VERSION,
    // A host keeps UTC, where the event's day must start at the organiser's midnight.
    ZONE: Intl.DateTimeFormat().resolvedOptions().timeZone ?? "UTC",
  };
  const manifest = {
    private: true,
    // A host would otherwise take the newest Node.js, which nothing has been tested on.
    engines: { node: packed.engines.node.replace(">=", "^") },
    scripts: Object.fromEntries(
      Object.entries(SCRIPTS).map(([script, command]) => [script, `steplist ${command} ${folderArguments}`]),
    ),
    dependencies: { steplist: `file:${tarball}` },
  };
  const fromTemplate = (template: string): string =>
    shippedText(`defaults/deploy/${template}`).replace(/@(\w+)@/g, (_, blank) => blanks[blank] ?? "");
  const files: Record<string, string | Uint8Array> = {
    "package.json": `${JSON.stringify(manifest, null, 2)}\n`,
    ...Object.fromEntries(Object.entries(TEMPLATES).map(([template, path]) => [path, fromTemplate(template)])),
    ...(hasClass && Object.fromEntries(FOR_CLASS.map((path) => [path, fromTemplate(`class/${path}`)]))),
    ...(hasClass && { [pathFrom(root, join(top, "render.yaml"))]: fromTemplate("class/render.yaml") }),
    [workflow]: fromTemplate("workflow.yml"),
    [tarball]: packed.bytes,
  };

  // A file that is still as a plain --deploy wrote it has nothing of the author's to lose.
  const isOurs = (path: string): boolean =>
    hasClass && /^(Procfile|Dockerfile)$/.test(path) && readFileSync(join(root, path), "utf8") === fromTemplate(path);
  const isThere = (path: string): boolean => !!lstatSync(join(root, path), { throwIfNoEntry: false });
  const kept = Object.keys(files).filter((path) => isThere(path) && !isOurs(path));
  const written = Object.keys(files).filter((path) => !kept.includes(path));
  for (const path of written) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    saveFile(join(root, path), files[path] ?? "");
  }
  const needed = [
    "package-lock.json",
    ...Object.keys(files).filter((path) => path !== tarball && !path.startsWith("../")),
  ];
  const mended = IGNORE_FILES.map((file): Deployment["added"][number] => [file, mendIgnoreFile(root, file, needed)]);
  const added = mended.filter(([file, lines]) => kept.includes(file) && lines.length > 0);
  return {
    root,
    folderArguments,
    tarball,
    written,
    added,
    kept: kept.filter((path) => !added.some(([file]) => file === path)),
  };
}
