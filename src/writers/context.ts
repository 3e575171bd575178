import type { Target } from "../document/tree.js";
import type { Strings } from "./strings/index.js";

export interface Destination {
  href: string;
  /** For a page, its title. */
  title?: string;
  /** For a page of these guides, its site and name, under which the browser keeps its progress. */
  page?: string;
  isMissing?: boolean;
}

/** What a writer needs to know beyond the tree. */
export interface WriteContext {
  strings: Strings;
  numbering: "plain" | "dotted";
  todos: "show" | "hide";
  resolve(target: Target, use: "link" | "image"): Destination;
}
