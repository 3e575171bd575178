// What a command, or a title, says is installed.

import type { Command } from "../document/tree.js";
import { DOWNLOADS, INSTALLERS, RUNS_SCRIPT } from "../knowledge/compiled/commands.js";
import { TOOL_ROWS } from "../knowledge/compiled/tools.js";
import { toolFrom, toolNamed, toolOfProgram, toolProviding, toolsOfPackage } from "../knowledge/tools.js";
import { WORDS } from "../knowledge/words.js";
import { onceEach } from "../once.js";
import { recently } from "../recently.js";
import type { Call } from "../shell/calls.js";
import { callsOf } from "../shell/commands.js";
import { type PackageInstall, packagesOf } from "../shell/managers.js";
import type { Question } from "../shell/questions.js";
import { usualSpelling } from "../shell/spelling.js";

export interface Installed {
  /** A row's key, or else a package's name. */
  tool: string;
  version?: string;
  /** Set where a package manager installs it. */
  by?: PackageInstall;
}

/** `hashicorp/tap/terraform` is `terraform`, and `golang.org/x/tools/gopls` is `gopls`. */
function installedBy(by: PackageInstall): Installed[] {
  const name = by.name.startsWith("@") ? by.name : (by.name.split("/").findLast((part) => !/^v\d+$/.test(part)) ?? "");
  const [known, ...others] = toolsOfPackage(name);
  // The gem `sqlite3` is only a library for talking to that service.
  const isLibrary =
    by.installer.takes === "libraries" ? known?.roles.includes("service") : !known && WORDS.library().test(name);
  if (by.isLocal || isLibrary) return [];
  const version = by.version ?? (known && /[a-z]-?(\d+(?:\.\d+)+|\d\d)(?:-jdk)?$/.exec(name)?.[1]);
  const brought = [...others.map((other) => other.name), ...(known?.brings ?? [])];
  return [
    { tool: known?.name ?? name, version: version?.replace(/^[^\d]+/, ""), by },
    ...brought.map((tool) => ({ tool, by })),
  ];
}

function mayRunInstaller(call: Call): boolean {
  return DOWNLOADS.test(usualSpelling(call)) || RUNS_SCRIPT.test(call.program);
}

const OWN_INSTALLERS = TOOL_ROWS.filter((tool) => tool.installedBy);

function installedIn(call: Call): Installed[] {
  const own = OWN_INSTALLERS.find(({ installedBy: command }) => command?.test(call.typed))?.name;
  const script = mayRunInstaller(call) && !/uninstall/i.test(call.typed) ? toolFrom(call.typed) : undefined;
  const tool = own ?? script;
  return tool ? [{ tool }] : packagesOf(call).flatMap(installedBy);
}

/** `install.packages(c("a", "b"))`, in R or in a command that starts it. */
export function rPackagesIn(text: string): Installed[] {
  const lists = Array.from(
    text.matchAll(/install\.packages\(\s*(?:c\(([^()]*)\)|([^(),]*))/g),
    ([, many, one]) => many ?? one ?? "",
  );
  const names = lists.flatMap((list) =>
    Array.from(list.matchAll(/["']([A-Za-z][\w.]*)\\?["']/g), ([, name = ""]) => name),
  );
  const installer = INSTALLERS.find(({ runs }) => runs.test("install.packages"));
  return installer ? names.map((name) => ({ tool: name, by: { installer, name } })) : [];
}

export const installsIn = onceEach((block: Command): Installed[] => [
  ...callsOf(block).flatMap(installedIn),
  ...rPackagesIn(block.text),
]);

export function toolAskedBy({ tool, asks }: Question): string {
  return (asks !== "setting" && (toolOfProgram(tool) ?? toolOfProgram(tool.replace(" ", "-")))) || tool;
}

/** Whether a block installs the tool that a question asks about, or sets its setting. */
export function mayInstall(block: Command, question: Question): boolean {
  const { tool, asks } = question;
  if (asks === "setting")
    return callsOf(block).some(({ args }) => args.slice(0, -1).some(({ value }) => value === tool));
  // An install script that has no row may still be named for its tool.
  const isItsScript = (call: Call): boolean =>
    mayRunInstaller(call) && new RegExp(`[/.]${tool.replace(/\W/g, ".")}\\b`).test(call.typed);
  const runsScript = callsOf(block).some(({ after }) => after === "|") && callsOf(block).some(isItsScript);
  return (
    runsScript || installsIn(block).some((one) => [toolAskedBy(question), toolProviding(tool)?.name].includes(one.tool))
  );
}

/** "with Homebrew" and "on Linux" say how and where, and not what. */
const MEANS = / (?:with|using|via|from|on|for|in|through|con|en|avec|sur|mit|unter) .*|[(（].*|^.*?(?:環境)?に(?=\w)/;

/** The tools that a title names as its subject, such as "Install Git" and "Python, Conda and JupyterLab". */
export const toolsInTitle = recently((title: string): { tools: Installed[]; saysInstall: boolean } => {
  const subject = ` ${title} `.replace(WORDS.installs(), " ");
  const pieces = subject
    .replace(/^ +/, " ")
    .replace(MEANS, "")
    .split(/,| and | y | et | und | & |\/|と|和|\+(?= )/);
  const saysInstall = subject.trim() !== title.trim();
  const tools = pieces.flatMap((piece): Installed[] => {
    const [, name = "", version] = /^(.*?)(?: v?(\d+(?:\.\d+)*)(?:\.x)?)?$/.exec(piece.trim()) ?? [];
    const bare = name.replace(WORDS.aroundToolName(), " ").replace(/\s+/g, " ").trim();
    // "Install VS Code text editor" says more than the name.
    const openings = saysInstall ? [3, 2, 1].map((count) => bare.split(" ").slice(0, count).join(" ")) : [];
    const tool = [piece.trim(), name.replace(/^the /, ""), bare, ...openings].map(toolNamed).find(Boolean);
    return tool ? [{ tool, version }] : [];
  });
  return { tools, saysInstall };
});
