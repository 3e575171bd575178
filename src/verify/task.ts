import type { Fix } from "../document/fixes.js";
import type { Position } from "../document/source.js";
import type { Code, Program, Result, RunOptions } from "../document/tree.js";
import type { NeededTool } from "../features/checkup/plan.js";
import type { ShownFile } from "../outline/files.js";
import type { Repair } from "../outline/scope.js";
import type { Page } from "../project/model.js";
import type { Outcome } from "./shells/shell.js";

/** Why a task is not run. Only `skipped` lets the guide pass. */
export interface Held {
  status: "skipped" | "blocked";
  reason: string;
  /** Whether a reader does it all the same, so that later commands may need what it makes. */
  isLeftToReader?: boolean;
  /** The program that it is typed into, where the run has another. */
  isFor?: Program;
}

/** One thing that the guide asks of a reader. */
export interface Task {
  page: Page;
  /** The titles of the steps around it. */
  step: string;
  position: Position;
  /** What is typed, or else a note in brackets. */
  text: string;
  /** Each is run by itself, so that one which fails in the middle of a block is seen. */
  commands?: string[];
  /** What `outline` in site.yml calls its block. */
  key?: string;
  /** What to write, where the task is a file. */
  file?: Required<Pick<Code, "typeInto" | "text" | "write">>;
  /** A file's text that prose shows, which is written if it turns out to be enough. */
  shown?: ShownFile;
  /** Set where it is run only after an error. `after` is the block before it. */
  mends?: { repair: Repair; after: Task[] };
  /** What the check-up asks about, where the task is that. */
  tools?: NeededTool[];
  /** Set where the words offer it, and do not ask for it. */
  isOffered?: boolean;
  isSetup?: boolean;
  run?: RunOptions;
  results: Result[];
  /** The known errors that a reader would be shown here, the nearest first. */
  fixes?: Fix[];
  /** Set when the guide shows an error after it. */
  mayFail?: boolean;
  /** Set when the guide has just asked for a new terminal. */
  isInNewTerminal?: boolean;
  /** The folders and files that the words before it name. Only prose has this, whose commands may be only for reading. */
  said?: { folders: string[]; files: string[] };
  held?: Held;
}

export const STATUSES = ["passed", "cannot tell", "failed", "blocked", "skipped"] as const;

export interface Report {
  task: Task;
  /** `accepted` is for what does not pass, but is as a baseline has it. */
  status: (typeof STATUSES)[number] | "accepted";
  reason?: string;
  /** How its last command ended. A failure with 0 is one of its output alone. */
  exit?: Outcome["status"];
  /** How many of its commands were run. */
  ran?: number;
  /** It was left running. */
  isServer?: boolean;
  /** As the screen showed it, with no secret. */
  output?: string;
  /** How the output differs from the result. */
  diff?: string;
  /** What is known of a file that prose shows: we wrote all of it, wrote it by a guess, or had only a part. */
  written?: "surely" | "unsurely" | "partly";
  /** The lines of site.yml that would get past a failure. */
  remedy?: string;
  seconds: number;
}

export function countOf(reports: readonly Report[], ...statuses: Report["status"][]): number {
  return reports.filter(({ status }) => statuses.includes(status)).length;
}
