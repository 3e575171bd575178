import { type Diagnostic, diagnosticOf, fail, isError, warning } from "../../document/diagnostics.js";
import { checkNesting, failLimit, LIMITS } from "../../document/limits.js";
import { text } from "../../document/nodes.js";
import { nameOf } from "../../document/paths.js";
import { describePosition, type Position, type Source, startOf } from "../../document/source.js";
import type { ReadContext } from "../context.js";
import { AddedRuby, type HelperMethod } from "./added-ruby.js";
import { PageBuilder } from "./page-builder.js";
import { parseRuby, type RubyFile, type Syntax, type SyntaxNodes } from "./prism.js";
import { positionOf, type RubyScope } from "./scope.js";
import { failUnsupported, syntaxError } from "./syntax-errors.js";
import { TooLargeToPrint, type Value } from "./values.js";

/** `asContent` is passed down to whatever gives the node its value: that value is written, not used. */
type SyntaxRule<N> = (node: N, scope: RubyScope, run: Interpreter, asContent: boolean) => Value;

export type SyntaxRules = { [Name in keyof SyntaxNodes]?: SyntaxRule<SyntaxNodes[Name]> };

/** Walks the syntax trees of one page and its partials. Nothing is ever compiled or run. */
export class Interpreter {
  readonly page: PageBuilder;
  readonly helpers = new Map<string, HelperMethod>();
  readonly added: AddedRuby;
  readonly files = new Map<string, RubyFile>();
  /** The statement in hand, where a limit is reported. */
  current: Position = startOf("");
  private readonly including: string[] = [];
  private readonly reported = new Set<string>();
  private depth = 0;

  constructor(
    readonly context: ReadContext,
    private readonly rules: SyntaxRules,
  ) {
    this.page = new PageBuilder(context);
    this.added = new AddedRuby(context, () => this.currentFile);
  }

  /** The page, or the partial in hand. */
  get currentFile(): string {
    return this.including.findLast((file) => nameOf(file) !== "_helpers.step") ?? this.including.at(-1) ?? "";
  }

  /** A `def` of the page or its site, or else one that the checkout's Ruby adds. */
  helper(name: string): HelperMethod | undefined {
    return this.helpers.get(name) ?? this.added.helper(this.added.meaning(name));
  }

  readonly evaluate = (node: Syntax.Node | null, scope: RubyScope, asContent = false): Value => {
    if (!node) return null;
    this.context.budget.spend("steps", 1, this.current);
    const rule = (this.rules as Record<string, SyntaxRule<Syntax.Node> | undefined>)[node.constructor.name];
    return rule ? rule(node, scope, this, asContent) : failUnsupported(node, positionOf(node, scope));
  };

  /** Outside helpers, a statement that fails is reported and the next is read, so one run finds every mistake. */
  statements(nodes: Syntax.Node[], scope: RubyScope, asContent: boolean): Value {
    let value: Value = null;
    nodes.forEach((node, index) => {
      const isContent = asContent || index < nodes.length - 1;
      const evaluate = (): void => {
        this.current = positionOf(node, scope);
        value = this.evaluate(node, scope, isContent);
        if (isContent && typeof value === "string" && !node.constructor.name.endsWith("WriteNode")) {
          this.strayText(value, node, scope, nodes.length === 1);
        }
        if (isContent) value = null;
      };
      if (isContent && !scope.helper) this.attempt(evaluate);
      else evaluate();
    });
    return value;
  }

  /** Ruby would drop text that no directive takes. Alone in a block, as in `td { "x" }`, it is plainly meant. */
  private strayText(value: string, node: Syntax.Node, scope: RubyScope, isAlone: boolean): void {
    const position = positionOf(node, scope);
    if (isAlone && scope.outer) {
      this.context.budget.spend("characters", value.length * 4, position);
      this.page.emit([text(value, position)], position);
    } else if (value.trim()) {
      const message = "No directive takes this text, so it is not shown.";
      this.report(warning("unused-text", position, message, "Put message in front of it, or remove it."));
    }
  }

  nested<T>(position: Position, run: () => T): T {
    try {
      checkNesting(++this.depth, position);
      return run();
    } finally {
      this.depth--;
    }
  }

  /** Runs the page's own file or, called `from` somewhere, a partial. */
  include(source: Source, from?: Position): void {
    if (from && this.including.includes(source.file)) {
      const loop = [...this.including.slice(this.including.indexOf(source.file)), source.file].join(" → ");
      fail("insert-loop", from, `This insert makes a loop: ${loop}.`, "Remove one of these inserts.");
    }
    const file = this.files.get(source.file) ?? parseRuby(source);
    this.files.set(source.file, file);
    const run = (): Value => this.evaluate(file.program.statements, { file, variables: new Map() }, true);
    const fault = syntaxError(file);
    const known = this.context.diagnostics.length;
    this.including.push(source.file);
    try {
      if (from) this.nested(from, run);
      else run();
    } finally {
      this.including.pop();
      // Prism's best guess at a broken file was read for its links. Its other faults are not the author's.
      if (fault) this.context.diagnostics.splice(known, Infinity, fault);
    }
  }

  /** Records a failure and carries on, unless it is a limit. */
  readonly attempt = (run: () => void): void => {
    try {
      run();
    } catch (thrown) {
      if (thrown instanceof TooLargeToPrint) failLimit(this.current, "size for one value");
      const diagnostic = diagnosticOf(thrown);
      if (diagnostic.code === "limit") throw thrown;
      this.context.budget.spend("steps", LIMITS.steps / 2000, this.current);
      this.report(diagnostic);
    }
  };

  private report(diagnostic: Diagnostic): void {
    const place = describePosition(diagnostic.position);
    if (this.reported.has(place) || (!isError(diagnostic) && this.reported.size > LIMITS.errors / 2)) return;
    if (this.reported.add(place).size > LIMITS.errors) failLimit(diagnostic.position, `${LIMITS.errors} mistakes`);
    this.context.diagnostics.push(diagnostic);
  }
}
