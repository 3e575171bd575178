import { fail } from "./diagnostics.js";
import type { Position } from "./source.js";

/** What one page may use. docs/security.md states these figures. */
export const LIMITS = {
  fileBytes: 2 * 1024 * 1024,
  /** Its pictures are inside it. */
  notebookBytes: 12 * 1024 * 1024,
  /** A Markdown file with the pictures that stand in it. Its other text has the limit of any file. */
  illustratedBytes: 40 * 1024 * 1024,
  nesting: 100,
  /** One level in the source can be several in the tree: a table is also a body, a row and a cell. */
  treeDepth: 500,
  errors: 100,
  inclusions: 5_000,
  steps: 1_000_000,
  nodes: 250_000,
  characters: 16_000_000,
  outputBytes: 16 * 1024 * 1024,
} as const;

/** The longest that `verify` may be told to wait for a command. */
export const MOST_TIMEOUT_SECONDS = 86_400;

const METERED = {
  inclusions: "inserts and templates",
  steps: "evaluation steps",
  nodes: "elements",
  characters: "characters of text",
} as const;

export function failLimit(position: Position, what: string): never {
  return fail("limit", position, `This page is past the limit of ${what}.`, "Split it, or remove what repeats.");
}

export function failNesting(position: Position): never {
  return fail(
    "limit",
    position,
    `This is nested past the limit of ${LIMITS.nesting} levels.`,
    "Look for something that is never closed, or that calls itself.",
  );
}

export function checkNesting(depth: number, position: Position): void {
  if (depth > LIMITS.nesting) failNesting(position);
}

/** Counts what one page uses while it is read, across all its partials and templates. */
export class Budget {
  private readonly spent = { inclusions: 0, steps: 0, nodes: 0, characters: 0 };

  spend(resource: keyof typeof METERED, amount: number, position: Position): void {
    this.spent[resource] += amount;
    if (this.spent[resource] > LIMITS[resource]) {
      failLimit(position, `${LIMITS[resource].toLocaleString("en")} ${METERED[resource]}`);
    }
  }
}
