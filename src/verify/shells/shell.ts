import { UsageError } from "../../authoring/usage-error.js";
import { firstLineOf } from "../../outline/hints.js";
import type { Listener } from "./listener.js";

/** Why a command has no exit status. */
export type Unfinished = "timeout" | "asks" | "takes-over" | "shell-exited" | "ended-early";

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
  /** Where a shell has none, the job lasts until the shell stops. */
  stop?(): Promise<unknown>;
}

export type WriteMode = "replace" | "append";

/** One shell that runs command after command, as a reader's terminal does. */
export interface Shell {
  readonly program: "shell" | "powershell";
  start(): Promise<void>;
  run(command: string, seconds: number, listener?: Listener): Promise<Outcome>;
  /** What it prints later must not be taken for another command's. */
  startJob(command: string): Promise<Job>;
  /** The command that writes a file. */
  writing(path: string, text: string, mode: WriteMode): string;
  /** The command that goes to the folder in the home whose path ends so, or to its parent. It fails if it is there already. */
  entering(ending: string, toParent: boolean): string;
  /** Reads the start-up files again, as a new terminal would. */
  reopen(): Promise<void>;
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
