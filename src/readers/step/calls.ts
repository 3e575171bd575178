import { type Diagnostic, fail, PageError } from "../../document/diagnostics.js";
import { describePosition, type Position } from "../../document/source.js";
import type { HelperMethod } from "./added-ruby.js";
import { constantMethod } from "./constant-methods.js";
import { StepCall, type StepDirective } from "./directive.js";
import { ELEMENT_DIRECTIVES } from "./directives/html.js";
import { DIRECTIVES, failUnknownName } from "./directives/index.js";
import type { Interpreter } from "./interpreter.js";
import { callMethod } from "./methods.js";
import { bindBlockParameters, bindHelperParameters } from "./parameters.js";
import { is, type Syntax } from "./prism.js";
import { positionOf, Return, type RubyBlock, type RubyScope } from "./scope.js";
import { syntaxError } from "./syntax-errors.js";
import { Hash, Html, RubySymbol, toText, type Value } from "./values.js";

/** For `div.one.two`, the calls from `div` outwards. */
export function elementChain(
  node: Syntax.CallNode,
  isHelper: (name: string) => boolean,
): Syntax.CallNode[] | undefined {
  const chain = [node];
  for (let inner = node.receiver; inner; inner = inner.receiver) {
    if (!is(inner, "CallNode") || chain.length > 50) return undefined;
    chain.unshift(inner);
  }
  const tag = chain[0]?.name ?? "";
  return chain.length > 1 && Object.hasOwn(ELEMENT_DIRECTIVES, tag) && !isHelper(tag) ? chain : undefined;
}

export function isRaise({ name, receiver }: Syntax.CallNode): boolean {
  return name === "raise" && !receiver;
}

/** The message in `raise "a"`, `raise Error, "a"` or `raise Error.new("a")`. */
export function raisedMessage(node: Syntax.CallNode): Syntax.Node | null {
  const last = argumentsOf(node).at(-1) ?? null;
  if (is(last, "CallNode") && last.name === "new") return argumentsOf(last)[0] ?? null;
  return is(last, "ConstantReadNode") ? null : last;
}

/** `block.call`, in a `def` that takes `&block`. */
export function isBlockCall({ name, receiver }: Syntax.CallNode): boolean {
  return name === "call" && is(receiver, "LocalVariableReadNode");
}

/** The values of a list of arguments or elements, with `*list` spread out. */
export function evaluateList(nodes: Syntax.Node[], scope: RubyScope, run: Interpreter): Value[] {
  const values = nodes.flatMap((node) =>
    is(node, "SplatNode") ? (run.evaluate(node.expression, scope) ?? []) : [run.evaluate(node, scope)],
  );
  run.context.budget.spend("steps", values.length, run.current);
  return values;
}

function argumentsOf(node: Syntax.CallNode): Syntax.Node[] {
  return node.arguments_?.arguments_ ?? [];
}

function blockOf(node: Syntax.CallNode, scope: RubyScope, run: Interpreter): RubyBlock | undefined {
  const { block } = node;
  if (is(block, "BlockNode")) {
    return (values, asContent) => {
      const inner: RubyScope = { ...scope, variables: new Map(), outer: scope };
      bindBlockParameters(block.parameters, values, inner, run.evaluate);
      return run.nested(positionOf(node, scope), () => run.evaluate(block.body, inner, asContent));
    };
  }
  if (!is(block, "BlockArgumentNode")) return undefined;
  if (!is(block.expression, "SymbolNode")) return scope.helper?.block;
  const name = block.expression.unescaped.value;
  const position = positionOf(block, scope);
  return ([receiver = null]) => callMethod(name, { receiver, values: [], position, budget: run.context.budget });
}

/** Where a string's own text starts, past its quote or its heredoc's opening line. */
function textStart(node: Syntax.Node, scope: RubyScope): Position {
  if (is(node, "CallNode") && node.receiver) return textStart(node.receiver, scope);
  if (is(node, "InterpolatedStringNode") && node.parts[0]) return textStart(node.parts[0], scope);
  return scope.file.locate(is(node, "StringNode") ? node.contentLoc : node.location);
}

interface Invocation {
  node: Syntax.CallNode;
  scope: RubyScope;
  values: Value[];
  block: RubyBlock | undefined;
}

function callDirective(
  name: string,
  directive: StepDirective,
  call: Invocation,
  run: Interpreter,
  asContent: boolean,
): Value {
  const { node, scope, values, block } = call;
  const position = positionOf(node, scope);
  const checked = new StepCall(
    {
      name,
      position,
      values,
      originOf: (index) => textStart(argumentsOf(node)[index] ?? node, scope),
      fileLines: scope.file.lines,
      block: block && (() => block([], true)),
      page: run.page,
      context: run.context,
      include: (source) => run.include(source, position),
    },
    directive,
  );
  const value = directive.run(checked) ?? null;
  return asContent && value instanceof Html ? (checked.emitHtml(value) ?? null) : value;
}

