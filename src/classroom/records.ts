// What a class's store holds, in format 1. Each key is `KIND/ID`, and each value JSON. Times are Unix milliseconds.
import type { System } from "../document/systems.js";
import type { Status } from "../verdict/verdict.js";

/** A page's path, `#`, and a step's fingerprints with a dot between. With nothing after `#`, it is the page itself. */
export type StepRef = string;

export type ReaderSystem = System | "unknown";

interface Personal {
  expiresAt: number;
}

export interface Learner extends Personal {
  name: string;
  seat: string;
  /** A helper chose the name, so the learner cannot change it. */
  isRenamed?: boolean;
  isMuted?: boolean;
}

/** Another browser of a learner. Its events are numbered by its own clock. */
export interface Device {
  learner: string;
  lastEvent: number;
}

/** What a learner's code brings to their next browser. Only browsers read `ticks`. */
export interface Handoff extends Personal {
  code: string;
  page: string;
  ticks: string;
}

export interface HelpRequest extends Personal {
  askedAt: number;
  step: StepRef;
  note: string;
  output: string;
  claim?: { helper: string; name: string; at: number };
  /** The learner did not ask: a helper chose to go. */
  isOffer?: boolean;
}

/** What one learner did at one step. */
export interface Visit {
  seconds: number;
  fails: number;
  requests: number;
  /** Ticked. It is false once that is undone. */
  isDone?: boolean;
  /** They went on from here to a later step. */
  isPassed?: boolean;
}

/** `lacking` has the names of the guide's tools that failed. */
export interface CheckupOutcome {
  status: Status;
  lacking: string[];
}

/** A learner's way through the guide. It holds nothing that they typed. */
export interface LearnerProgress {
  system: ReaderSystem;
  visits: Record<StepRef, Visit>;
  at?: { step: StepRef; since: number; isPageDone: boolean; helpedAt?: number };
  /** The check that failed last, and how often it has since it last passed. */
  failing?: { step: StepRef; check: number; count: number };
  /** The last page was all ticked when they last had it open. */
  isFinished?: boolean;
  /** When they last did anything. */
  activeAt?: number;
  checkup?: CheckupOutcome;
  lastEvent: number;
}

export interface ReportRow {
  page: string;
  step: string;
  system: ReaderSystem;
  reached: number;
  /** Of those who finished the step. */
  medianSeconds: number | null;
  fails: number;
  requests: number;
}

export interface ClassReport {
  startedAt: number;
  endedAt?: number;
  learners: number;
  finished: number;
  rows: ReportRow[];
}

/**
 * `class` and `announcement` go by `ONLY`, `report` by its end, `device` by its token's hash, and the rest by a
 * learner's id, which is their first browser's token's hash.
 */
export interface Records {
  class: { code: string; key: string; startedAt: number };
  announcement: Personal & { text: string; at: number };
  learner: Learner;
  device: Device;
  handoff: Handoff;
  request: HelpRequest;
  trail: LearnerProgress;
  seen: number;
  report: ClassReport;
}

export const ONLY = "only";
