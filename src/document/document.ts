import type { Diagnostic } from "./diagnostics.js";
import type { Position } from "./source.js";
import type { Audience } from "./systems.js";
import type { Node, RecipeUse, Target } from "./tree.js";

/** A place in a guide's contents, before its page has been looked up. */
export interface ListedItem {
  label?: string;
  /** A page's file or name, from the folder that holds the pages. */
  path?: string;
  /** Stands for all the pages in this folder, in the order of their front matter. */
  folder?: string;
  /** Stands for the pages that match this pattern, in the order of their names. */
  pattern?: string;
  /** Its words say that a reader needs only one of those under it. */
  isChoice?: boolean;
  position: Position;
  children: ListedItem[];
}

/** What a page says about itself. */
export interface PageFacts {
  title?: string;
  description?: string;
  systems?: Audience;
  redirect?: { target: Target; position: Position };
  hideOutline?: boolean;
  /** Which parts are steps: none, the sections at the main level or at this one, or the items of ordered lists. */
  steps?: boolean | number | "list";
  /** False where nothing is to be guessed of it. */
  guess?: boolean;
  /** The words of the mark under its title, such as `fallback`. */
  mark?: string;
  /** Its place among the pages of its folder. */
  order?: number;
  /** The title of the page that it stands under in the contents. */
  parent?: string;
  /** What its link in the contents says, where that is not its title. */
  label?: string;
  /** The address that its generator gave it. */
  permalink?: string;
  /** More addresses that lead to it. One with no `/` in front starts from its folder. */
  aliases?: string[];
  /** The keys under `outline` in site.yml that name something in it. */
  overridden?: string[];
  /** Set where its source has words that its generator does not publish. */
  hasHiddenPart?: true;
  /** The files that it includes. */
  includes?: string[];
  recipes?: RecipeUse[];
  /** The pages that its `toctree`s put under it. Their paths start from its own folder. */
  listed?: ListedItem[];
  /** The anchors that its author named, each with the title of what it marks. */
  labels?: [anchor: string, title: string][];
}

export interface Document {
  children: Node[];
  facts: PageFacts;
  /** With an error among these, `children` is only what could be read: enough to keep the contents whole. */
  diagnostics: Diagnostic[];
}
