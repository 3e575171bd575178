import { firstLineOf } from "../../outline/hints.js";
import { UsageError } from "../../usage-error.js";
import type { Activity, Listener } from "./listener.js";

/** Why a command has no exit status. */
export type Unfinished = "timeout" | "asks" | "takes-over" | "listens" | "shell-exited" | "ended-early";

export interface Outcome {
  output: string;
  status: number | Unfinished;
  /** The statuses of the earlier parts of pipelines whose last part succeeded. */
  hidden?: number[];
}

/** A command that was left running. */
export interface Job {
  /** What it has printed since the last call. */
  read(): Promise<{ text: string; isAlive: boolean }>;
  type(text: string): void;
  probe?(): Activity;
  /** Where a shell has none, the job lasts until the shell stops. */
  stop?(): Promise<unknown>;
}

export type WriteMode = "replace" | "append";

/** What is at a path. */
export interface Sighting {
  /** Where the shell is. */
  folder: string;
  /** Whether it stays inside the home that we made, whatever links lie on the way. */
  isInHome: boolean;
  isThere: boolean;
  text?: string;
}

/** A shell prints its folder, then `home` and `there` if they hold, and then the file. */
export function sightingIn({ output }: Outcome): Sighting {
  const [, folder = "", facts = "", text] = /steplist-look\t(.*)\t([a-z ]*)\r?\n([\s\S]*)/.exec(output) ?? [];
  return { folder, isInHome: facts.includes("home"), isThere: facts.includes("there"), text };
}

/** One shell that runs command after command, as a reader's terminal does. */
export interface Shell {
  readonly program: "shell" | "powershell";
  start(): Promise<void>;
  run(command: string, seconds: number, listener?: Listener): Promise<Outcome>;
  /** What it prints later must not be taken for another command's. */
  startJob(command: string): Promise<Job>;
  /** The command that writes a file. */
  writing(path: string, text: string, mode: WriteMode, asRoot?: boolean): string;
  look(path: string): Promise<Sighting>;
  /** The command that goes to the folder in the home whose path ends so, or to its parent. It fails if it is there already. */
  entering(ending: string, toParent: boolean): string;
  /** Reads the start-up files again, as a new terminal would. */
  reopen(): Promise<void>;
  /** The command that notes the PATH, and the one that goes back to that and to the home folder. */
  readonly notingPath: string;
  readonly startingAfresh: string;
  /** Ends a command that is unfinished. Says whether the shell can then go on. */
  interrupt(): Promise<boolean>;
  /** Ends the shell and all that it started, and removes its temporary folder. */
  stop(): void;
}

export function notStarted(commandLine: string, output: string, advice?: string): UsageError {
  const cause = `The shell "${commandLine}" did not start: ${firstLineOf(output) || "it gave no answer"}`;
  return new UsageError(advice ? `${cause}\n${advice}` : cause);
}

/** How long our own scripts may take. */
export const SCRIPT_SECONDS = 60;

export const NO_PAGERS = { PAGER: "cat", GIT_PAGER: "cat", MANPAGER: "cat", GH_PAGER: "cat", AWS_PAGER: "" };

/** These would lead programs out of the temporary home. */
export const HOME_VARIABLES = [
  ...["XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME", "XDG_STATE_HOME", "ZDOTDIR", "HISTFILE"],
  ...["GIT_CONFIG_GLOBAL", "GIT_DIR", "GIT_WORK_TREE"],
];

export const HOME_FOLDERS = ["Desktop", "Documents", "Downloads"];
