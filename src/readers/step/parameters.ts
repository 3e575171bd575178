import { fail } from "../../document/diagnostics.js";
import type { Position } from "../../document/source.js";
import { didYouMean } from "../../document/suggest.js";
import { is, type Syntax } from "./prism.js";
import type { RubyScope } from "./scope.js";
import { Hash, RubySymbol, type Value } from "./values.js";

type Evaluate = (node: Syntax.Node, scope: RubyScope) => Value;

/** The helper being called. A block has none, and as in Ruby forgives the wrong number of values. */
interface Callee {
  name: string;
  position: Position;
}

function nameOf(parameter: Syntax.Node): string {
  return ("name" in parameter && parameter.name) || "";
}

function refuse(callee: Callee, what: string, hint = `Compare the call with "def ${callee.name}".`): never {
  return fail("wrong-arguments", callee.position, `"${callee.name}" ${what}.`, hint);
}

function bindPositional(
  list: Syntax.ParametersNode | null,
  values: Value[],
  scope: RubyScope,
  evaluate: Evaluate,
): void {
  const { requireds = [], optionals = [], posts = [], rest = null } = list ?? {};
  const queue = [...values];
  for (const parameter of requireds) scope.variables.set(nameOf(parameter), queue.shift() ?? null);
  for (const parameter of optionals as Syntax.OptionalParameterNode[]) {
    const value = queue.length > posts.length ? queue.shift() : evaluate(parameter.value, scope);
    scope.variables.set(parameter.name, value ?? null);
  }
  if (rest) scope.variables.set(nameOf(rest), queue.splice(0, queue.length - posts.length));
  for (const parameter of posts) scope.variables.set(nameOf(parameter), queue.shift() ?? null);
}

export function bindBlockParameters(
  node: Syntax.Node | null,
  values: Value[],
  scope: RubyScope,
  evaluate: Evaluate,
): void {
  const list = is(node, "BlockParametersNode") ? node.parameters : null;
  const [only] = values;
  const count = (list?.requireds.length ?? 0) + (list?.optionals.length ?? 0) + (list?.rest ? 1 : 0);
  bindPositional(list, count > 1 && values.length === 1 && Array.isArray(only) ? only : values, scope, evaluate);
}

export function bindHelperParameters(
  list: Syntax.ParametersNode | null,
  values: Value[],
  scope: RubyScope,
  evaluate: Evaluate,
  callee: Callee,
): void {
  const { requireds = [], optionals = [], posts = [], keywords = [], rest, keywordRest } = list ?? {};
  const least = requireds.length + posts.length;
  const last = values.at(-1);
  const hasKeywords = (keywords.length > 0 || keywordRest) && last instanceof Hash && values.length > least;
  const positional = hasKeywords ? values.slice(0, -1) : values;
  const most = rest ? Infinity : least + optionals.length;
  if (positional.length < least) refuse(callee, `needs ${least} argument(s), but was given ${positional.length}`);
  if (positional.length > most) refuse(callee, `takes at most ${most} argument(s), but was given ${positional.length}`);
  bindPositional(list, positional, scope, evaluate);

  const given = hasKeywords ? last.byName() : new Map<string, Value>();
  const names = keywords.map(nameOf);
  const others = new Hash();
  for (const [name, value] of given) {
    if (names.includes(name)) continue;
    if (!keywordRest)
      refuse(callee, `has no keyword "${name}"`, didYouMean(name, names, `It has ${names.join(", ")}.`));
    others.set(new RubySymbol(name), value);
  }
  if (keywordRest) scope.variables.set(nameOf(keywordRest), others);
  for (const parameter of keywords) {
    const name = nameOf(parameter);
    if (given.has(name)) scope.variables.set(name, given.get(name) ?? null);
    else if (is(parameter, "OptionalKeywordParameterNode")) scope.variables.set(name, evaluate(parameter.value, scope));
    else refuse(callee, `needs the keyword "${name}:"`);
  }
}
