import type { Fingerprints } from "../document/fingerprints.js";
import type { Audience } from "../document/systems.js";
import type { Fork } from "../machine/conditions.js";
import type { CheckupStrings } from "../strings/en.js";
import type { Probe } from "../tools/probe.js";

/** A step of the guide, and whom it is for. */
export interface StepLink {
  /** Its page's path, which readers' progress is stored under. */
  page: string;
  href: string;
  title: string;
  /** Set where it can be ticked by itself. */
  prints?: Fingerprints;
  audiences: Audience[];
  ways: Fork[];
}

export interface PageProbe extends Probe {
  source: StepLink;
  installs: StepLink[];
  isOptional?: boolean;
  isDoubtful?: boolean;
}

/** What the check-up's page tells its script. */
export interface CheckupData {
  probes: PageProbe[];
  /** Whether the guide has Windows readers type into Git Bash. */
  usesGitBash: boolean;
  strings: CheckupStrings;
}
