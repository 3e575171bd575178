import type * as Yaml from "yaml";
import { fail } from "../document/diagnostics.js";
import { failLimit } from "../document/limits.js";
import { offsetLocator, type Position, type Source } from "../document/source.js";
import { load } from "../installation.js";

export interface ParsedYaml {
  value: unknown;
  /** Where the key at `path` stands; for a key that is not there, the nearest one around it. */
  positionOf(path: readonly PropertyKey[]): Position;
}

/** The yaml package compares each key with all before it. */
const MOST_LINES = 5_000;

/** MkDocs' `!ENV NAME` and `!ENV [NAME, default]`. The environment may hold secrets, so only the default counts. */
const ENV_TAGS: Yaml.Tags = [
  { tag: "!ENV", resolve: () => "" },
  { tag: "!ENV", collection: "seq", resolve: ({ items }) => (items.length > 1 ? items.at(-1) : "") },
];

/** YAML forbids tabs as indentation, but editors put them there. Text from a web page brings no-break spaces. */
export function withPlainSpaces(text: string): string {
  return text
    .replace(/^[ \t\u00a0]+/gm, (indent) => indent.replaceAll("\t", "  ").replaceAll("\u00a0", " "))
    .replace(/^( *[\w-]+)\u00a0?:\u00a0|^( *[\w-]+)\u00a0:/gm, "$1$2: ");
}

/** Undefined for what is neither. */
export function parseBoolean(given: unknown): boolean | undefined {
  if (typeof given !== "string") return undefined;
  return /^(true|yes|on)$/i.test(given) || (/^(false|no|off)$/i.test(given) ? false : undefined);
}

/**
 * Reads settings and front matter. Every scalar is text, so `title: 2024` and `language: no` mean what they say.
 * Generators let a key come twice, so their files are read as `lenient`.
 */
export function parseYaml({ file, text }: Source, manner: "strict" | "lenient" = "strict"): ParsedYaml {
  const { parseDocument, isMap, isSeq, isScalar, isNode }: typeof Yaml = load("yaml");
  const spaced = withPlainSpaces(text);
  const locate = offsetLocator({ file, text: spaced });
  if (locate(spaced.length).line > MOST_LINES) failLimit(locate(0), `${MOST_LINES} lines of YAML`);
  const document = parseDocument(spaced, {
    schema: "failsafe",
    merge: true,
    customTags: ENV_TAGS,
    prettyErrors: false,
    logLevel: "silent",
    uniqueKeys: manner === "strict",
  });
  const invalid = (offset: number, cause: string): never =>
    fail(
      "invalid-yaml",
      locate(offset),
      `This is not valid YAML: ${cause}.`,
      'Write one "key: value" a line, and put quotes around a value that holds ": " or starts with a symbol.',
    );
  const [problem] = document.errors;
  const tab = text.search(/(?<=^ *)\t/m);
  if (problem && tab !== -1 && /INDENT|IMPLICIT_KEY|MISSING_CHAR|UNEXPECTED_TOKEN/.test(problem.code)) {
    const message = `This line is indented with a tab, which was taken as two spaces, and then line ${locate(problem.pos[0]).line} is not valid YAML.`;
    fail("invalid-yaml", offsetLocator({ file, text })(tab), message, "Indent with spaces only.");
  }
  if (problem) invalid(problem.pos[0], problem.message);

  let value: unknown;
  try {
    value = document.toJS();
  } catch (thrown) {
    invalid(0, thrown instanceof Error ? thrown.message : String(thrown));
  }
  return {
    value,
    positionOf(path) {
      let offset = 0;
      let node: unknown = document.contents;
      for (const key of path) {
        if (isSeq(node)) {
          node = node.items[Number(key)];
          if (isNode(node)) offset = node.range?.[0] ?? offset;
          continue;
        }
        const pair = isMap(node) ? node.items.find((item) => isScalar(item.key) && item.key.value === key) : undefined;
        if (isNode(pair?.key)) offset = pair.key.range?.[0] ?? offset;
        node = pair?.value;
      }
      return locate(offset);
    },
  };
}
