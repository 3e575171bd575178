import { type Diagnostic, fail, warning } from "../../document/diagnostics.js";
import type { PageFacts } from "../../document/document.js";
import { type Position, type Source, startOf } from "../../document/source.js";
import type { Variables } from "../context.js";
import { parseSteps } from "../page-steps.js";
import { parseSystems } from "../page-systems.js";
import { parseToml } from "../toml.js";
import { type ParsedYaml, parseBoolean, parseYaml } from "../yaml.js";
import { operandValue } from "./conditions.js";
export interface FrontMatter {
  facts: PageFacts;
  /** All its keys, for the page's variables. */
  entries: Variables;
  /** The page's text with those lines left blank, so that positions hold. */
  body: string;
}

/** A page may also start with a rule, so the block must open with a key, a comment or nothing. */
const YAML_START = /^\s{0,99}?^---[ \t]*\n(?=(?:[ \t]*\n|#[^\n]*\n){0,50}(?:["']?[\w-]+["']?[ \t]*:(?:\s|$))|---)/my;
const YAML_END = /^(?:---|\.\.\.)[ \t]*$/m;
/** Hugo's. */
const TOML = /^\+\+\+[ \t]*(\n[\s\S]*?\n)\+\+\+[ \t]*(?=\n|$)/;
/** Hugo also takes an object of JSON. */
const JSON_START = /^\s{0,99}\{\s*"[\w-]+"\s*:/;
/** A Codelab starts with lines such as `id: my-lab`, and no rule around them. */
const CODELAB_HEADER = /^(?=(?:.*\n){0,30}?(?:id|summary): )(?:[A-Za-z][\w ]{0,30}:.*\n+){2,30}(?=# )/i;

/** The usual case, in forms that YAML reads as they stand. Its parser would add a third to reading the page. */
const ONLY_A_TITLE = /^\ntitle: (?:([\p{L}\p{N}][^\n:#]*)|"([^\n"\\]+)")\n$/u;

function blanked(text: string, end: number): string {
  return text.slice(0, end).replace(/[^\n]+/g, "") + text.slice(end);
}

function yamlBlock({ file, text }: Source): (ParsedYaml & { end: number }) | undefined {
  YAML_START.lastIndex = 0;
  const start = YAML_START.exec(text)?.[0].length;
  const end = start === undefined ? null : YAML_END.exec(text.slice(start));
  if (start === undefined || !end) return undefined;
  const yaml = blanked(text.slice(0, start + end.index), start);
  const title = ONLY_A_TITLE.exec(yaml)?.slice(1).find(Boolean)?.trim();
  const parsed = title
    ? { value: { title }, positionOf: () => startOf(file) }
    : parseYaml({ file, text: yaml }, "lenient");
  return { ...parsed, end: start + end.index + end[0].length };
}

function jsonBlock({ file, text }: Source): (ParsedYaml & { end: number }) | undefined {
  if (!JSON_START.test(text)) return undefined;
  let depth = 0;
  let end = text.length;
  for (const { 0: token, index } of text.matchAll(/"(?:\\.|[^"\\\n])*"|[{}]/g)) {
    depth += token === "{" ? 1 : token === "}" ? -1 : 0;
    if (depth > 0) continue;
    end = index + 1;
    break;
  }
  // JSON is YAML too, and that reader gives lines and leaves every value as text.
  return { ...parseYaml({ file, text: text.slice(0, end) }, "lenient"), end };
}

function otherBlock({ file, text }: Source): (ParsedYaml & { end: number }) | undefined {
  const positionOf = (): Position => startOf(file);
  const toml = TOML.exec(text);
  if (toml) return { value: parseToml({ file, text: toml[1] ?? "" }), positionOf, end: toml[0].length };
  const header = CODELAB_HEADER.exec(text.slice(0, 5000))?.[0];
  if (!header) return undefined;
  const pairs = Array.from(header.matchAll(/^(.+?):(.*)/gm), ([, key = "", value = ""]) => [
    key.toLowerCase(),
    value.trim(),
  ]);
  const { summary, ...others } = Object.fromEntries(pairs);
  return { value: { ...others, description: summary }, positionOf, end: header.length };
}

/** The first of these keys that holds text. Generators' keys are never an error, as they may mean something else. */
function firstText(entries: Variables, ...keys: string[]): string | undefined {
  return keys.map((key) => operandValue(key, entries)).find((value) => typeof value === "string");
}

export function placeInGuide(entries: Variables): PageFacts {
  const order = Number.parseFloat(firstText(entries, "sidebar_position", "sidebar.order", "nav_order", "weight") ?? "");
  const redirects = [entries.redirect_from, entries.aliases].flat().filter((one) => typeof one === "string");
  const aliases = [...redirects.map((one) => one.replace(/^\/?/, "/")), firstText(entries, "slug", "id") ?? []].flat();
  return {
    order: Number.isFinite(order) ? order : undefined,
    label: firstText(entries, "sidebar_label", "sidebar.label", "linkTitle"),
    parent: firstText(entries, "parent"),
    permalink: firstText(entries, "permalink"),
    aliases: aliases.length > 0 ? aliases : undefined,
  };
}

/** The keys as they stand, whether or not their values make sense. */
export function frontMatterEntries(source: Source): Variables {
  return Object((yamlBlock(source) ?? jsonBlock(source) ?? otherBlock(source))?.value);
}

/** Give `diagnostics` to hear of what is wrong with it but does not stop the page. */
export function splitFrontMatter(source: Source, diagnostics: Diagnostic[] = []): FrontMatter {
  const block = yamlBlock(source) ?? jsonBlock(source) ?? otherBlock(source);
  if (!block) return { facts: {}, entries: {}, body: source.text };
  const { value, positionOf, end } = block;
  const entries = (value ?? {}) as Variables;
  const textOf = (key: string, given = entries[key]): string | undefined => {
    if (given === undefined || typeof given === "string") return given;
    return fail("front-matter", positionOf([key]), `"${key}" must be text.`, `Write it as ${key}: "…".`);
  };
  const systemNames = [entries.os ?? []].flat().flatMap((name) => textOf("os", name)?.match(/[^\s,]+/g) ?? []);
  const guess = parseBoolean(entries.guess);
  if (entries.guess !== undefined && guess === undefined)
    diagnostics.push(
      warning("front-matter", positionOf(["guess"]), 'This "guess" is passed over.', "Use true or false."),
    );
  const facts = {
    title: textOf("title") || undefined,
    description: textOf("description"),
    systems: entries.os === undefined ? undefined : parseSystems(systemNames, positionOf(["os"])),
    steps: entries.steps === undefined ? undefined : parseSteps(entries.steps, positionOf(["steps"]), diagnostics),
    guess,
    ...placeInGuide(entries),
  };
  return { facts, entries, body: blanked(source.text, end) };
}
