import { fail } from "../../document/diagnostics.js";
import { dedent } from "../../document/indentation.js";
import type { Budget } from "../../document/limits.js";
import type { Position } from "../../document/source.js";
import { didYouMean } from "../../document/suggest.js";
import { load } from "../../installation.js";
import { describe, Float, Hash, Html, inspect, isTruthy, RubySymbol, toText, type Value } from "./values.js";

export interface MethodCall {
  receiver: Value;
  values: Value[];
  block?: (...values: Value[]) => Value;
  position: Position;
  budget: Budget;
}

/** A method gives undefined when it does not apply to these values. */
type Method = [mostArguments: number, run: (call: MethodCall) => Value | undefined];

function numberOf(value: Value | undefined): number | undefined {
  return value instanceof Float ? value.value : typeof value === "number" ? value : undefined;
}

function onText(change: (text: string) => string): Method {
  return [0, ({ receiver }) => (isTextual(receiver) ? change(toText(receiver)) : undefined)];
}

function isTextual(value: Value | undefined): value is string | RubySymbol | Html {
  return typeof value === "string" || value instanceof RubySymbol || value instanceof Html;
}

function areEqual({ receiver, values: [other = null], budget, position }: MethodCall): boolean {
  const [left, right] = [receiver, other].map((value) => inspect(numberOf(value) ?? value));
  budget.spend("steps", (left?.length ?? 0) + (right?.length ?? 0), position);
  return left === right;
}

function add({ receiver, values: [other] }: MethodCall): Value | undefined {
  if (isTextual(receiver) && isTextual(other)) {
    const joined = toText(receiver) + toText(other);
    return receiver instanceof Html ? new Html(() => joined) : joined;
  }
  if (Array.isArray(receiver) && Array.isArray(other)) return receiver.concat(other);
  const left = numberOf(receiver);
  const right = numberOf(other);
  if (left === undefined || right === undefined) return undefined;
  return receiver instanceof Float || other instanceof Float ? new Float(left + right) : left + right;
}

/** Some guides start with `---`, which to Ruby negates the first directive's nil three times. */
function negate({ receiver }: MethodCall): Value | undefined {
  if (typeof receiver === "number") return -receiver;
  return receiver === null || isTextual(receiver) ? receiver : undefined;
}

function lookUp({ receiver, values: [key = null, length] }: MethodCall): Value | undefined {
  if (receiver instanceof Hash) return receiver.get(key) ?? null;
  if (typeof key !== "number" || (typeof receiver !== "string" && !Array.isArray(receiver))) return undefined;
  if (length === undefined) return receiver.at(key) ?? null;
  return typeof length === "number" ? receiver.slice(key).slice(0, length) : undefined;
}

function fetch({ receiver, values: [key = null, fallback], block, position }: MethodCall): Value | undefined {
  if (!(receiver instanceof Hash) && !(Array.isArray(receiver) && typeof key === "number")) return undefined;
  const found = receiver instanceof Hash ? receiver.get(key) : receiver.at(key as number);
  if (found !== undefined) return found;
  if (block) return block(key);
  if (fallback !== undefined) return fallback;
  const keys = receiver instanceof Hash ? receiver.entries().map(([known]) => inspect(known)) : [];
  const hint = didYouMean(inspect(key), keys, "Add it, or give fetch a default as its second argument.");
  return fail("missing-key", position, `fetch found no ${inspect(key)}.`, hint);
}

function map({ receiver, block }: MethodCall): Value[] | undefined {
  const items = receiver instanceof Hash ? receiver.entries() : receiver;
  return block && Array.isArray(items) ? items.map((item) => block(item)) : undefined;
}

function joinValues(items: Value[], separator: string, budget: Budget, position: Position): string {
  budget.spend("steps", items.length, position);
  return items
    .map((item) => {
      const text = Array.isArray(item) ? joinValues(item, separator, budget, position) : toText(item);
      budget.spend("characters", text.length + separator.length, position);
      return text;
    })
    .join(separator);
}

