// What a guide has its readers end up with, as plain data. The check-up's script and the command line both read it.

import type { Fingerprints } from "../document/fingerprints.js";
import type { Program } from "../document/tree.js";
import type { KnownProbe } from "../knowledge/tables.js";
import type { Conditions } from "../machine/conditions.js";
import type { Wanted } from "../verdict/result-match.js";

export interface Probe extends KnownProbe {
  /** The shell that its author wrote it for. */
  program?: Program;
  wanted?: Wanted;
  /** Set where the guide shows an output, but which part of it is this command's cannot be told. */
  isUncompared?: boolean;
  /** Its author wrote it, and it is no question of a known shape. */
  isAuthors?: boolean;
}

/** A step of the guide, or a page that has none there. */
export interface StepLink {
  /** Its page's path, which readers' progress is stored under. Empty for a link that leads out of the guide. */
  page: string;
  /** A page's has no base. */
  href: string;
  title: string;
  /** Of its step. */
  prints?: Fingerprints;
  /** Whether ticking it would tick no other step. */
  isLeaf?: boolean;
}

/** One place where a guide says that some readers need a tool. */
export interface ToolMention extends Conditions {
  tool: string;
  /** What says so, the surest first. */
  by: "setting" | "file" | "command" | "link" | "title" | "question";
  link?: StepLink;
  /** A reader is ready without it. */
  isOptional?: boolean;
  /** It is installed in an environment that a new terminal is not in. */
  isInEnvironment?: boolean;
  /** It is Windows' own, and so not to be found from WSL. */
  isForWindows?: boolean;
  /** The version that it installs. */
  version?: string;
  /** The guide's own question, or those for its package manager. */
  probes?: Probe[];
}

export interface ToolFacts {
  /** Any one of these that passes will do. */
  probes?: Probe[];
  /** The programs that it is run as. */
  programs?: string[];
  atLeast?: string;
  atMost?: string;
  /** Java 8 calls itself 1.8. */
  oldPrefix?: string;
  needsVirtualisation?: boolean;
  /** What its row is called, where that is not its name. */
  title?: string;
  /** It and the others, of which a reader needs any one. */
  oneOf?: string[];
  /** A version file or a marked command asks for it, though the list as a whole may be a guess. */
  isStated?: boolean;
}

/** What site.yml says that a laptop must have. Sizes are in bytes. */
export interface LaptopNeeds {
  disk?: number;
  memory?: number;
  admin?: boolean;
}

export interface GuideTools {
  /** In the guide's order. */
  mentions: ToolMention[];
  facts: Record<string, ToolFacts>;
  /** Whether the guide has Windows readers type into Git Bash. */
  usesGitBash: boolean;
  /** Whether an author has confirmed the list. Without that, no laptop is called ready or not ready. */
  isConfirmed: boolean;
}
