import { wordsOf } from "../document/nodes.js";
import { withoutOwnNumber } from "../document/parts.js";
import type { Position } from "../document/source.js";
import type { Audience } from "../document/systems.js";
import type { Command, CommandOptions, Decision, Heading, Node } from "../document/tree.js";
import { BLOCK_VALUES } from "../document/vocabulary.js";
import { plainly } from "../knowledge/words.js";
import { audienceIn } from "../machine/names.js";
import { promptOf } from "../shell/prompts.js";

/** The key for what is said of the page itself. `install: text` is short for `install: {_page: text}`. */
export const WHOLE_PAGE = "_page";

/** A heading of a page, as its translations need to know it. */
export interface HeadingFacts {
  level: number;
  anchor?: string;
  /** The first command under it. */
  command?: string;
  decision?: Decision;
}

/** What a heading or a block is. Options say that a block is a command, and how it is run. */
export type Override = string | CommandOptions;

export function isForBlock(value: Override): boolean {
  return typeof value !== "string" || BLOCK_VALUES.includes(value);
}

/** What is known of a page's outline from outside it. */
export interface Hints {
  /** From site.yml: by a heading's text or anchor, or a block's first line. */
  overrides?: Record<string, Override>;
  /** From site.yml, by tool. */
  versions?: Record<string, { atLeast?: string; atMost?: string }>;
  /** The headings of the page that this one translates. */
  original?: HeadingFacts[];
}

export function keyOf(text: string): string {
  return plainly(text.normalize())
    .replaceAll("`", "")
    .replace(/^#(?=\S)/, "");
}

export function firstLineOf(text: string): string {
  return text.trim().split("\n", 1)[0] ?? "";
}

/** What site.yml may call a block. */
export function blockKey(text: string): string {
  const line = firstLineOf(text);
  return line.slice(promptOf(line)?.text.length);
}

export function keyInTurn(key: string, turn: number): string {
  return `${key} (${turn})`;
}

export function inTurn<Block extends Node>(block: Block, turn = 1): Block {
  return turn > 1 ? { ...block, turn } : block;
}

export function withOptions(command: Command, options: CommandOptions): Command {
  return { ...command, ...options, run: options.run ? { ...command.run, ...options.run } : command.run };
}

/** The author's word on each heading and block. It remembers which keys were used. */
export class Overrides {
  readonly used = new Set<string>();
  private readonly entries: [key: string, value: Override][];

  private readonly turns = new Map<string, Map<Position, number>>();

  constructor(
    overrides: Hints["overrides"] = {},
    /** False where the author has turned guessing off. */
    readonly mayGuess = true,
  ) {
    this.entries = Object.entries(overrides);
  }

  callsPageText(mark?: string): boolean {
    return /\btext\b/.test(String(this.find([WHOLE_PAGE], (value) => typeof value === "string") ?? mark));
  }

  /** site.yml has the last word, so that the review can correct a mark too. */
  ofHeading(heading: Heading): string | undefined {
    return this.inSettings(heading) ?? heading.mark;
  }

  inSettings(heading: Heading): string | undefined {
    if (this.entries.length === 0) return undefined;
    const title = wordsOf(heading);
    const { id = title } = heading.attributes;
    const names = [title, withoutOwnNumber(title), title.replace(/:$/, ""), id];
    // `#macos` names the one heading with that anchor, where `macOS` names all with that title.
    const isAnchor = (key: string): boolean => /^#\S/.test(key) && key !== title;
    const own = this.find([id], (value, key) => isAnchor(key) && !isForBlock(value));
    return (own ?? this.find(names, (value, key) => !isAnchor(key) && !isForBlock(value))) as string | undefined;
  }

  /** Whom a heading is for, if its author has said: an audience, or null for everyone. */
  audienceOf(heading: Heading): Audience | null | undefined {
    const words = this.ofHeading(heading)?.split(" ") ?? [];
    return audienceIn(words) ?? (words.includes("text") || words.includes("everyone") ? null : undefined);
  }

  /** `npm test (2)` names the second block that starts so, and `npm test` all of them. Inline code has no turn. */
  ofBlock(text: string, position?: Position): { given?: Override; turn?: number } {
    const key = blockKey(text);
    const turn = position && this.turnOf(key, position);
    if (this.entries.length === 0) return { turn };
    const names = [firstLineOf(text), key];
    const own =
      turn &&
      this.find(
        names.map((name) => keyInTurn(name, turn)),
        isForBlock,
      );
    const common = this.find(names, isForBlock);
    return { given: own || common, turn };
  }

  private turnOf(key: string, position: Position): number {
    const turns = this.turns.get(key) ?? new Map<Position, number>();
    this.turns.set(key, turns);
    if (!turns.has(position)) turns.set(position, turns.size + 1);
    return turns.get(position) as number;
  }

  private find(names: string[], suits: (value: Override, key: string) => boolean): Override | undefined {
    const keys = names.map(keyOf);
    const [key, value] = this.entries.find(([one, given]) => suits(given, one) && keys.includes(keyOf(one))) ?? [];
    if (key !== undefined) this.used.add(key);
    return value;
  }
}
