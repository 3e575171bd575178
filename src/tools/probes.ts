// How each tool and package is asked about.

import type { PackageInstall } from "../shell/managers.js";
import { programsOf, TOOLS } from "./catalogue/index.js";
import type { Tool } from "./catalogue/tool.js";
import type { Probe } from "./needs.js";

const IN_WINDOWS = ["powershell", "gitbash"] as const;

function placesOf({ mac, windows }: NonNullable<Tool["app"]>): Probe[] {
  const quoted = (path: string): string => `"${path}"`.replace(/\*([^"]*)"$/, '"*$1');
  const inPosix = (paths: string[]): string => paths.map((path) => `ls -d ${quoted(path)}`).join(" || ");
  const folders = ["$PROGRAMFILES", "$LOCALAPPDATA/Programs", "$LOCALAPPDATA"].map((folder) => `${folder}/${windows}`);
  const inPowerShell = folders.map((path) => `"${path.replace("$", "$env:")}"`).join(", ");
  const probes: (Probe | undefined | "")[] = [
    mac && {
      command: inPosix([`/Applications/${mac}.app`, `$HOME/Applications/${mac}.app`]),
      systems: ["mac"],
      shells: ["posix"],
    },
    windows && { command: inPosix(folders), shells: ["gitbash"] },
    windows && { command: `(Get-Item ${inPowerShell} -ErrorAction Ignore).FullName`, shells: ["powershell"] },
  ];
  return probes.flatMap((probe) => (probe ? { ...probe, asks: "presence" } : []));
}

/** A program with a space in it may be a whole question already, as `nvm version` is. */
function questionOf(program: string, ask: string | null): Pick<Probe, "command" | "asks"> {
  if (ask === null) return { command: `command -v ${program}`, asks: "place" };
  if (program.endsWith(" version")) return { command: program, asks: "version" };
  return { command: `${program} ${ask}`, asks: /version|^-[vV]$/.test(ask) ? "version" : "presence" };
}

export function probesOfTool(name: string): Probe[] {
  const tool = TOOLS.get(name);
  if (!tool) return [];
  const { ask = "--version", onWindows, app } = tool;
  const usual = programsOf(name).map((one): Probe => ({ ...questionOf(one, ask), shells: onWindows && ["posix"] }));
  const own = (onWindows ?? []).map((one): Probe => ({ ...questionOf(one, ask), shells: [...IN_WINDOWS] }));
  // On Linux, such an app is on the PATH under its own name.
  const launcher: Probe[] =
    usual.length === 0 && /^(RStudio|Postman)$/.test(name)
      ? [{ ...questionOf(name.toLowerCase(), null), systems: ["linux"] }]
      : [];
  return [...usual, ...own, ...launcher, ...(app ? placesOf(app) : [])];
}

/** None of these changes anything or reaches the network. winget has no such question. */
const QUESTIONS: Record<string, (name: string) => Probe[]> = {
  brew: (name) => [
    { command: `brew list --versions ${name} || brew list --cask --versions ${name}`, shells: ["posix"] },
  ],
  port: (name) => [{ command: `port -q installed ${name}`, asks: "listing" }],
  apt: (name) => [{ command: `dpkg-query -W ${name}`, asks: "version", mayBeAbsent: "dpkg-query" }],
  dnf: (name) => [{ command: `rpm -q --whatprovides ${name}`, mayBeAbsent: "rpm" }],
  zypper: (name) => [{ command: `rpm -q --whatprovides ${name}`, mayBeAbsent: "rpm" }],
  pacman: (name) => [{ command: `pacman -Q ${name}`, mayBeAbsent: "pacman" }],
  apk: (name) => [{ command: `apk info -e ${name}`, mayBeAbsent: "apk" }],
  snap: (name) => [{ command: `snap list ${name}`, mayBeAbsent: "snap" }],
  choco: () => [{ command: "choco list", asks: "listing" }],
  scoop: (name) => [{ command: `scoop prefix ${name}` }],
  npm: (name) => [{ command: `npm ls --global --depth=0 ${name}`, asks: "listing" }],
  gem: (name) => [{ command: `gem list --exact ${name}`, asks: "listing" }],
  cargo: () => [{ command: "cargo install --list", asks: "listing" }],
  pipx: () => [{ command: "pipx list --short", asks: "listing" }],
  uv: () => [{ command: "uv tool list", asks: "listing" }],
  conda: () => [{ command: "conda list", asks: "listing" }],
  pip: (name) => [
    ...["python3", "python"].map((python): Probe => ({ command: `${python} -m pip show ${name}`, shells: ["posix"] })),
    ...["python", "py"].map((python): Probe => ({ command: `${python} -m pip show ${name}`, shells: [...IN_WINDOWS] })),
  ],
  cran: (name) => [{ command: `Rscript -e "packageVersion('${name}')"`, mayBeAbsent: "Rscript" }],
};

const PLAIN_WORD = /^(?:@\w[\w-]*\/)?\w[\w.+-]*$/;

/** `environment` is the name of the conda environment that it went into. */
export function probesOfPackage({ manager }: PackageInstall, name: string, environment?: string): Probe[] {
  if (!PLAIN_WORD.test(name)) return [];
  const isInConda = environment && PLAIN_WORD.test(environment) && /^(pip|conda)$/.test(manager);
  const probes: Probe[] = isInConda
    ? [{ command: `conda list --name ${environment}`, asks: "listing" }]
    : (QUESTIONS[manager]?.(name) ?? []);
  return probes.map((probe) => ({ asks: "presence", ...probe }));
}
