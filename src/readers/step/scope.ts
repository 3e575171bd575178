import type { Position } from "../../document/source.js";
import type { RubyFile, Syntax } from "./prism.js";
import type { Value } from "./values.js";

/** Runs a block. `asContent` says that the block writes part of the page, and its value is not wanted. */
export type RubyBlock = (values: Value[], asContent: boolean) => Value;

export interface RubyScope {
  file: RubyFile;
  variables: Map<string, Value>;
  /** For a block, the scope that it was written in. */
  outer?: RubyScope;
  /** Set inside a `def`, with the block that `yield` runs. */
  helper?: { block?: RubyBlock };
}

export function positionOf(node: Syntax.Node, scope: RubyScope): Position {
  return scope.file.locate(node.location);
}

/** Prism has already worked out how many blocks out a variable lives. */
export function variablesAt(scope: RubyScope, depth: number): Map<string, Value> {
  return depth > 0 && scope.outer ? variablesAt(scope.outer, depth - 1) : scope.variables;
}

/** Thrown by `return`, and caught by the call of the helper that it is in. */
export class Return {
  constructor(
    readonly helper: RubyScope["helper"],
    readonly value: Value,
  ) {}
}
