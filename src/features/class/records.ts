// What a class's store holds, in format 1. Each key is `KIND/ID`, and each value JSON. Times are Unix milliseconds.
import type { System } from "../../document/systems.js";
import type { Status } from "../../verdict/verdict.js";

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

/** Someone on the roster. They are a learner, with the same id, once they have opened the link that has `token`. */
export interface Invite extends Personal {
  name: string;
  email: string;
  token: string;
}

/** With no `helper`, the learner wrote it. */
export interface Message {
  helper?: string;
  text: string;
  at: number;
}

/** What a helper said mended a request. `error` is its line, masked. */
export interface StoredFix {
  step: StepRef;
  error?: string;
  text: string;
  at: number;
}

export const RATINGS = ["well", "mixed", "badly"] as const;

export interface Feedback {
  rating: (typeof RATINGS)[number];
  line: string;
}

/** Another browser of a learner. Its events are numbered by its own clock. */
export interface Device {
  learner: string;
  lastEvent: number;
  /** The code that let it in. */
  code?: string;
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
  /** That of the browser that asked. */
  system?: ReaderSystem;
  note: string;
  output: string;
  /** The line of the error in those two, masked. */
  error?: string;
  /** A helper has written to them since they last asked. */
  isAnswered?: boolean;
  claim?: { helper: string; name: string; at: number };
  /** The learner did not ask: a helper chose to go. */
  isOffer?: boolean;
  /** Their place in line when they asked. It goes once a helper has come to them. */
  firstPlace?: number;
}

/** What one learner did at one step, on one system. */
export interface StepCounts {
  seconds: number;
  fails: number;
  requests: number;
  /** They ticked it, or went on from it to a later step. */
  isOver?: boolean;
}

/** One learner's share of the report. It has no name, is only ever added to, and stays when they leave. */
export interface Tally {
  steps: Partial<Record<ReaderSystem, Record<StepRef, StepCounts>>>;
  hasFinished?: boolean;
}

/** `lacking` has the names of the guide's tools that failed. */
export interface CheckupOutcome {
  status: Status;
  lacking: string[];
  /** It looked only at the tools that are needed before the day. */
  isHomework?: boolean;
}

export interface StepInHand {
  step: StepRef;
  /** It moves on by the length of each absence. */
  since: number;
  isPageDone: boolean;
  helpedAt?: number;
  /** The latest absence, which may yet turn out to have been work with no network. */
  absence?: { from: number; to: number };
}

/** A learner's way through the guide. It holds nothing that they typed. */
export interface LearnerProgress {
  system: ReaderSystem;
  tally: Tally;
  /** What is ticked in each of their browsers. One that is behind must not seem to untick anything. */
  ticked?: Record<string, StepRef[]>;
  /** Where each of their browsers last was, as a phone and a laptop may show two pages at once. */
  browsers?: Record<string, { step: StepRef; isPageDone: boolean; system?: System }>;
  at?: StepInHand;
  /** The check that failed last, and how often it has since it last passed. */
  failing?: { step: StepRef; check: number; count: number };
  /** The last page of the guide that they finished, and what they have unticked in that guide since. */
  finished?: { page: StepRef; unticked: StepRef[] };
  /** When they last did anything. */
  activeAt?: number;
  /** When a helper solved their last request. */
  solvedAt?: number;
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

export interface ReportFix extends Pick<StoredFix, "error" | "text"> {
  page: string;
  step: string;
  /** To paste into the guide. */
  block?: string;
}

export interface ClassReport {
  startedAt: number;
  endedAt?: number;
  learners: number;
  finished: number;
  rows: ReportRow[];
  fixes?: ReportFix[];
  feedback?: Feedback[];
}

/**
 * `class`, `announcement` and `pace` go by `ONLY`, `report` by its end, `fix` by a hash of itself, `device` by its token's
 * hash, and the rest by a learner's id. That is a hash of their address, or else of their first browser's token.
 */
export interface Records {
  class: { code: string; key: string; startedAt: number };
  announcement: Personal & { text: string; at: number };
  /** For each of the latest requests that a helper came to: its wait, over its first place in line. */
  pace: Personal & { secondsPerPlace: number[] };
  learner: Learner;
  invite: Invite;
  thread: Personal & { messages: Message[] };
  fix: StoredFix;
  feedback: Feedback;
  device: Device;
  handoff: Handoff;
  request: HelpRequest;
  trail: LearnerProgress;
  seen: number;
  report: ClassReport;
}

export const ONLY = "only";
