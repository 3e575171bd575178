// What a command, or a title, says is installed.

import type { Command } from "../document/tree.js";
import type { Call } from "../shell/calls.js";
import { callsOf } from "../shell/commands.js";
import { type PackageInstall, packagesOf } from "../shell/managers.js";
import type { Question } from "../shell/questions.js";
import { TOOLS, toolFrom, toolNamed, toolOfPackage, toolOfProgram } from "./catalogue/index.js";

export interface Installed {
  /** A row's key, or else a package's name. */
  tool: string;
  version?: string;
  /** Set where a package manager installs it. */
  by?: PackageInstall;
}

/** These are only built against, or serve the package manager itself. */
const LIBRARY =
  /^lib|-(dev|devel|headers|common|contrib|docs?|data|libs?|venv|keyring|certificates|transport-https)$|^(zlib|openssl|readline|gmp|ncurses|xz|bzip2|tk|pkg-?conf|autoconf|automake|bison|gnupg|lsb-release|setuptools|wheel|ruby-build|devel_|development|redhat-rpm|patch$|unzip$|containerd)/i;
/** With these, a package of a tool's name is only a library for talking to it, as the gem `sqlite3` is. */
const FOR_LIBRARIES = /^(gem|pip|project|cran)$/;
const SERVERS = /^(sqlite3|mysql|psql|mongod|redis-server|docker|git|ollama|magick|dot|ffmpeg|pandoc|node|go)$/;

/** `hashicorp/tap/terraform` is `terraform`, and `golang.org/x/tools/gopls` is `gopls`. */
function installedBy(by: PackageInstall): Installed[] {
  const name = by.name.startsWith("@") ? by.name : (by.name.split("/").findLast((part) => !/^v\d+$/.test(part)) ?? "");
  const known = toolOfPackage(name);
  if (by.isLocal || (!known && !FOR_LIBRARIES.test(by.manager) && LIBRARY.test(name))) return [];
  const tool = known && !(FOR_LIBRARIES.test(by.manager) && SERVERS.test(known)) ? known : undefined;
  if (known && !tool) return [];
  const version = by.version ?? (tool && /[a-z]-?(\d+(?:\.\d+)+|\d\d)(?:-jdk)?$/.exec(name)?.[1]);
  const brought = (TOOLS.get(tool ?? "")?.brings ?? []).filter(() => name !== "gcc");
  return [
    { tool: tool ?? name, version: version?.replace(/^[^\d]+/, ""), by },
    ...brought.map((one) => ({ tool: one, by })),
  ];
}

/** Commands of a system's own. */
const OWN_COMMANDS: [RegExp, string][] = [
  [/^xcode-select --install/, "xcode-select"],
  [/^wsl(\.exe)? --install/, "wsl"],
];
const FETCHES = /^(curl|wget|irm|iwr|iex|Invoke-\w+|powershell|pwsh|git|(ba|z)?sh)$/i;

function installedIn(call: Call): Installed[] {
  const own = OWN_COMMANDS.find(([pattern]) => pattern.test(call.typed))?.[1];
  const script = FETCHES.test(call.program) && !/uninstall/i.test(call.typed) ? toolFrom(call.typed) : undefined;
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
  return names.map((name) => ({ tool: name, by: { manager: "cran", name } }));
}

export function installsIn(block: Command): Installed[] {
  return [...callsOf(block).flatMap(installedIn), ...rPackagesIn(block.text)];
}

export function toolAskedBy({ tool, asks }: Question): string {
  return (asks !== "setting" && (toolOfProgram(tool) ?? toolOfProgram(tool.replace(" ", "-")))) || tool;
}

/** Whether a block installs the tool that a question asks about, or sets its setting. */
export function mayInstall(block: Command, question: Question): boolean {
  const { tool, asks } = question;
  if (asks === "setting")
    return callsOf(block).some(({ args }) => args.slice(0, -1).some(({ value }) => value === tool));
  // An install script that has no row may still be named for its tool.
  const isItsScript = ({ program, typed }: Call): boolean =>
    FETCHES.test(program) && new RegExp(`[/.]${tool.replace(/\W/g, ".")}\\b`).test(typed);
  const runsScript = callsOf(block).some(({ after }) => after === "|") && callsOf(block).some(isItsScript);
  return runsScript || installsIn(block).some((one) => one.tool === toolAskedBy(question));
}

const INSTALLS =
  /\b(?:(?:re)?install(?:ing|ation|ations|er)?|set(?:ting)?[ -]?up|download(?:ing)?|get(?:ting)?|instala(?:r|ndo|ción|ção|cion)?|installer|installieren|установ\S+)(?: of| de| do| von)?\b|の?(?:インストール|セットアップ|導入)(?:する)?|安[装裝]|نصب/gi;
const FILLER =
  /\b(?:(?:package|version) manager|(?:text |code )?editor|(?:programming )?language|or (?:upgrade|update)|the|latest|your|an?|how to|properly|el|le|cli|tools?|instructions|guide|stable|lts|version)\b|[:：]/g;
/** "with Homebrew" and "on Linux" say how and where, and not what. */
const MEANS = / (?:with|using|via|from|on|for|in|through|con|en|avec|sur|mit|unter) .*|[(（].*|^.*?(?:環境)?に(?=\w)/;

/** The tools that a title names as its subject, such as "Install Git" and "Python, Conda and JupyterLab". */
export function toolsInTitle(title: string): { tools: Installed[]; saysInstall: boolean } {
  const subject = ` ${title} `.replace(INSTALLS, " ");
  const pieces = subject
    .replace(/^ +/, " ")
    .replace(MEANS, "")
    .split(/,| and | y | et | und | & |\/|と|和|\+(?= )/);
  const saysInstall = subject.trim() !== title.trim();
  const tools = pieces.flatMap((piece): Installed[] => {
    const [, name = "", version] = /^(.*?)(?: v?(\d+(?:\.\d+)*)(?:\.x)?)?$/.exec(piece.trim()) ?? [];
    const bare = name.replace(FILLER, " ").replace(/\s+/g, " ").trim();
    // "Install VS Code text editor" says more than the name.
    const openings = saysInstall ? [3, 2, 1].map((count) => bare.split(" ").slice(0, count).join(" ")) : [];
    const tool = [piece.trim(), name.replace(/^the /, ""), bare, ...openings].map(toolNamed).find(Boolean);
    return tool ? [{ tool, version }] : [];
  });
  return { tools, saysInstall };
}
