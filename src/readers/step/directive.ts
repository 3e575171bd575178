import { fail, warning } from "../../document/diagnostics.js";
import { dedent, tidyCode } from "../../document/indentation.js";
import type { Position, Source } from "../../document/source.js";
import { didYouMean } from "../../document/suggest.js";
import type { Audience } from "../../document/systems.js";
import type { Node } from "../../document/tree.js";
import { embed, type ReadContext, warn } from "../context.js";
import type { Piece } from "../html/pieces.js";
import { splitMarkup } from "../html/split-markup.js";
import { parseSystems } from "../page-systems.js";
import type { PageBuilder } from "./page-builder.js";
import { describe, Hash, Html, Pattern, toText, type Value } from "./values.js";

/** One declaration both checks a call and runs it. */
export interface StepDirective {
  /** A correct call, shown to an author who gets it wrong. */
  usage: string;
  takes: [least: number, most: number];
  options?: readonly string[] | "any";
  block?: true;
  run(call: StepCall): Value | undefined;
}

export type Directives = Record<string, StepDirective>;

export interface CallSite {
  name: string;
  position: Position;
  values: Value[];
  /** Where the text of argument `index` starts, among `fileLines`. */
  originOf(index: number): Position;
  fileLines: readonly string[];
  block?: () => void;
  page: PageBuilder;
  context: ReadContext;
  /** Runs another StepFile in place. */
  include(source: Source): void;
}

/** Reading Markdown is far more work than evaluating an expression. */
const STEPS_FOR_MARKDOWN = 25;

/** Tabs and spaces share no indentation, so in text that mixes them the lines would turn into code. */
function dedentMarkdown(text: string): string {
  const mixed = /^\t/m.test(text) && /^ /m.test(text);
  return dedent(mixed ? text.replace(/^\t+/gm, (tabs) => "    ".repeat(tabs.length)) : text);
}

/** A checked call, as a directive sees it. */
export class StepCall {
  readonly position: Position;
  readonly values: Value[];
  readonly options: Map<string, Value>;

  constructor(
    readonly site: CallSite,
    private readonly directive: StepDirective,
  ) {
    const last = site.values.at(-1);
    this.position = site.position;
    this.values = last instanceof Hash ? site.values.slice(0, -1) : site.values;
    this.options = last instanceof Hash ? last.byName() : new Map();

    const { takes, options = [], block } = directive;
    if (this.values.length < takes[0]) this.refuse("is missing an argument");
    if (this.values.length > takes[1]) this.refuse("has too many arguments");
    if (site.block && !block) this.refuse("takes no block");
    for (const option of this.options.keys()) {
      if (options === "any" || options.includes(option)) continue;
      this.refuse(`has no option "${option}"`, didYouMean(option, options, `Write it as: ${directive.usage}`));
    }
  }

  refuse(what: string, hint = `Write it as: ${this.directive.usage}`): never {
    return fail("wrong-arguments", this.position, `"${this.site.name}" ${what}.`, hint);
  }

  warn(code: string, what: string, hint: string): void {
    warn(this.site.context, warning(code, this.position, `"${this.site.name}" ${what}.`, hint));
  }

  has(index: number): boolean {
    return (this.values[index] ?? null) !== null;
  }

  textOf(value: Value): string {
    if (Array.isArray(value) || value instanceof Hash || value instanceof Pattern) {
      this.refuse(`wants text, but was given ${describe(value)}`);
    }
    const text = toText(value);
    // Showing text costs more than building it.
    this.site.context.budget.spend("characters", text.length * 4, this.position);
    return text;
  }

  text(index: number): string {
    if (index < this.directive.takes[0] && !this.has(index)) this.refuse("was given nil in place of text");
    return this.textOf(this.values[index] ?? null);
  }

  code(index: number): string {
    return tidyCode(this.text(index));
  }

  option(name: string): string | undefined {
    const value = this.options.get(name) ?? null;
    return value === null ? undefined : this.textOf(value);
  }

  flag(name: string): boolean | undefined {
    const value = this.options.get(name) ?? undefined;
    return value === undefined || typeof value === "boolean" ? value : this.refuse(`wants true or false for ${name}:`);
  }

  listOption(name: string): Value[] {
    return [this.options.get(name) ?? []].flat();
  }

  systems(): Audience | undefined {
    if ((this.options.get("os") ?? null) === null) return undefined;
    return parseSystems(this.listOption("os").map(toText), this.position);
  }

  markdown(index: number): Node[] {
    if (index >= this.directive.takes[0] && !this.has(index)) return [];
    const { context, fileLines, originOf } = this.site;

    context.budget.spend("steps", STEPS_FOR_MARKDOWN, this.position);
    return context.markdown.embedded(embed(dedentMarkdown(this.text(index)), fileLines, originOf(index)), context);
  }

  /** What the call's block writes. */
  children(parentTag?: string): Node[] {
    return this.site.block ? this.site.page.capture(this.site.block, parentTag) : [];
  }

  emit(pieces: Piece | Piece[]): undefined {
    this.site.page.emit([pieces].flat(), this.position);
  }

  emitHtml(value: Value): undefined {
    const nodes = value instanceof Html ? value.takeNodes() : undefined;
    this.emit(nodes ?? splitMarkup(this.textOf(value), () => this.position));
  }
}
