import type { Variables } from "../context.js";

/** `a == "b"`, `a contains "b"` */
const COMPARISON = /^(.+?)\s*(==|!=|<>|\bcontains\b)\s*(.+)$/;

const LITERAL = /^(?:"([^"]*)"|'([^']*)'|(\d[\d.]*|true|false))$/;

/** A text in quotes, a number, or a variable such as `site.versions["ruby"]`. */
export function operandValue(written: string, variables: Variables): unknown {
  const literal = LITERAL.exec(written);
  if (literal) return literal[1] ?? literal[2] ?? literal[3];
  if (!/^[\w$-]+(\.[\w-]+|\[["']?[\w-]+["']?\])*$/.test(written)) return undefined;
  let value: unknown = variables;
  for (const name of written.match(/[\w$-]+/g) ?? []) {
    value = value instanceof Object && Object.hasOwn(value, name) ? (value as Variables)[name] : undefined;
  }
  return value;
}

function test(written: string, variables: Variables): boolean | undefined {
  const [, left = written, operator, right = ""] = COMPARISON.exec(written) ?? [];
  const isDefined = Object.hasOwn(variables, /^[\w$-]*/.exec(left)?.[0] ?? "") && !/\s/.test(left);
  if (!isDefined && !LITERAL.test(left) && !/^(nil|null)$/.test(left)) return undefined;
  const value = operandValue(left, variables);
  const other = operandValue(right, variables);
  if (!operator) return value !== undefined && value !== "false" && value !== "";
  if (operator !== "contains") return (value === other) === (operator === "==");
  return (typeof value === "string" || Array.isArray(value)) && value.includes(String(other));
}

/** Whether a Liquid or Nunjucks condition holds. Undefined if it asks about something that the guide does not define. */
export function holds(condition: string, variables: Variables): boolean | undefined {
  if (condition.startsWith("not ")) {
    const inner = holds(condition.replace(/^(not )+/, ""), variables);
    return inner === undefined ? undefined : !inner;
  }
  const groups = condition
    .split(/\sor\s/)
    .map((group) => group.split(/\sand\s/).map((one) => test(one.trim(), variables)));
  if (groups.some((group) => group.every(Boolean))) return true;
  return groups.every((group) => group.includes(false)) ? false : undefined;
}