function callElementChain(chain: Syntax.CallNode[], node: Syntax.CallNode, scope: RubyScope, run: Interpreter): Value {
  const attributes = new Map<string, Value>();
  const classes: Value[] = [];
  const values: Value[] = [];
  chain.forEach((link, index) => {
    if (index > 0 && link.name.endsWith("!")) attributes.set("id", link.name.slice(0, -1));
    else if (index > 0) classes.push(link.name);
    for (const value of evaluateList(argumentsOf(link), scope, run)) {
      if (!(value instanceof Hash)) values.push(value);
      else
        for (const [name, given] of value.byName())
          name === "class" ? classes.push(given) : attributes.set(name, given);
    }
  });
  if (classes.length > 0) attributes.set("class", classes.flat());
  const options = new Hash();
  for (const [name, value] of attributes) options.set(new RubySymbol(name), value);

  const tag = chain[0]?.name ?? "";
  const block = blockOf(chain.findLast((link) => link.block) ?? node, scope, run);
  const call = { node, scope, values: [...values, options], block };
  return callDirective(tag, ELEMENT_DIRECTIVES[tag] as StepDirective, call, run, false);
}

function callHelper(
  { node: definition, file }: HelperMethod,
  call: Invocation,
  run: Interpreter,
  asContent: boolean,
): Value {
  const position = positionOf(call.node, call.scope);
  const inner: RubyScope = { file, variables: new Map(), helper: { block: call.block } };
  const { startOffset, length } = definition.location;
  const fault = file.errors.find(
    ({ location }) => location.startOffset >= startOffset && location.startOffset < startOffset + length,
  );
  if (fault) throw new PageError(syntaxError({ ...file, errors: [fault] }) as Diagnostic);
  const blockName = definition.parameters?.block?.name;
  if (blockName) inner.variables.set(blockName, call.block ? true : null);
  try {
    return run.nested(position, () => {
      bindHelperParameters(definition.parameters, call.values, inner, run.evaluate, {
        name: definition.name,
        position,
      });
      return run.evaluate(definition.body, inner, asContent);
    });
  } catch (thrown) {
    if (thrown instanceof Return && thrown.helper === inner.helper) return thrown.value;
    if (thrown instanceof PageError && !call.scope.helper && thrown.diagnostic.position.file !== position.file) {
      thrown.diagnostic.hint += ` It was called from ${describePosition(position)}.`;
    }
    throw thrown;
  }
}

function callByName(call: Invocation, run: Interpreter, asContent: boolean): Value {
  const { node, scope, block } = call;
  const helper = run.helper(node.name);
  if (helper) return callHelper(helper, call, run, asContent);
  const directive = DIRECTIVES.get(run.added.meaning(node.name));
  if (directive) return callDirective(node.name, directive, call, run, asContent);
  if (node.name === "block_given?") return scope.helper?.block !== undefined;
  const { ownVariables = {} } = run.context;
  if (Object.hasOwn(ownVariables, node.name)) return ownVariables[node.name] ?? null;
  // The block may hold more mistakes, and the links that keep the contents whole.
  block?.([], true);
  return failUnknownName(
    node.name,
    positionOf(node, scope),
    [...run.helpers.keys(), ...scope.variables.keys()],
    run.context,
  );
}

export function evaluateCall(node: Syntax.CallNode, scope: RubyScope, run: Interpreter, asContent: boolean): Value {
  const position = positionOf(node, scope);
  if (isRaise(node)) {
    const message = toText(run.evaluate(raisedMessage(node), scope)).slice(0, 500) || "Something went wrong";
    fail("raised", position, `The guide's own Ruby stopped here: ${message}.`, "Check the values that it was given.");
  }
  const ofConstant = constantMethod(node);
  if (ofConstant) {
    const value = ofConstant({ values: evaluateList(argumentsOf(node), scope, run), position, run });
    run.context.budget.spend("characters", typeof value === "string" ? value.length : 0, position);
    return value;
  }
  if (isBlockCall(node) && scope.helper?.block)
    return scope.helper.block(evaluateList(argumentsOf(node), scope, run), asContent);
  const chain = node.receiver && elementChain(node, (name) => run.helper(name) !== undefined);
  if (chain) return callElementChain(chain, node, scope, run);

  const receiver = run.evaluate(node.receiver, scope);
  if (receiver === null && node.isSafeNavigation()) return null;
  const values = evaluateList(argumentsOf(node), scope, run);
  const block = blockOf(node, scope, run);
  if (!node.receiver) return callByName({ node, scope, values, block }, run, asContent);
  return callMethod(node.name, {
    receiver,
    values,
    block: block && ((...given) => block(given, node.name === "each")),
    position: scope.file.locate(node.messageLoc ?? node.location),
    budget: run.context.budget,
  });
}
