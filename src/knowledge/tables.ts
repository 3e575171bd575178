// The rows of the tables that the build compiles from knowledge/, into ./compiled.
import type { System } from "../document/systems.js";
import type { Program } from "../document/tree.js";
import type { ROLES } from "./schema.js";

export type ProgramRole = (typeof ROLES)[number];

/** Where the check-up runs. Git Bash is a POSIX shell with Windows' programs. */
export type CheckupShell = "posix" | "gitbash" | "powershell";

/** One command that asks about a tool. */
export interface KnownProbe {
  command: string;
  /** `presence` has only to succeed, and `listing` to name the tool. With none, its author chose it. */
  asks?: "version" | "place" | "setting" | "presence" | "listing";
  /** A pattern that the answer must match. Its group, if it has one, is the version. */
  read?: string;
  /** Where it means something, unless that is everywhere. */
  shells?: CheckupShell[];
  systems?: System[];
  /** Starting it there would change something, as `code --version` in WSL downloads a server. */
  notOn?: ("mac" | "wsl")[];
  onlyOn?: ("mac" | "wsl")[];
  /** Its failure says nothing if this program is missing, as where a laptop has another package manager. */
  mayBeAbsent?: string;
}

/** Something that workshops install. */
export interface Tool {
  /** Its name in the check-up and in site.yml. */
  name: string;
  title: string;
  names: RegExp;
  packages: RegExp;
  /** Part of the address of its installer, or of its install script. */
  installers?: RegExp;
  installedBy?: RegExp;
  programs: string[];
  /** They come with it, and say nothing of its version. */
  otherPrograms: string[];
  /** Any one of these that passes will do. */
  probes: KnownProbe[];
  systems?: System[];
  roles: ProgramRole[];
  /** A laptop seldom needs two tools with one job. */
  job?: string;
  brings?: string[];
  comesWith?: string;
  /** Java 8 calls itself 1.8. */
  oldPrefix?: string;
  /** The files that hold only its version, such as `.nvmrc`. */
  versionFiles?: string[];
  /** The Feature that installs it in a dev container, or true if that has it anyway. */
  devcontainer?: string | true;
}

/** What the check-up's script does so that its questions change nothing, and find what is installed. */
export interface CheckupSetup {
  environment: Record<string, string>;
  /** Where a program is if its installer left it off the PATH. They may start with a variable of PowerShell's. */
  windowsFolders: { programs: RegExp; folders: string[] }[];
  /** A Mac has these in /usr/bin, and they open an installer unless the command `realIf` succeeds. */
  macStandIns: { programs: string[]; realIf: string }[];
}

/** How to ask a package manager about `{name}`. */
export interface PackageChecks {
  usual: KnownProbe[];
  inEnvironment?: KnownProbe;
}

/** A command that installs packages, such as `apt install`. */
export interface Installer {
  manager: string;
  /** The start of a call, up to its verb, without options. */
  runs: RegExp;
  /** The word after one of these is no package. */
  optionsWithValue?: RegExp;
  /** With none of these, it installs into the project in hand. */
  globalOptions?: RegExp;
  into?: "project" | "environment" | "named-environment";
  /** Among `libraries`, the package `sqlite3` is not the tool. `tools-with-versions` is as in `asdf install ruby 3.4`. */
  takes?: "libraries" | "tools-with-versions";
  /** What it installs where the words after its verb are versions. */
  only?: string;
  systems?: System[];
}

/** A command that only asks. It is about its `tool` group, else `about`, else its own program. */
export interface QuestionShape {
  runs: RegExp;
  asks: "version" | "place" | "setting";
  about?: string;
}

/** How a command says that it worked. Each pattern is held against each line of its output. */
export interface SuccessSigns {
  /** Its group is a name that the line of success must have. */
  runs: RegExp;
  worked?: RegExp;
  already?: RegExp;
  /** Each package that was asked for must be named by a line of success, or by a line like this. */
  names?: RegExp | true;
  /** Its group must be as in the guide's example, where both have it. */
  same?: RegExp;
}

/** Programs that print each other's errors, as `pip` does Python's. */
export interface Family {
  name: string;
  runs: RegExp;
  /** How they show in an output, where another program started them. */
  speaks: RegExp[];
}

/** When a known error applies. All that it gives must hold. */
interface ErrorConditions {
  family?: string;
  /** Words in the output. Its named groups fill the `{blanks}` of the advice. */
  sign?: RegExp;
  /** The program that the shell could not find. It fills `{name}`. */
  missing?: RegExp;
  /** Who could not find it: PowerShell or cmd, or any other shell. */
  shell?: "windows" | "posix";
  /** A command that was typed. */
  after?: RegExp;
  onlyIf?: "placeholder" | "shell-command" | "unfinished";
  /** Inside WSL, the system is Linux. */
  systems?: System[];
  notOn?: System | "wsl";
  /** After a `notice` the command may still have worked. While it is `waiting` it has not ended. */
  kind?: "notice" | "waiting";
  /** The reader may be unable to mend it, so they are offered the guide's fallback too. */
  fallback?: boolean;
  /** The lowest comes first. */
  rank: number;
  /** The one of these that was run fills `{program}`. */
  programs?: string[];
}

/** In English. Backticks mark code. */
interface Advice {
  cause: string;
  fix: string;
  /** A command to copy. It must do no harm if the guess is wrong. */
  run?: string;
}

/** The commonest errors are explained in every language, by one of the interface's strings. */
interface TranslatedAdvice {
  why: "why_prompt" | "why_repl" | "why_not_found" | "why_folder" | "why_permission" | "why_permission_windows";
  blanks?: Record<string, string>;
}

export type KnownError = ErrorConditions & (Advice | TranslatedAdvice);

/** knowledge/terminals.yml explains these. */
export interface PromptKind {
  program: Program;
  pattern: RegExp;
  more?: RegExp;
  isDoubtful?: boolean;
  needsLanguage?: boolean;
}
