import type { Diagnostic } from "../../document/diagnostics.js";
import { type Budget, failNesting } from "../../document/limits.js";
import type { Position } from "../../document/source.js";
import type { Embedded } from "../context.js";
import type { Include, Mark } from "./marks.js";
import { type TagJudge, tagJudge } from "./placeholders.js";
import { type FileTraits, Scan } from "./scan.js";
/** What the rules for generators' syntax keep while they read one file. */
export class DialectState {
  private readonly scans = new WeakMap<object, Scan>();
  private openComponents = 0;

  constructor(
    readonly traits: FileTraits,
    /** The text of a file that the page includes, for the sake of its link definitions. */
    readonly peek: (include: Include) => string | undefined,
  ) {}

  /** `state` is markdown-it's, for a whole file or for one paragraph. */
  scan(state: { src: string }): Scan {
    const scan = this.scans.get(state) ?? new Scan(state.src, this.traits);
    this.scans.set(state, scan);
    return scan;
  }

  noteComponent(role: Mark["role"]): void {
    if (role === "open") this.openComponents++;
    if (role === "close") this.openComponents = Math.max(0, this.openComponents - 1);
  }

  isLoose(): boolean {
    return this.traits.isMdx || this.openComponents > 0;
  }
}

export interface HtmlBlockState {
  judge: TagJudge;
  /** How many of each element the HTML blocks so far have left open. */
  stillOpen: Map<string, number>;
  lastCommentEnd: number;
  /** The element that asks for Markdown inside it, and how many of its kind are open around it. */
  markdownIn?: { tag: string; around: number };
}

export function isInMarkdown({ markdownIn, stillOpen }: HtmlBlockState): boolean {
  return markdownIn !== undefined && (stillOpen.get(markdownIn.tag) ?? 0) > markdownIn.around;
}

export function htmlBlockState(markdown: string, judge: TagJudge): HtmlBlockState {
  return { judge, stillOpen: new Map(), lastCommentEnd: markdown.lastIndexOf("-->") };
}

/** What our rules find in markdown-it's `env`. */
export interface Environment {
  warn?(diagnostic: Diagnostic): void;
  html: HtmlBlockState;
  /** Unset for plain Markdown, such as a StepFile's. */
  dialects?: DialectState;
  /** markdown-it's own link definitions, which a page shares with what it includes. */
  references?: object;
  /** The same for its plugin's footnotes. */
  footnotes?: object;
  /** Told of each token that will be a node, with its line if it is a block's. It throws at the page's limit. */
  count(line?: number): void;
  failNesting(line: number): never;
}

export function environmentOf(state: { env: unknown }): Environment {
  return state.env as Environment;
}

export function newEnvironment(markdown: Embedded, budget: Budget, dialects?: DialectState): Environment {
  const start = markdown.locate(0, "", 0);
  const positionOf = (down = 0): Position => ({ ...start, line: start.line + down });
  return {
    html: htmlBlockState(markdown.text, tagJudge(markdown.text)),
    dialects,
    count: (line) => budget.spend("nodes", 1, positionOf(line)),
    failNesting: (line) => failNesting(positionOf(line)),
  };
}
