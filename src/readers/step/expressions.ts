import { fail } from "../../document/diagnostics.js";
import { withVariables } from "../own-variables.js";
import { evaluateCall, evaluateList } from "./calls.js";
import type { Interpreter, SyntaxRules } from "./interpreter.js";
import { callMethod } from "./methods.js";
import { is, type Syntax } from "./prism.js";
import { positionOf, Return, type RubyScope, variablesAt } from "./scope.js";
import { failUnsupported } from "./syntax-errors.js";
import { describe, Float, Hash, inspect, isTruthy, Pattern, RubySymbol, toText, type Value } from "./values.js";

function interpolate(node: Syntax.Node & { parts: Syntax.Node[] }, scope: RubyScope, run: Interpreter): string {
  let text = "";
  for (const part of node.parts) {
    const piece = toText(run.evaluate(part, scope));
    run.context.budget.spend("characters", piece.length, run.current);
    text += piece;
  }
  return text;
}

function flagsOf(node: Syntax.RegularExpressionNode | Syntax.InterpolatedRegularExpressionNode): string {
  return (node.isMultiLine() ? "m" : "") + (node.isIgnoreCase() ? "i" : "") + (node.isExtended() ? "x" : "");
}

function evaluateHash(node: Syntax.HashNode | Syntax.KeywordHashNode, scope: RubyScope, run: Interpreter): Hash {
  const hash = new Hash();
  for (const pair of node.elements as (Syntax.AssocNode | Syntax.AssocSplatNode)[]) {
    if (is(pair, "AssocNode")) {
      hash.set(run.evaluate(pair.key, scope), run.evaluate(pair.value, scope));
      continue;
    }
    const other = run.evaluate(pair.value, scope);
    if (!(other instanceof Hash)) {
      fail("wrong-value", positionOf(pair, scope), `** cannot spread ${describe(other)}.`, "Give it a hash.");
    }
    for (const [key, value] of other.entries()) hash.set(key, value);
    run.context.budget.spend("steps", other.entries().length, run.current);
  }
  return hash;
}

function assign(node: { name: string; depth: number }, scope: RubyScope, value: Value): Value {
  variablesAt(scope, node.depth).set(node.name, value);
  return value;
}

function read(node: { name: string; depth: number }, scope: RubyScope): Value {
  return variablesAt(scope, node.depth).get(node.name) ?? null;
}

/** All the Ruby that a StepFile can hold. */
export const EXPRESSIONS: SyntaxRules = {
  NilNode: () => null,
  TrueNode: () => true,
  FalseNode: () => false,
  IntegerNode: (node) => Number(node.value),
  FloatNode: (node) => new Float(node.value),
  StringNode: (node, _scope, run) => withVariables(node.unescaped.value, run.context.ownVariables),
  SymbolNode: (node) => new RubySymbol(node.unescaped.value),
  InterpolatedStringNode: interpolate,
  InterpolatedSymbolNode: (node, scope, run) => new RubySymbol(interpolate(node, scope, run)),
  EmbeddedStatementsNode: (node, scope, run) => run.evaluate(node.statements, scope),
  RegularExpressionNode: (node) => new Pattern(node.unescaped.value, flagsOf(node)),
  InterpolatedRegularExpressionNode: (node, scope, run) => new Pattern(interpolate(node, scope, run), flagsOf(node)),
  ArrayNode: (node, scope, run) => evaluateList(node.elements, scope, run),
  HashNode: evaluateHash,
  KeywordHashNode: evaluateHash,
  ImplicitNode: (node, scope, run) => run.evaluate(node.value, scope),

  // The original app's other variables are its own business.
  InstanceVariableReadNode: (node, scope, run) =>
    node.name === "@doc_path"
      ? run.currentFile
      : node.name === "@container_page_name"
        ? null
        : failUnsupported(node, positionOf(node, scope)),
  ConstantReadNode(node, scope, run) {
    const position = positionOf(node, scope);
    const { node: value, file } = run.added.constant(node.name) ?? failUnsupported(node, position);
    return run.nested(position, () => run.evaluate(value, { file, variables: new Map() }));
  },
  LocalVariableReadNode: read,
  LocalVariableWriteNode: (node, scope, run) => assign(node, scope, run.evaluate(node.value, scope)),
  LocalVariableOrWriteNode: (node, scope, run) =>
    isTruthy(read(node, scope)) ? read(node, scope) : assign(node, scope, run.evaluate(node.value, scope)),
  LocalVariableOperatorWriteNode(node, scope, run) {
    const call = { receiver: read(node, scope), values: [run.evaluate(node.value, scope)], budget: run.context.budget };
    return assign(node, scope, callMethod(node.binaryOperator, { ...call, position: positionOf(node, scope) }));
  },

  StatementsNode: (node, scope, run, asContent) => run.statements(node.body, scope, asContent),
  ParenthesesNode: (node, scope, run, asContent) => run.evaluate(node.body, scope, asContent),
  IfNode: (node, scope, run, asContent) =>
    run.evaluate(isTruthy(run.evaluate(node.predicate, scope)) ? node.statements : node.subsequent, scope, asContent),
  UnlessNode: (node, scope, run, asContent) =>
    run.evaluate(isTruthy(run.evaluate(node.predicate, scope)) ? node.elseClause : node.statements, scope, asContent),
  CaseNode(node, scope, run, asContent) {
    const subject = run.evaluate(node.predicate, scope);
    const fits = (value: Value): boolean => (node.predicate ? inspect(value) === inspect(subject) : isTruthy(value));
    const taken = (node.conditions as Syntax.WhenNode[]).find(({ conditions }) =>
      evaluateList(conditions, scope, run).some(fits),
    );
    return run.evaluate(taken ? taken.statements : node.elseClause, scope, asContent);
  },
  ElseNode: (node, scope, run, asContent) => run.evaluate(node.statements, scope, asContent),
  AndNode(node, scope, run, asContent) {
    const left = run.evaluate(node.left, scope);
    return isTruthy(left) ? run.evaluate(node.right, scope, asContent) : left;
  },
  OrNode(node, scope, run, asContent) {
    const left = run.evaluate(node.left, scope);
    return isTruthy(left) ? left : run.evaluate(node.right, scope, asContent);
  },

  CallNode: (node, scope, run, asContent) => evaluateCall(node, scope, run, asContent),
  DefNode(node, scope, run) {
    run.helpers.set(node.name, { node, file: scope.file });
    return null;
  },
  YieldNode(node, scope, run, asContent) {
    const block = scope.helper?.block;
    if (block) return block(evaluateList(node.arguments_?.arguments_ ?? [], scope, run), asContent);
    const hint = 'Call this helper with do … end, or write "yield if block_given?".';
    return fail("wrong-arguments", positionOf(node, scope), "There is no block to yield to.", hint);
  },
  ReturnNode(node, scope, run) {
    if (!scope.helper) {
      fail("unsupported-ruby", positionOf(node, scope), '"return" would skip the rest of the page.', "Use if instead.");
    }
    const values = evaluateList(node.arguments_?.arguments_ ?? [], scope, run);
    throw new Return(scope.helper, values.length > 1 ? values : (values[0] ?? null));
  },
};
