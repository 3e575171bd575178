import { fail } from "../../document/diagnostics.js";
import type { Source } from "../../document/source.js";
import type { PageFacts } from "../../document/tree.js";
import { parseSystems } from "../page-systems.js";
import { parseYaml } from "../yaml.js";

/** A page may also start with a rule, so the block must open with a key, a comment or nothing. */
const FRONT_MATTER = /^---[ \t]*\n(?=(?:[ \t]*\n|#[^\n]*\n){0,50}(?:["']?[\w-]+["']?[ \t]*:(?:\s|$))|---)/;
const END = /^(?:---|\.\.\.)[ \t]*$/m;

/** The usual case, in forms that YAML reads as they stand. Its parser would add a third to reading the page. */
const ONLY_A_TITLE = /^\ntitle: (?:([\p{L}\p{N}][^\n:#]*)|"([^\n"\\]+)")\n$/u;

/** The facts in a page's front matter, and its text with those lines left blank, so that positions hold. */
export function splitFrontMatter({ file, text }: Source): { facts: PageFacts; body: string } {
  const start = FRONT_MATTER.exec(text)?.[0].length;
  const end = start === undefined ? null : END.exec(text.slice(start));
  if (start === undefined || !end) return { facts: {}, body: text };

  const yaml = `\n${text.slice(start, start + end.index)}`;
  const body = yaml.replace(/[^\n]+/g, "") + text.slice(start + end.index + end[0].length);
  const title = ONLY_A_TITLE.exec(yaml)?.slice(1).find(Boolean)?.trim();
  if (title) return { facts: { title }, body };
  const { value, positionOf } = parseYaml({ file, text: yaml });
  const entries = (value ?? {}) as Record<string, unknown>;
  const textOf = (key: string, given = entries[key]): string | undefined => {
    if (given === undefined || typeof given === "string") return given;
    return fail("front-matter", positionOf([key]), `"${key}" must be text.`, `Write it as ${key}: "…".`);
  };
  const systemNames = [entries.os ?? []].flat().flatMap((name) => textOf("os", name)?.match(/[^\s,]+/g) ?? []);
  return {
    facts: {
      title: textOf("title") || undefined,
      description: textOf("description"),
      systems: entries.os === undefined ? undefined : parseSystems(systemNames, positionOf(["os"])),
    },
    body,
  };
}
