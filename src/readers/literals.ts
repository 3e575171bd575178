// The plain data in JavaScript or TypeScript. Its syntax tree is only looked at, and nothing is run.

import type * as Babel from "@babel/parser";
import { fail } from "../document/diagnostics.js";
import { LIMITS } from "../document/limits.js";
import type { Source } from "../document/source.js";
import { load } from "../installation.js";

type Statement = ReturnType<typeof Babel.parse>["program"]["body"][number];
type Expression = ReturnType<typeof Babel.parseExpression>;
type ScriptSyntax = Statement | Expression | { type: "other" };

export interface Literals {
  /** Its default export. Every scalar is text, as in YAML, and whatever would have to be run is undefined. */
  value: unknown;
  /** Its constants, by name. */
  named: Map<string, unknown>;
}

/** The data in the file that a path such as `./sidebar` names. */
export type OpenImport = (specifier: string) => Literals | undefined;

/** Constants that name each other could otherwise make a small file stand for a huge value. */
const MOST_STEPS = 200_000;

class Evaluator {
  readonly bindings = new Map<string, ScriptSyntax>();
  /** Each gives what the file imports under that name. */
  readonly imports = new Map<string, () => unknown>();
  private steps = 0;

  constructor(readonly open: OpenImport) {}

  valueOf(given: unknown, depth = 0): unknown {
    const node = given as ScriptSyntax | null | undefined;
    if (!node || ++this.steps > MOST_STEPS || depth > LIMITS.nesting) return undefined;
    const inner = (other: unknown): unknown => this.valueOf(other, depth + 1);
    switch (node.type) {
      case "StringLiteral":
      case "NumericLiteral":
      case "BooleanLiteral":
        return String(node.value);
      case "TemplateLiteral": {
        const parts = node.quasis.flatMap(({ value }, at) =>
          at > 0 ? [inner(node.expressions[at - 1]), value.cooked] : value.cooked,
        );
        return parts.every((part) => typeof part === "string") ? parts.join("") : undefined;
      }
      case "ArrayExpression":
        return node.elements.flatMap((one) =>
          one?.type === "SpreadElement" ? (inner(one.argument) ?? [undefined]) : [inner(one)],
        );
      case "ObjectExpression":
        return Object.fromEntries(
          node.properties.flatMap((one) => {
            if (one.type === "SpreadElement") return Object.entries(Object(inner(one.argument)));
            const key = one.key.type === "Identifier" && !one.computed ? one.key.name : inner(one.key);
            return one.type === "ObjectProperty" ? [[key, inner(one.value)]] : [];
          }),
        );
      case "Identifier":
        return this.imports.has(node.name) ? this.imports.get(node.name)?.() : inner(this.bindings.get(node.name));
      case "TSAsExpression":
      case "TSSatisfiesExpression":
        return inner(node.expression);
      case "CallExpression":
        if (node.callee.type === "Identifier" && node.callee.name === "require")
          return this.open(String(inner(node.arguments[0])))?.value;
        // `defineConfig({…})` stands for what it is given, and `sidebar()` for the literal that it returns.
        return /^(ObjectExpression|Identifier|CallExpression|TS.*|)$/.test(node.arguments[0]?.type ?? "")
          ? inner(node.arguments[0] ?? node.callee)
          : undefined;
      case "FunctionDeclaration":
      case "ArrowFunctionExpression":
        return inner(node.body);
      case "BlockStatement":
        return inner(node.body.find((one) => one.type === "ReturnStatement")?.argument);
      default:
        return undefined;
    }
  }
}

function statementsOf({ file, text }: Source): Statement[] {
  const { parse }: typeof Babel = load("@babel/parser");
  try {
    return parse(text, {
      sourceType: "unambiguous",
      plugins: /\.[cm]?ts$/.test(file) ? ["typescript"] : ["typescript", "jsx"],
      errorRecovery: true,
    }).program.body;
  } catch (thrown) {
    const { message, loc = { line: 1, column: 0 } } = thrown as Error & { loc?: { line: number; column: number } };
    return fail(
      "invalid-setting",
      { file, line: loc.line, column: loc.column + 1 },
      `This is not valid JavaScript: ${message}.`,
      "Check its syntax.",
    );
  }
}

function noteImports(
  { specifiers, source }: Extract<Statement, { type: "ImportDeclaration" }>,
  { imports, open }: Evaluator,
): void {
  for (const one of specifiers) {
    const name = one.type === "ImportSpecifier" && one.imported.type === "Identifier" ? one.imported.name : undefined;
    imports.set(one.local.name, () => (name ? open(source.value)?.named.get(name) : open(source.value)?.value));
  }
}

export function readLiterals(source: Source, open: OpenImport = () => undefined): Literals {
  const evaluator = new Evaluator(open);
  let exported: unknown;
  for (const outer of statementsOf(source)) {
    const statement = (outer.type === "ExportNamedDeclaration" && outer.declaration) || outer;
    if (statement.type === "FunctionDeclaration" && statement.id) evaluator.bindings.set(statement.id.name, statement);
    for (const { id, init } of statement.type === "VariableDeclaration" ? statement.declarations : []) {
      if (id.type === "Identifier" && init) evaluator.bindings.set(id.name, init as Expression);
    }
    if (statement.type === "ImportDeclaration") noteImports(statement, evaluator);
    if (statement.type === "ExportDefaultDeclaration") exported = statement.declaration;
    const assignment =
      statement.type === "ExpressionStatement" &&
      statement.expression.type === "AssignmentExpression" &&
      statement.expression;
    if (assignment && source.text.slice(assignment.left.start ?? 0, assignment.left.end ?? 0) === "module.exports")
      exported = assignment.right;
  }
  const value = evaluator.valueOf(exported);
  return { value, named: new Map(Array.from(evaluator.bindings, ([name, node]) => [name, evaluator.valueOf(node)])) };
}
