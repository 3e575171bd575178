import type { ZodType, z } from "zod";
import { toolMeantBy } from "../../knowledge/tools.js";
import { commandsOf } from "../../shell/commands.js";
import type { LaptopNeeds } from "../../tools/needs.js";

/** False for a tool that is not needed. */
export type ToolSetting = false | { atLeast?: string; atMost?: string; check?: string };

const UNITS: Record<string, number> = { m: 1e6, g: 1e9, t: 1e12 };
const YES = /^(true|yes|on)$/i;
const NO = /^(false|no|off)$/i;

function bytesIn(size: string): number {
  const [, number = "", unit = ""] = /^(\d+(?:[.,]\d+)?)\s*([mgt])i?[bo]?$/i.exec(size.trim()) ?? [];
  return Number(number.replace(",", ".")) * (UNITS[unit.toLowerCase()] ?? Number.NaN);
}

export function toolsSchema(zod: typeof z): ZodType<Record<string, ToolSetting>> {
  const version = zod
    .string()
    .regex(/^v?\d+(\.\d+)*$/, "must be a version, such as 3.2")
    .transform((text) => text.replace("v", ""));
  const isHarmless = (text: string): boolean => !commandsOf({ text, program: "shell" }).some(({ rights }) => rights);
  const check = zod
    .string()
    .trim()
    .regex(/^.+$/, "must be a command of one line")
    .refine(isHarmless, "must not need an administrator's rights");
  const options = zod
    .strictObject(
      { at_least: version.optional(), at_most: version.optional(), check: check.optional() },
      "must be true, false, or have at_least, at_most or check",
    )
    .transform(({ at_least, at_most, check }) => ({ atLeast: at_least, atMost: at_most, check }));
  const isWord = (given: unknown, word: RegExp): boolean => typeof given === "string" && word.test(given);
  const tool = zod.preprocess(
    (given) => (isWord(given, YES) || given === "" ? {} : isWord(given, NO) ? null : given),
    options.nullable(),
  );
  return zod
    .record(zod.string(), tool, "must name tools")
    .transform((tools) =>
      Object.fromEntries(Object.entries(tools).map(([name, own]) => [toolMeantBy(name), own ?? false])),
    );
}

export function needsSchema(zod: typeof z): ZodType<LaptopNeeds> {
  const size = zod
    .string("must be a size")
    .refine((text) => bytesIn(text) > 0, "must be a size, such as 10 GB")
    .transform(bytesIn);
  const admin = zod
    .string()
    .refine((text) => YES.test(text) || NO.test(text), "must be true or false")
    .transform((text) => YES.test(text));
  return zod.strictObject(
    { disk: size.optional(), memory: size.optional(), admin: admin.optional() },
    "must have disk, memory or admin",
  );
}
