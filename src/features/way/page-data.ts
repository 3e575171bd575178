import type { Audience } from "../../document/systems.js";
import type { Conditions } from "../../machine/conditions.js";
import type { Facet, MachineName } from "../../machine/machine.js";

type Choice = [value: string, name: string];

/** What the header asks about the reader's machine. */
export interface MachineChoices {
  systems: Choice[];
  /** `help` says how to find out. Only a reader who may be in its `audience` is asked. */
  facets: { facet: Facet; label: string; help: string; audience?: Audience; values: Choice[] }[];
  notSure?: string;
  wslHelp: string;
  /** What a Windows reader is taken to have until they say. */
  windows: MachineName;
}

/** A page that has steps. */
export interface PageWork extends Conditions {
  path: string;
  /** The steps that say how long they take, by their first fingerprints. */
  timed?: (Conditions & { name: string; minutes: number })[];
}

export interface PagerLink extends Conditions {
  href: string;
  title: string;
  /** The machines that its page is for, in words. */
  whose?: string;
  /** For Next, how many of the pages that it may pass on a guess come before this one. */
  passes?: number;
}

/** What the way tells the reader's script. */
export interface WayData {
  /** Whom the page is for, with that in words. */
  systems?: { audience: Audience; name: string };
  /** Whom this page is for, and where Next and Previous may lead from it. It is left out where all go the same way. */
  way?: { here: Conditions; next: PagerLink[]; previous: PagerLink[] };
}
