import type { ZodType, z } from "zod";
import { diagnosticOf } from "../../document/diagnostics.js";
import { startOf } from "../../document/source.js";
import { didYouMean } from "../../document/suggest.js";
import type { CommandOptions } from "../../document/tree.js";
import { BLOCK_VALUES, PAGE_VALUES, SECTION_VALUES } from "../../document/vocabulary.js";
import { STATED_SYSTEMS } from "../../knowledge/compiled/machines.js";
import { type Override, WHOLE_PAGE } from "../../outline/hints.js";
import { areSound } from "../../readers/mark-words.js";
import { COMMAND_OPTIONS, parseCommandOptions } from "../../readers/work-options.js";
import { isMap } from "./values.js";

function withoutUndefined<Shape extends object>(values: Shape): Shape {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as Shape;
}

/** As a fence's info line spells it, so that one parser serves both. */
function spelled(value: unknown): string | undefined {
  if (typeof value !== "object" || value === null) return value === undefined ? undefined : String(value);
  return Array.isArray(value) ? value.join(" ") : JSON.stringify(value);
}

/** Text says what is wrong with them. */
function optionsIn(given: Record<string, unknown>): CommandOptions | string {
  const unknown = Object.keys(given).find((name) => !COMMAND_OPTIONS.includes(name));
  if (unknown) {
    const hint = didYouMean(unknown, COMMAND_OPTIONS, `A command takes ${COMMAND_OPTIONS.join(", ")}.`);
    return `has no option "${unknown}". ${hint.replace(/\.$/, "")}`;
  }
  try {
    const { run, ...others } = parseCommandOptions((name) => spelled(given[name]), startOf("site.yml"));
    return withoutUndefined({ ...others, run: run && withoutUndefined(run) });
  } catch (thrown) {
    const { message, hint } = diagnosticOf(thrown);
    return `is wrong: ${message} ${hint.replace(/\.$/, "")}`;
  }
}

/** A block's machines go in its options, as in `{os: mac}`. */
function wordsIn(given: unknown, kinds: readonly string[]): string | undefined {
  const words = (spelled(given) ?? "").toLowerCase().match(/[^\s,]+/g) ?? [];
  const isOverfull = words.length > 1 && words.some((word) => BLOCK_VALUES.includes(word));
  return areSound(words, kinds) && !isOverfull ? words.join(" ") : undefined;
}

function mustBe(kinds: readonly string[]): string {
  return `must be one of ${kinds.join(", ")}, or systems among ${Object.keys(STATED_SYSTEMS).join(", ")}`;
}

/** Text says what is wrong with it. */
function overrideIn(key: string, given: unknown): { value: Override } | string {
  const kinds = key === WHOLE_PAGE ? PAGE_VALUES : [...SECTION_VALUES, ...BLOCK_VALUES];
  const options = isMap(given) && key !== WHOLE_PAGE ? optionsIn(given) : undefined;
  if (typeof options === "string") return options;
  const value = options ?? wordsIn(given, kinds);
  return value === undefined ? mustBe(kinds) : { value };
}

export function outlineSchema(zod: typeof z): ZodType<Record<string, Record<string, Override>>> {
  const page = zod.unknown().transform((given, context) => {
    const pairs = Object.entries(isMap(given) ? given : { [WHOLE_PAGE]: given }).flatMap(([key, written]) => {
      const read = overrideIn(key, written);
      if (typeof read === "object") return [[key, read.value] as const];
      context.addIssue({ code: "custom", message: read, path: isMap(given) ? [key] : [] });
      return [];
    });
    return Object.fromEntries(pairs);
  });
  return zod.record(zod.string(), page, "must name pages");
}
