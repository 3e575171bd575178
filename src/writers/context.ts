import type { Size } from "../document/size.js";
import type { Audience } from "../document/systems.js";
import type { Node, Step, Target } from "../document/tree.js";
import type { Field } from "../shell/fields.js";
import { ENGLISH, type Strings } from "../strings/index.js";

export interface Destination {
  href: string;
  /** For a page, its title. */
  title?: string;
  /** For an image among the site's files. */
  size?: Size;
  isMissing?: boolean;
}

/** A download that the room has a copy of. */
export interface RoomCopy {
  href: string;
  name: string;
  /** In words. */
  size: string;
  systems?: Audience;
}

/** How a site words its pages. */
export interface Wording {
  strings: Strings;
  /** Without it, a sub-step is 2.1 in prose and 1 in a StepFile. */
  numbering?: "plain" | "dotted";
  todos: "show" | "hide";
}

export const DEFAULT_WORDING: Wording = { strings: ENGLISH, todos: "show" };

/** What a writer needs to know beyond the tree. */
export interface WriteContext extends Wording {
  fields?: readonly Field[];
  /** What a step is called in every language of its guide. */
  sharedNameOf?(step: Step): string | undefined;
  /** For `steplist dev`: what is put in place of a node's HTML. */
  annotate?(node: Node, html: string): string;
  copiesOf?(link: string): RoomCopy[];
  resolve(target: Target, use: "link" | "image"): Destination;
}
