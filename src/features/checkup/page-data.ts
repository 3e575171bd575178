import type { CheckupStrings } from "../../strings/index.js";
import type { GuideTools, LaptopNeeds } from "../../tools/needs.js";

/** What the check-up's page tells its script. */
export interface CheckupData {
  tools: GuideTools;
  needs: LaptopNeeds;
  strings: CheckupStrings;
  /** Until `date`, a tool that one of the `later` pages installs is not needed yet. */
  homework?: { date: string; title: string; later: string[] };
  /** Whom to send the summary to. */
  contact?: string;
}

/** What every page tells the reader's script. */
export interface CheckupLinks {
  /** The URL of the script that says which step installs each tool. */
  tools: string;
  /** Where a laptop that cannot follow the guide is led. */
  fallback?: { href: string; title: string };
  checkup?: CheckupData;
}

/** Ends the link from a guide's first page. */
export const BEFORE_START = "#before";
