import { readFileSync } from "node:fs";
import type { ParseResult } from "@ruby/prism/src/deserialize.js";
import type * as Syntax from "@ruby/prism/src/nodes.js";
import { failNesting } from "../../document/limits.js";
import { lastAtOrBelow, type Position, type Source } from "../../document/source.js";
import { load, once } from "../../installation.js";

export type { Syntax };

/** Prism's node classes by name. They are told apart by name, so that Prism loads only when a StepFile is read. */
export type SyntaxNodes = { [Name in keyof typeof Syntax]: InstanceType<(typeof Syntax)[Name]> };

export function is<Name extends keyof SyntaxNodes>(node: unknown, name: Name): node is SyntaxNodes[Name] {
  return node instanceof Object && node.constructor.name === name;
}

export interface RubyFile {
  source: Source;
  lines: string[];
  program: Syntax.ProgramNode;
  errors: ParseResult["errors"];
  locate(location: { startOffset: number }): Position;
}

interface PrismExports extends WebAssembly.Exports {
  memory: WebAssembly.Memory;
  __stack_low: WebAssembly.Global;
  _initialize(): void;
}

const compiled = once(() => new WebAssembly.Module(readFileSync(load.resolve("@ruby/prism/src/prism.wasm"))));
const WASI_NOT_SUPPORTED = 52;
const STACK_GUARD_BYTES = 2048;
/** Parsing leaves nothing behind in an instance, so all apps in a process can share one. */
let instance: PrismExports | undefined;

/** Prism needs nothing of the machine. Refusing every system call also avoids node:wasi and its warning. */
function instantiate(): PrismExports {
  const calls = WebAssembly.Module.imports(compiled()).map(({ name }) => [name, () => WASI_NOT_SUPPORTED]);
  const made = new WebAssembly.Instance(compiled(), { wasi_snapshot_preview1: Object.fromEntries(calls) });
  const prism = made.exports as PrismExports;
  prism._initialize();
  return prism;
}

/** Deep nesting runs Prism's stack into its own tables, at first without a trap. The stack's far end shows it. */
function stackOverflowed(prism: PrismExports): boolean {
  return new Uint32Array(prism.memory.buffer, prism.__stack_low.value, STACK_GUARD_BYTES / 4).some(Boolean);
}

function tryParse(text: string): ParseResult | undefined {
  const { parsePrism }: typeof import("@ruby/prism/src/parsePrism.js") = load("@ruby/prism/src/parsePrism.js");
  const prism = instance ?? instantiate();
  instance = undefined;
  try {
    // The text is UTF-8 by now, whatever a magic comment says that the file was.
    const result = parsePrism(prism, text.replace(/^((?:#!.*\n)?\s?#.{0,80}?cod)ing/i, "$1___"));
    if (stackOverflowed(prism)) return undefined;
    instance = prism;
    return result;
  } catch (thrown) {
    if (thrown instanceof WebAssembly.RuntimeError || thrown instanceof RangeError) return undefined;
    throw thrown;
  }
}

/** Where the nesting is deepest, at a guess, for a file too deep to parse. */
function likelyDeepest({ file }: Source, lines: string[]): Position {
  let depth = 0;
  const index = lines.findIndex((line) => {
    depth += (line.match(/\b(do|if|def)\b|[[({]/g)?.length ?? 0) - (line.match(/\bend\b|[\])}]/g)?.length ?? 0);
    return depth > 100;
  });
  return { file, line: Math.max(index, 0) + 1, column: 1 };
}

/** Prism counts bytes, and people count characters. */
function byteLocator({ file, text }: Source, lines: string[]): RubyFile["locate"] {
  const bytes = Buffer.from(text);
  const starts = [0];
  for (const line of lines.slice(0, -1)) starts.push((starts.at(-1) ?? 0) + Buffer.byteLength(line) + 1);
  return ({ startOffset }) => {
    const index = lastAtOrBelow(starts, startOffset);
    const start = starts[index] ?? 0;
    // Decoding a huge line for each call on it would take quadratic time.
    const width = startOffset - start > 2000 ? startOffset - start : bytes.toString("utf8", start, startOffset).length;
    return { file, line: index + 1, column: width + 1 };
  };
}

export function parseRuby(source: Source): RubyFile {
  const lines = source.text.split("\n");
  const result = tryParse(source.text) ?? failNesting(likelyDeepest(source, lines));
  return { source, lines, program: result.value, errors: result.errors, locate: byteLocator(source, lines) };
}
