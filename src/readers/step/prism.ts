import type { ParseResult } from "@ruby/prism/src/deserialize.js";
import type * as Syntax from "@ruby/prism/src/nodes.js";
import { failNesting } from "../../document/limits.js";
import { lastAtOrBelow, type Position, type Source } from "../../document/source.js";
import { tryParse } from "./prism-instance.js";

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
  const locate = (startOffset: number): Position => {
    const index = lastAtOrBelow(starts, startOffset);
    const start = starts[index] ?? 0;
    // Decoding a huge line for each call on it would take quadratic time.
    const width = startOffset - start > 2000 ? startOffset - start : bytes.toString("utf8", start, startOffset).length;
    return { file, line: index + 1, column: width + 1 };
  };
  // A helper's statements are located each time that they run.
  const known = new Map<number, Position>();
  return ({ startOffset }) => {
    const position = known.get(startOffset) ?? locate(startOffset);
    known.set(startOffset, position);
    return position;
  };
}

export function parseRuby(source: Source): RubyFile {
  const lines = source.text.split("\n");
  const result = tryParse(source.text) ?? failNesting(likelyDeepest(source, lines));
  return { source, lines, program: result.value, errors: result.errors, locate: byteLocator(source, lines) };
}
