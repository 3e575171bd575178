import type { Position, Source } from "./source.js";
import type { Audience } from "./systems.js";

export type Attributes = Record<string, string>;

interface Leaf {
  position: Position;
  /** In prose, why it was taken for what it is. */
  ruling?: Ruling;
  /** The words of its author's comment, such as `option mac`. */
  mark?: string;
  /** What the rules took it for, where its author says otherwise. */
  guessed?: string;
  /** Which it is of its page's blocks with one first line, from the second on. */
  turn?: number;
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
  /** Set on inline code that its sentence says to run. */
  command?: Command;
  /** Set on the element that holds a recipe's steps. */
  recipe?: RecipeUse;
}

/** A recipe, as one page takes it. */
export interface RecipeUse {
  name: string;
  title: string;
  given: Record<string, string>;
  /** Its front matter, with its parameters filled in. */
  header: Source;
  position: Position;
}

/** The rule that made a decision about prose. Its reason is for people, and no code goes by it. */
export interface Ruling {
  id: string;
  /** From the highest to the lowest. */
  rank: "override" | "markup" | "structure" | "wording";
  reason: string;
  /** The evidence is weak, or other evidence speaks against it. */
  isDoubtful?: true;
}

/** Why nobody works through a section: it is for those whom the usual way fails, who meet an error, or who look things up. */
export type OffWay = "fallback" | "fix" | "reference";

/** What the section under a heading was taken for. A `part` is only for some machines, and has no tick. */
export interface Decision {
  kind: "step" | "option" | "part" | "text";
  ruling: Ruling;
  beside?: OffWay;
  systems?: Audience;
  isOptional?: boolean;
  /** Set where it is no guess of ours, so that no later pass changes it. */
  isGiven?: boolean;
}

export interface Heading extends Parent {
  type: "heading";
  /** As the author wrote it. Writers fit it to the steps around it. */
  level: number;
  /** Set where a `part` has moved it deeper. */
  writtenLevel?: number;
  attributes: Attributes;
  /** How long its author expects the section to take. */
  minutes?: number;
  decision?: Decision;
}

/** Where a link or an image points. It is resolved when written, so a tree never depends on other pages. */
export interface Target {
  /**
   * A URL; a page's name, matched exactly; a wiki title, matched whatever the case and spaces; or an anchor on
   * whichever page of the guide has it.
   */
  kind: "url" | "page" | "wiki" | "label";
  value: string;
  /** The included file that it was written in, where that is not the page's own. */
  writtenIn?: string;
  /** What to show if it leads nowhere, where it may never have been meant as a link. */
  orText?: string;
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
  /** How `verify` writes that file. Without this, it leaves the file to a person. */
  write?: "replace" | "append";
  /** What its author put above it, such as a file's name. */
  caption?: string;
  /** It is run in a notebook, and never in a terminal. */
  isForNotebook?: boolean;
}

/** What a command is typed into. `shell` is any POSIX shell, and `repl` any program that has no name here. */
export type Program = "shell" | "fish" | "powershell" | "cmd" | "irb" | "python" | "r" | "sql" | "repl";

/** What `verify` needs to know to run a command that does not simply end. */
export interface RunOptions {
  /** It goes on once this appears, and leaves the command running. */
  until?: Expectation;
  answers?: [question: string, answer: string][];
  /** In seconds. */
  timeout?: number;
  retries?: number;
  /** False where the output that the guide shows is only an example. */
  compare?: boolean;
}

export type CommandOptions = Pick<Command, "manual" | "checkup" | "run" | "systems">;

export interface Command extends Leaf {
  type: "command";
  text: string;
  program: Program;
  /** The name of the code block that it was found in. */
  language?: string;
  /** `text` with the links and emphasis that its author gave it. */
  markup?: Node[];
  /** Found by a rule in a prose page, where its author did not ask for `verify` to run it. */
  isImplied?: boolean;
  /** Guessing is off, so the words around it do not say whether it is run. */
  isLiteral?: boolean;
  /** Undefined for the usual caption, empty for none. */
  caption?: string;
  manual?: boolean;
  /** Words in it that the prose beside it tells readers to replace. */
  toReplace?: string[];
  /** Whether the check-up runs it, where its author has said. */
  checkup?: boolean;
  run?: RunOptions;
  systems?: Audience;
}

/**
 * Text, as literal parts with a part that may differ between each two; or a JavaScript pattern. In an example,
 * versions, paths and the like may differ too.
 */
export type Expectation =
  { parts: string[]; isExample?: boolean } | { pattern: string; flags: string; written: string };

export interface Result extends Leaf {
  /** The lines of its command, where its block shows that again. They are not compared. */
  typed?: string;
  type: "result";
  /** Any one of these is right. */
  expected: Expectation[];
  example?: string;
  /** Any version from this one on is right, and the text is only an example. */
  atLeast?: string;
  /** From `tools` in site.yml. */
  atMost?: string;
  /** The command is meant to fail, and this is its message. */
  isError?: boolean;
  /** The command before it already shows this text, among its own lines. */
  isInTranscript?: boolean;
}

/** In a prose page, a part with a title is made from a heading, whose links and emphasis it keeps. */
interface Titled extends Parent {
  heading?: Heading;
}

export interface Step extends Titled {
  type: "step";
  kind: "step" | "choice" | "option";
  name: string;
  /** The numbers of the steps around it, then its own. Empty where its name needs no number from us. */
  numbers: number[];
  anchor: string;
  /** A second anchor, chosen by the author. */
  alias?: string;
  /** It can be ticked, but a page is finished without it. */
  isOptional?: boolean;
  /** The fingerprints of the names that readers' older ticks for it are stored under: its own, or its section's. */
  formerNames?: string[];
  systems?: Audience;
}

/** Options that a prose page sets side by side. They are tabs, unless some of them are for a system. */
export interface Alternatives extends Parent {
  type: "alternatives";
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

export interface Section extends Titled {
  type: "section";
  kind: (typeof NAMED_SECTIONS)[number] | "verify" | "titled" | "column";
  title: string;
  anchor?: string;
  systems?: Audience;
}

export const CALLOUT_KINDS = [
  "note",
  "tip",
  "important",
  "warning",
  "caution",
  "discussion",
  "error",
  "yay",
  "outcome",
  "objectives",
  "questions",
  "keypoints",
  "exercise",
  "prerequisites",
] as const;

export interface Callout extends Titled {
  type: "callout";
  kind: (typeof CALLOUT_KINDS)[number];
  title?: string;
}

export interface Details extends Titled {
  type: "details";
  /** Empty for the usual one of its kind. */
  summary: string;
  kind?: "solution" | "instructor";
  /** Makes it the fix for a known error, which shows itself so. `summary` is then that error's words. */
  symptom?: Expectation;
  anchor?: string;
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
  systems?: Audience;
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
  | Alternatives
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
