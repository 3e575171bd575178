// The tables of what the check-up can ask about, and how guides name it.
import { installersOf } from "./commands.ts";
import type { Exports } from "./modules.ts";
import { anyOf, escaped, patternOf, startOf, wholeOf } from "./phrases.ts";
import type { Program } from "./programs.ts";

const IN_WINDOWS = ["powershell", "gitbash"];

/** A probe goes to the browser as JSON, so its pattern stays text. */
function probeOf({ read, may_be_absent, ...same }) {
  return { ...same, read: patternOf(read?.pattern)?.source, mayBeAbsent: may_be_absent };
}

/** `ls -d "/Applications/PyCharm"*.app`, as a star inside quotes would be no wildcard. */
function listing(paths: string[]): string {
  const quoted = (path: string): string => `"${path}"`.replaceAll("*", '"*"').replaceAll('""', "");
  return paths.map((path) => `ls -d ${quoted(path)}`).join(" || ");
}

function appProbes({ app: { mac, windows, linux }, programs, roles }: Program) {
  const inside = (...folders: string[]): string[] => folders.map((folder) => `${folder}/${windows}`);
  const folders = inside("$PROGRAMFILES", "$LOCALAPPDATA/Programs", "$LOCALAPPDATA");
  const inPowerShell = folders.map((path) => `"${path.replace("$", "$env:")}"`).join(", ");
  // A reader with WSL has their editor and other apps in Windows, but their database in Linux.
  const isWindowed = programs.length === 0 || roles.includes("editor");
  const local = "/mnt/c/Users/*/AppData/Local";
  const fromWsl = inside("/mnt/c/Program Files", `${local}/Programs`, local);
  const probes = [
    windows && isWindowed && { command: listing(fromWsl), shells: ["posix"], onlyOn: ["wsl"] },
    mac && {
      command: listing([`/Applications/${mac}.app`, `$HOME/Applications/${mac}.app`]),
      systems: ["mac"],
      shells: ["posix"],
    },
    windows && { command: listing(folders), shells: ["gitbash"] },
    windows && { command: `(Get-Item ${inPowerShell} -ErrorAction Ignore).FullName`, shells: ["powershell"] },
  ];
  const launcher = linux ? [{ command: `command -v ${linux}`, asks: "place", systems: ["linux"] }] : [];
  return [...launcher, ...probes.flatMap((probe) => (probe ? { ...probe, asks: "presence" } : []))];
}

/** A program with `version` after it is a whole question already, as `nvm version` is. */
function programProbes({ programs, windows_programs, version: { ask, read, not_on } }: Program) {
  const probesFor = (program: string, shells: string[] | undefined) => {
    const place = { command: `command -v ${program}`, asks: "place", shells };
    if (ask === false) return [place];
    const command = program.endsWith(" version") ? program : `${program} ${ask}`;
    const version = probeOf({ command, asks: "version", read, shells, notOn: not_on });
    return not_on ? [version, { ...place, onlyOn: not_on }] : [version];
  };
  return [
    ...programs.flatMap((program) => probesFor(program, windows_programs && ["posix"])),
    ...(windows_programs ?? []).flatMap((program) => probesFor(program, IN_WINDOWS)),
  ];
}

/** A name such as `code` or `port` means something else in a title, or as a package. */
function withOwnName({ name, roles }: Program, phrases) {
  return roles.includes("ambiguous_name") ? phrases : [escaped(name), ...phrases];
}

function toolOf(program: Program) {
  const { name, names, packages, installers, installed_by, check, programs, windows_programs = [] } = program;
  return {
    name,
    title: program.title,
    names: wholeOf(withOwnName(program, names), "i"),
    packages: wholeOf(withOwnName(program, packages), "i"),
    installers: installers[0] && new RegExp(anyOf(installers), "i"),
    installedBy: installed_by[0] && startOf(installed_by),
    programs: [...new Set([...programs, ...windows_programs])],
    otherPrograms: program.other_programs,
    probes: check[0] ? check.map(probeOf) : [...programProbes(program), ...appProbes(program)],
    systems: program.systems,
    roles: program.roles,
    job: program.roles.includes("editor") ? "editor" : program.job,
    brings: program.brings,
    comesWith: program.comes_with,
    oldPrefix: program.version.old_prefix,
    versionFiles: program.version.file,
    devcontainer: program.devcontainer,
  };
}

/** What a title calls a program. Those that are no tools share a file, and each goes by its own name. */
function titlesOf(program: Program) {
  const { tool, programs, names, roles } = program;
  return tool || roles.includes("ambiguous_name") ? withOwnName(program, names) : [...programs.map(escaped), ...names];
}

function checkupSetup(programs: Program[]) {
  return {
    environment: Object.assign({}, ...programs.map(({ environment }) => environment)),
    windowsFolders: programs.flatMap(({ commandPhrases, windows_folders: folders }) =>
      folders ? { programs: startOf(commandPhrases), folders } : [],
    ),
    macStandIns: programs.flatMap(({ mac_stand_ins: own }) =>
      own ? { programs: own.programs, realIf: own.real_if } : [],
    ),
  };
}

export function toolTables(programs: Program[]): Exports {
  const withRole = (role) => programs.filter(({ roles }) => roles.includes(role));
  const managers = withRole("package_manager").map((program) => {
    const alike = programs.filter((other) => other === program || (program.family && other.family === program.family));
    return {
      titles: anyOf([...titlesOf(program), ...program.registry]),
      programs: wholeOf(alike.flatMap(({ commandPhrases }) => commandPhrases)),
    };
  });
  const checks = installersOf(programs).map(({ manager, only, check, check_in_environment }) => [
    only ? `${manager} ${only}` : manager,
    { usual: check.map(probeOf), inEnvironment: check_in_environment && probeOf(check_in_environment) },
  ]);
  return {
    ROW_TITLES: [
      "[RegExp, string][]",
      programs.flatMap(({ row_titles }) => Object.entries(row_titles).map(([title, own]) => [wholeOf(own), title])),
    ],
    TOOL_ROWS: ["Table.Tool[]", programs.filter(({ tool }) => tool).map(toolOf)],
    PACKAGE_CHECKS: ["Record<string, Table.PackageChecks>", Object.fromEntries(checks.reverse())],
    CHECKUP_SETUP: ["Table.CheckupSetup", checkupSetup(programs)],
    MANAGER_TITLES: ["{ titles: string; programs: RegExp }[]", managers],
    EDITOR_TITLES: ["string", anyOf(withRole("editor").flatMap(titlesOf))],
  };
}
