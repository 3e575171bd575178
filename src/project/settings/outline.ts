import type { ZodType, z } from "zod";
import { diagnosticOf } from "../../document/diagnostics.js";
import { startOf } from "../../document/source.js";
import { didYouMean } from "../../document/suggest.js";
import type { CommandOptions } from "../../document/tree.js";
import { machineNamed } from "../../machine/machine.js";
import { STATED_SYSTEMS } from "../../machine/names.js";
import { BLOCK_VALUES, type Override, SECTION_VALUES, WHOLE_PAGE } from "../../outline/hints.js";
import { COMMAND_OPTIONS, parseCommandOptions } from "../../readers/work-options.js";

const KINDS = [...SECTION_VALUES, ...BLOCK_VALUES];
const SYSTEMS = Object.keys(STATED_SYSTEMS);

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

/** A kind, or some systems. */
function wordsIn(given: unknown): string | undefined {
  const written = (spelled(given) ?? "").toLowerCase().match(/[^\s,]+/g) ?? [];
  const words = written.map((word) => machineNamed(word) ?? word);
  const isKnown = KINDS.includes(words.join()) || (words.length > 0 && words.every((word) => SYSTEMS.includes(word)));
  return isKnown ? words.join(" ") : undefined;
}

export function outlineSchema(zod: typeof z): ZodType<Record<string, Record<string, Override>>> {
  const value = zod.unknown().transform((given, context): Override => {
    const isOptions = typeof given === "object" && given !== null && !Array.isArray(given);
    const must = `must be one of ${KINDS.join(", ")}, or systems among ${SYSTEMS.join(", ")}`;
    const words = isOptions ? undefined : wordsIn(given);
    const options = isOptions ? optionsIn(given as Record<string, unknown>) : must;
    if (words === undefined && typeof options === "string") context.addIssue({ code: "custom", message: options });
    return words ?? options;
  });
  const pairs = zod.record(zod.string(), value, 'must be "text", or pair headings and first lines with what they are');
  const page = zod.preprocess((given) => (given === "text" ? { [WHOLE_PAGE]: given } : given), pairs);
  return zod.record(zod.string(), page, "must name pages");
}
