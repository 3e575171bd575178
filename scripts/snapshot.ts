// snapshot.ts CHECKOUT OUT FOLDER...: writes what one built checkout makes of each folder of guides, for compare.ts.
import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";

const [checkout = "", out = "", ...folders] = process.argv.slice(2);
const SYSTEMS = ["mac", "windows", "wsl", "linux"];

function filesUnder(folder: string): string[] {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true });
  return entries.filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath, entry.name));
}

/** Files move between commits, so a function is looked for by its name. */
async function exported(name: string) {
  const declares = (file: string): boolean => readFileSync(file, "utf8").includes(`export function ${name}(`);
  const file = filesUnder(join(checkout, "src")).find(declares);
  if (!file) throw new Error(`${checkout} has no function ${name}.`);
  return (await import(file))[name];
}

function steplist(folder: string, ...args: string[]): string {
  const options = { cwd: dirname(folder), encoding: "utf8", maxBuffer: 2 ** 30 } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [resolve(checkout, "dist/cli.js"), ...args], options);
  if (status !== 0 && stdout === "") throw new Error(`steplist ${args.join(" ")} failed in ${folder}: ${stderr}`);
  return stdout;
}

function save(path: string, text: string): void {
  mkdirSync(dirname(join(out, path)), { recursive: true });
  writeFileSync(join(out, path), text);
}

/** Without the hashes in our assets' names, which any edit to a script changes. A tag a line makes a diff readable. */
function savePages(folder: string, name: string): void {
  const built = join(out, "pages", name);
  steplist(folder, "build", "sites", "--out", built);
  for (const own of ["_steplist", ".steplist-build.json"]) rmSync(join(built, own), { recursive: true });
  for (const file of filesUnder(built).filter((path) => /\.(html|json)$/.test(path))) {
    const text = readFileSync(file, "utf8").replace(/(_steplist\/[\w.-]+)-\w{8}\./g, "$1.");
    writeFileSync(file, text.replace(/>(?=<\w)|,(?=\[)/g, "$&\n"));
  }
}

const [openProject, allPages, planVerification, machineOf] = await Promise.all(
  ["openProject", "allPages", "planVerification", "machineOf"].map(exported),
);

function describeTask({ position, step, text, held, results, mayFail, isInNewTerminal }): string {
  const notes = [held && `${held.status}: ${held.reason}`, mayFail && "may fail", isInNewTerminal && "new terminal"];
  const compared = results.map((result) => `result at ${result.position.line}`);
  return `${position.line} ${step} | ${JSON.stringify(text)} | ${[...notes, ...compared].filter(Boolean).join("; ")}`;
}

function planOf(page, system: string, takesAll: boolean): string {
  const program = system === "windows" ? "powershell" : "shell";
  const choices = { system, machine: machineOf(system), program, takesAll, chosen: [], followsLinks: true };
  // No page is in this folder, so the plan ends with its own page, or with those that a StepFile leads on to.
  const { tasks } = planVerification(page, { ...choices, folder: "/", isClean: false, allowsSudo: false });
  const own = tasks.filter((task) => task.page === page).map(describeTask);
  return [`# ${system}${takesAll ? " --all" : ""}: ${tasks.length} tasks`, ...own, ""].join("\n");
}

for (const folder of folders) {
  const name = dirname(folder).includes("conformance") ? basename(dirname(folder)) : "samples";
  savePages(folder, name);
  save(`check/${name}.txt`, steplist(folder, "check", "sites", "--all"));
  for (const page of JSON.parse(steplist(folder, "outline", "sites", "--json")))
    save(`outline/${name}/${page.file}.json`, JSON.stringify(page, null, 1));
  for (const page of allPages(openProject(folder))) {
    const plans = [planOf(page, "linux", false), ...SYSTEMS.map((system) => planOf(page, system, true))];
    save(`plan/${name}/${page.file}.txt`, plans.join(""));
  }
}