function chomp({ receiver, values: [ending] }: MethodCall): Value | undefined {
  if (typeof receiver !== "string") return undefined;
  if (typeof ending !== "string") return receiver.replace(/\r?\n$/, "");
  return ending && receiver.endsWith(ending) ? receiver.slice(0, -ending.length) : receiver;
}

function merge({ receiver, values: [other], budget, position }: MethodCall): Value | undefined {
  if (!(receiver instanceof Hash && other instanceof Hash)) return undefined;
  const merged = new Hash();
  const pairs = [...receiver.entries(), ...other.entries()];
  budget.spend("steps", pairs.length, position);
  for (const [key, value] of pairs) merged.set(key, value);
  return merged;
}

function onList(pick: (items: Value[]) => Value | undefined): Method {
  return [0, ({ receiver }) => (Array.isArray(receiver) ? (pick(receiver) ?? null) : undefined)];
}

function split({ receiver, values: [separator] }: MethodCall): Value | undefined {
  if (typeof receiver !== "string") return undefined;
  return typeof separator === "string" ? receiver.split(separator) : (receiver.match(/\S+/g) ?? []);
}

const METHODS: Record<string, Method> = {
  "==": [1, areEqual],
  "!=": [1, (call) => !areEqual(call)],
  "!": [0, ({ receiver }) => !isTruthy(receiver)],
  "+": [1, add],
  "-@": [0, negate],
  "[]": [2, lookUp],
  fetch: [2, fetch],
  delete: [1, ({ receiver, values: [key = null] }) => (receiver instanceof Hash ? receiver.delete(key) : undefined)],
  merge: [1, merge],
  split: [1, split],
  first: onList((items) => items[0]),
  last: onList((items) => items.at(-1)),
  compact: onList((items) => items.filter((item) => item !== null)),
  "nil?": [0, ({ receiver }) => receiver === null],
  each: [0, (call) => map(call) && call.receiver],
  map: [0, map],
  join: [
    1,
    ({ receiver, values: [separator = null], budget, position }) =>
      Array.isArray(receiver) ? joinValues(receiver, toText(separator), budget, position) : undefined,
  ],
  strip: onText((text) => text.trim()),
  chomp: [1, chomp],
  upcase: onText((text) => text.toUpperCase()),
  downcase: onText((text) => text.toLowerCase()),
  capitalize: onText((text) => text.charAt(0).toUpperCase() + text.slice(1).toLowerCase()),
  strip_heredoc: onText(dedent),
  to_s: [0, ({ receiver }) => toText(receiver)],
  // In UTC, so that every machine shows the same page.
  strftime: [
    1,
    ({ receiver, values: [format] }) =>
      receiver instanceof Date && typeof format === "string" ? load("strftime").utc()(format, receiver) : undefined,
  ],
};

export function isMethod(name: string): boolean {
  return Object.hasOwn(METHODS, name);
}

export function failUnknownMethod(name: string, position: Position): never {
  const names = Object.keys(METHODS).filter((known) => /^\w/.test(known));
  const hint = didYouMean(name, names, `The methods are ${names.join(", ")}, +, [] and ==.`);
  return fail("unknown-method", position, `StepFiles have no method "${name}".`, hint);
}

export function callMethod(name: string, call: MethodCall): Value {
  const { receiver, values, block, position, budget } = call;
  const [mostArguments, run] = (isMethod(name) && METHODS[name]) || failUnknownMethod(name, position);
  const takesBlock = name === "each" || name === "map" || name === "fetch";
  const result = values.length <= mostArguments && (takesBlock || !block) ? run(call) : undefined;
  if (result === undefined) {
    const given = [...values.map(describe), ...(block ? ["a block"] : [])].join(" and ");
    const message = `"${name}" cannot be used on ${describe(receiver)}${given && ` with ${given}`}.`;
    return fail("wrong-value", position, message, "Check the values; to_s turns any of them into text.");
  }
  if (typeof result === "string") budget.spend("characters", result.length, position);
  else if (Array.isArray(result)) budget.spend("steps", result.length, position);
  return result;
}
