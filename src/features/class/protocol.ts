// What goes between a class and its browsers.

import type { Fingerprints } from "../../document/fingerprints.js";
import type { System } from "../../document/systems.js";
import type { ClassStrings } from "../../strings/index.js";
import type { QrCode } from "../../writers/qr-code.js";
import type { CheckupOutcome, Feedback, HelpRequest, Message, ReaderSystem } from "./records.js";

/** `page` is a page's path, in the learner's language. With no `step`, they have finished that page. */
export interface Whereabouts {
  page: string;
  step?: Fingerprints;
}

export type Happening =
  | (Whereabouts & { kind: "at"; system?: System; done: Fingerprints[] })
  | (Whereabouts & { kind: "check"; check: number; hasPassed: boolean })
  | (Whereabouts & { kind: "ask"; note: string; output: string; seat?: string; isReply?: boolean })
  | (Feedback & { kind: "feedback" })
  | (CheckupOutcome & { kind: "checkup"; site: string })
  | { kind: "here" | "cancel" | "leave" };

/** `id` only rises, so an event that is sent twice counts once. `ago` is how long it waited to be sent. */
export type LearnerEvent = Happening & { id: number; ago: number };

export interface LearnerView {
  name: string;
  isMuted?: boolean;
  announcement?: { text: string; at: number };
  /** Before the day there is no line, and nobody comes. */
  request?: { place: number } | { helper: string } | { isFromHome: true };
  messages?: Message[];
  /** They joined from home, so helpers do not know where they sit. */
  needsSeat?: boolean;
  feedback?: Feedback;
  /** By how fast the line has moved of late. */
  waitSeconds?: number;
  solvedAt?: number;
}

/** A step, or a whole page, as the guide has it now. */
export interface Stop {
  page: string;
  step: string;
  /** From the base. */
  href: string;
  isCheckup?: boolean;
}

export interface Person {
  id: string;
  name: string;
  seat: string;
  system: ReaderSystem;
  /** Someone else has the same name and seat, so one person may have joined twice. */
  hasDouble?: boolean;
}

/** Someone whom a helper can go to. */
export interface Card extends Person {
  stop: Stop;
  /** Once it is due, its helper is asked whether they are still there. */
  claim?: { helper: string; name: string; isDue: boolean };
  messages?: Message[];
  /** They are helped in writing, as the day has not come. */
  isAtHome?: boolean;
}

export interface Waiting extends Card, Pick<HelpRequest, "askedAt" | "note" | "output" | "isAnswered"> {
  /** What mended the same error for others. */
  fixes?: string[];
  isAway: boolean;
  /** The name of the helper whose claim lapsed. */
  lapsed?: string;
  checkup?: CheckupOutcome;
}

export interface Quiet extends Card {
  sign?: { fails: number } | { since: number; usualSeconds: number };
}

/** A row of "Everyone". */
export interface ListedPerson extends Person {
  stop?: Stop;
  checkup?: CheckupOutcome;
  isAway: boolean;
  isFinished: boolean;
  isMuted?: boolean;
}

/** The first of a list that may be long. */
export interface Some<Item> {
  count: number;
  first: Item[];
}

export interface Board {
  code: string;
  learners: number;
  announcement?: string;
  queue: Some<Waiting>;
  /** How many of the queue no helper has taken. */
  unclaimed: number;
  quiet: Some<Quiet>;
  problems: { stop: Stop; people: Some<Person> }[];
  steps: { stop: Stop; systems: Partial<Record<ReaderSystem, number>> }[];
  /** Set once anyone has run the check-up. The tool that most people lack comes first. */
  checkup?: {
    ready: Some<Person>;
    unsure: Some<Person>;
    /** A tool of a list that nobody has confirmed is not known to be needed. */
    lacking: { tool: string; people: Some<Person>; isNeeded: boolean }[];
    unchecked: number;
  };
  finished: Some<Person>;
  away: Some<Person>;
}

export const ROSTER_STATUSES = ["stuck", "not ready", "not started", "under way", "ready"] as const;
export type RosterStatus = (typeof ROSTER_STATUSES)[number];

/** Someone who joined by the code has no `email` and no `link`. */
export interface RosterRow {
  id: string;
  name: string;
  email: string;
  status: RosterStatus;
  lacking: string[];
  system?: ReaderSystem;
  seenAt?: number;
  link: string;
}

export interface UnreadRow {
  line: number;
  text: string;
  why: "title" | "address" | "twice";
}

export interface ListOutcome {
  read: number;
  added: number;
  unread: UnreadRow[];
}

/** What a projector may show. */
export interface ScreenView {
  address: string;
  code: string;
  qr: QrCode;
  announcement?: string;
  learners: number;
  waiting: number;
  finished: number;
  bars: [label: string, count: number][];
}

/** What a page tells the reader's script while there is a class. */
export interface ClassData {
  class?: { cookie: string; script: string; style: string; strings: ClassStrings };
}
