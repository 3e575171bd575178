// The plain data in a Python file such as Sphinx's conf.py. Nothing is run.
import { LIMITS } from "../document/limits.js";
import type { Variables } from "./context.js";

const STRING = /([rRuUfF]{0,2})("""[\s\S]*?"""|'''[\s\S]*?'''|"(?:\\[\s\S]|[^"\\\n])*"|'(?:\\[\s\S]|[^'\\\n])*')/;
const TOKEN = new RegExp(`#.*|\\\\\\n|${STRING.source}|[\\w.]+|\\n[ \\t]*|\\S`, "g");
const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };
/** Names that stand for each other could otherwise make a small file stand for a huge value. */
const LONGEST_TEXT = 100_000;
const MOST_ITEMS = 1000;

/** Each statement's tokens. One that is indented stands under a condition or in a function, and starts with its indentation. */
function statementsOf(source: string): string[][] {
  const statements: string[][] = [[]];
  let depth = 0;
  for (const [token] of source.matchAll(TOKEN)) {
    if ("([{".includes(token)) depth++;
    if (")]}".includes(token)) depth = Math.max(0, depth - 1);
    if (token.startsWith("\n") && depth === 0) statements.push(token === "\n" ? [] : [" "]);
    else if (!/^[#\\\n]/.test(token)) statements.at(-1)?.push(token);
  }
  return statements;
}

/** Cuts tokens at each `sign` that is in no brackets. */
function splitAt(tokens: string[], sign: string): string[][] {
  const parts: string[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    depth += Number("([{".includes(token)) - Number(")]}".includes(token));
    if (token === sign && depth === 0) parts.push([]);
    else parts.at(-1)?.push(token);
  }
  return parts.filter((part) => part.length > 0);
}

function textOf(token: string, named: Variables): string | undefined {
  const [whole, prefix = "", quoted = ""] = STRING.exec(token) ?? [];
  if (whole !== token) return undefined;
  const quotes = /^("""|''')/.test(quoted) ? 3 : 1;
  const inside = quoted.slice(quotes, -quotes);
  const text = /r/i.test(prefix)
    ? inside
    : inside.replace(/\\([n\n"'\\])/g, (_, sign) => (sign === "n" ? "\n" : sign.trim()));
  const filled = (blank: string, name: string): string =>
    typeof named[name] === "string" ? named[name].slice(0, 1000) : blank;
  return /f/i.test(prefix) ? text.replace(/\{(\w+)\}/g, filled) : text;
}

/** Every scalar is text, as in YAML. Whatever would have to be run is undefined. */
function literalOf(tokens: string[], named: Variables, depth = 0): unknown {
  const inner = (part: string[] = []): unknown =>
    depth < LIMITS.nesting ? literalOf(part, named, depth + 1) : undefined;
  const [first = "", ...rest] = tokens;
  const terms = splitAt(tokens, "+");
  const lists = terms.length > 1 ? terms.map(inner) : [];
  if (lists.some(Array.isArray)) return lists.flat().slice(0, MOST_ITEMS);
  if (terms.length === 1 && CLOSERS[first] === rest.at(-1) && rest.length > 0) {
    const items = splitAt(rest.slice(0, -1), ",");
    if (first === "{") return Object.fromEntries(items.map((item) => splitAt(item, ":").map(inner)));
    return first === "(" && items.length === 1 && rest.at(-2) !== "," ? inner(items[0]) : items.map(inner);
  }
  if (rest.length === 0 && /^(\d|True$|False$)/.test(first)) return first.toLowerCase();
  if (rest.length === 0 && (typeof named[first] === "string" || (Array.isArray(named[first]) && depth < 2)))
    return named[first];
  const texts = terms.length > 1 ? terms.map(inner) : tokens.map((token) => textOf(token, named));
  const isText = texts.length > 0 && texts.length < 1000 && texts.every((one) => typeof one === "string");
  return isText ? texts.join("").slice(0, LONGEST_TEXT) : undefined;
}

/** `a += […]`, `a.append(…)`, `a.extend(…)` and `tags.add(…)`: the list's name, and the tokens of what it gains. */
function additionIn([first = "", ...rest]: string[]): [name: string, gained: string[]] | undefined {
  const [, name] = /^(\w+)\.(?:append|extend|add)$/.exec(first) ?? [];
  if (name) return [name, rest];
  return rest[0] === "+" && rest[1] === "=" ? [first, rest.slice(2)] : undefined;
}

/**
 * What a file assigns at its top level, by name. A list of patterns also gains what it is given under a condition,
 * since that may hold.
 */
export function readPythonLiterals(source: string): Variables {
  const named: Variables = Object.create(null);
  const add = (name: string, gained: string[]): void => {
    const earlier = name in named ? named[name] : [];
    const value = literalOf(gained, named);
    const isText = typeof earlier === "string";
    named[name] = isText
      ? `${earlier}${value ?? ""}`.slice(0, LONGEST_TEXT)
      : [earlier, value].flat().slice(0, MOST_ITEMS);
  };
  for (const statement of statementsOf(source)) {
    const isNested = /^(?: |if|else|elif|for|try)$/.test(statement[0] ?? "");
    const at = isNested ? statement.findIndex((token) => /^exclude_patterns\b/.test(token)) : 0;
    const [list, gained] = additionIn(at === -1 ? [] : statement.slice(at)) ?? [];
    const parts = splitAt(statement, "=");
    if (list && gained) add(list, gained);
    else if (isNested && at !== -1 && statement[at + 1] === "=") add("exclude_patterns", statement.slice(at + 2));
    else {
      const value = literalOf(parts.at(-1) ?? [], named);
      for (const [name = "", ...others] of parts.slice(0, -1)) if (others.length === 0) named[name] = value;
    }
  }
  return { ...named };
}
