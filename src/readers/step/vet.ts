import { nameSet } from "../../document/html-names.js";
import { elementChain, isBlockCall, isRaise, raisedMessage } from "./calls.js";
import { constantMethod } from "./constant-methods.js";
import { DIRECTIVES, failUnknownName } from "./directives/index.js";
import { EXPRESSIONS } from "./expressions.js";
import type { Interpreter } from "./interpreter.js";
import { failUnknownMethod, isMethod } from "./methods.js";
import { is, type RubyFile, type Syntax } from "./prism.js";
import { failUnsupported } from "./syntax-errors.js";

/** Syntax that means something only as a part of an expression. */
const PARTS = nameSet(`
  ArgumentsNode AssocNode AssocSplatNode BlockArgumentNode BlockNode BlockParameterNode BlockParametersNode
  KeywordRestParameterNode OptionalKeywordParameterNode OptionalParameterNode ParametersNode ProgramNode
  RequiredKeywordParameterNode RequiredParameterNode RestParameterNode SplatNode WhenNode`);

/** Finds what StepFiles do not understand, also in branches and helpers that never ran. */
export function vet(file: RubyFile, run: Interpreter): void {
  const { attempt } = run;
  const isHelper = (name: string): boolean =>
    run.helpers.has(name) || run.added.helper(run.added.meaning(name), file.source.file) !== undefined;
  const checkCall = (node: Syntax.CallNode): void => {
    const { name, receiver } = node;
    if (receiver && !isMethod(name) && !isBlockCall(node) && !is(receiver, "ConstantReadNode")) {
      failUnknownMethod(name, file.locate(node.messageLoc ?? node.location));
    }
    const isValue = name === "block_given?" || Object.hasOwn(run.context.ownVariables ?? {}, name);
    if (!receiver && !DIRECTIVES.has(run.added.meaning(name)) && !isHelper(name) && !isValue) {
      failUnknownName(name, file.locate(node.location), run.helpers.keys(), run.context);
    }
  };

  const pending: (Syntax.Node | null)[] = [file.program];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (node === null) continue;
    let children: (Syntax.Node | null)[] = node.childNodes();
    const syntax = node;
    const kind = node.constructor.name;
    if (is(syntax, "CallNode")) {
      const chain = syntax.receiver && elementChain(syntax, isHelper);
      if (isRaise(syntax)) children = [raisedMessage(syntax)];
      else if (constantMethod(syntax)) children = [syntax.arguments_];
      else if (chain) children = chain.flatMap((link) => [link.arguments_, link.block]);
      else attempt(() => checkCall(syntax));
    } else if (
      is(syntax, "ConstantReadNode")
        ? !run.added.constant(syntax.name)
        : !Object.hasOwn(EXPRESSIONS, kind) && !PARTS.has(kind)
    ) {
      attempt(() => failUnsupported(syntax, file.locate(syntax.location)));
      continue;
    }
    for (const child of children) pending.push(child);
  }
}
