import type { Diagnostic } from "./diagnostics.js";
import type { Position } from "./source.js";
import type { System } from "./systems.js";

export type Attributes = Record<string, string>;

interface Leaf {
  position: Position;
}

interface Parent extends Leaf {
  children: Node[];
}

export interface Text extends Leaf {
  type: "text";
  value: string;
}

/** Structure that HTML already has a name for: paragraphs, emphasis, lists, tables, and authors' own tags. */
export interface Element extends Parent {
  type: "element";
  tag: string;
  attributes: Attributes;
}

export interface Heading extends Parent {
  type: "heading";
  /** As the author wrote it. Writers fit it to the steps around it. */
  level: number;
  attributes: Attributes;
}

/** Where a link or an image points. It is resolved when written, so a tree never depends on other pages. */
export interface Target {
  /** A URL; a StepFile page name, matched exactly; or a wiki title, matched whatever the case and spaces. */
  kind: "url" | "page" | "wiki";
  value: string;
}

/** A link to a page with no children shows that page's title. */
export interface Link extends Parent {
  type: "link";
  target: Target;
  attributes: Attributes;
}

export interface Image extends Leaf {
  type: "image";
  target: Target;
  attributes: Attributes;
}

export interface Code extends Leaf {
  type: "code";
  text: string;
  language?: string;
  /** The file that the reader should type it in. */
  typeInto?: string;
}

export interface Command extends Leaf {
  type: "command";
  text: string;
  program: "shell" | "irb";
  /** Undefined for the usual caption, empty for none. */
  caption?: string;
  manual?: boolean;
  systems?: System[];
}

/** Text, as literal parts with a part that may differ between each two; or a JavaScript pattern. */
export type Expectation = { parts: string[] } | { pattern: string; flags: string; written: string };

export interface Result extends Leaf {
  type: "result";
  /** Any one of these is right. */
  expected: Expectation[];
  example?: string;
}

export interface Step extends Parent {
  type: "step";
  kind: "step" | "choice" | "option";
  name: string;
  /** The numbers of the steps around it, then its own. */
  numbers: number[];
  anchor: string;
  /** A second anchor, chosen by the author. */
  alias?: string;
  systems?: System[];
}

export const NAMED_SECTIONS = [
  "goals",
  "steps",
  "explanation",
  "overview",
  "hints",
  "further_reading",
  "tools_and_references",
  "discussion",
  "challenge",
  "requirements",
] as const;

export interface Section extends Parent {
  type: "section";
  kind: (typeof NAMED_SECTIONS)[number] | "verify" | "titled" | "column";
  title: string;
  anchor?: string;
}

export interface Callout extends Parent {
  type: "callout";
  kind: "note" | "tip" | "important" | "warning" | "caution" | "discussion" | "error" | "yay" | "outcome";
  title?: string;
}

export interface Details extends Parent {
  type: "details";
  summary: string;
}

export interface Todo extends Parent {
  type: "todo";
}

/** An instruction to go to another page. */
export interface Signpost extends Leaf {
  type: "signpost";
  role: "child" | "unlisted" | "next";
  target: Target;
  caption?: string;
  systems?: System[];
}

export interface Prerequisites extends Leaf {
  type: "prerequisites";
  targets: Target[];
}

export interface SiteCard extends Parent {
  type: "siteCard";
  site: string;
}

export interface Slide extends Parent {
  type: "slide";
  classes: string[];
}

/** The place for a list of the page's headings. */
export interface Outline extends Leaf {
  type: "outline";
}

/** A wiki template written in JavaScript. Its arguments come, and its result goes, in the output's format. */
export type TemplateFunction = (format: "html" | "text", positional: string[], named: Record<string, string>) => string;

export interface TemplateCall extends Leaf {
  type: "templateCall";
  render: TemplateFunction;
  positional: Node[][];
  named: Record<string, Node[]>;
}

export type Node =
  | Text
  | Element
  | Heading
  | Link
  | Image
  | Code
  | Command
  | Result
  | Step
  | Section
  | Callout
  | Details
  | Todo
  | Signpost
  | Prerequisites
  | SiteCard
  | Slide
  | Outline
  | TemplateCall;

export interface PageFacts {
  title?: string;
  description?: string;
  systems?: System[];
  redirect?: { target: Target; position: Position };
  hideOutline?: boolean;
}

export interface Document {
  children: Node[];
  facts: PageFacts;
  /** With an error among these, `children` is only what could be read: enough to keep the contents whole. */
  diagnostics: Diagnostic[];
}
