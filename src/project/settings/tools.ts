// `tools` and `needs` in site.yml. A list of tools is the whole list, and a map only corrects what the pages suggest.
import type { ZodType, z } from "zod";
import { type Audience, SYSTEMS, type System } from "../../document/systems.js";
import { STATED_SYSTEMS } from "../../knowledge/compiled/machines.js";
import { toolMeantBy } from "../../knowledge/tools.js";
import { machineNamed } from "../../machine/machine.js";
import { audienceIn, statedKind } from "../../machine/names.js";
import { parseBoolean } from "../../readers/yaml.js";
import { commandsOf } from "../../shell/commands.js";
import type { LaptopNeeds } from "../../tools/needs.js";
import { booleanSchema, FOR_EDITORS, isMap } from "./values.js";

export interface ToolOptions {
  atLeast?: string;
  atMost?: string;
  /** One for every system, or each system's own. */
  check?: string | Partial<Record<System, string>>;
  systems?: Audience;
  isOptional?: boolean;
  title?: string;
  /** A page or a web address. */
  link?: string;
}

export interface StatedTool extends ToolOptions {
  tool: string;
  /** It is not needed, whatever the pages say. */
  isDropped?: boolean;
  /** It and the others, of which a reader needs any one. */
  oneOf?: string[];
  /** Where it stands under `tools`. */
  path: PropertyKey[];
}

export interface ToolSettings {
  isWhole: boolean;
  stated: StatedTool[];
}

export const TOOL_KEYS = ["at_least", "at_most", "check", "for", "optional", "title", "link"];

export function machinesSchema(zod: typeof z): ZodType<Audience | undefined> {
  return zod
    .preprocess((given) => String(given).match(/[^\s,]+/g) ?? [], zod.array(zod.string()))
    .meta({ type: ["string", "array"] })
    .refine(
      (words) => words.length > 0 && words.every(statedKind),
      `must be among ${Object.keys(STATED_SYSTEMS).join(", ")}`,
    )
    .transform(audienceIn);
}

function optionsSchema(zod: typeof z): ZodType<ToolOptions> {
  const text = zod.string("must be text").trim().min(1, "is empty");
  const mustBeVersion = 'must be a version, such as "3.2" or "{{ name }}"';
  const version = zod
    .string(mustBeVersion)
    .regex(/^v?\d+(\.\d+)*$/, mustBeVersion)
    .transform((given) => given.replace("v", ""));
  const isHarmless = (given: string): boolean =>
    !commandsOf({ text: given, program: "shell" }).some(({ rights }) => rights);
  const command = text
    .regex(/^.+$/, "must be a command of one line")
    .refine(isHarmless, "must not need an administrator's rights");
  const bySystem = zod.preprocess(
    (given) =>
      isMap(given)
        ? Object.fromEntries(Object.entries(given).map(([key, own]) => [machineNamed(key) ?? key, own]))
        : given,
    zod.partialRecord(zod.enum(SYSTEMS), command),
  );
  const check = zod.union([command, bySystem], "must be a command, or one each for mac, windows and linux");
  const shape = {
    at_least: version,
    at_most: version,
    check,
    for: machinesSchema(zod),
    optional: booleanSchema(zod),
    title: text,
    link: text,
  };
  return zod
    .strictObject(shape, `must be true, false, or have options such as at_least`)
    .partial()
    .transform(({ at_least, at_most, for: systems, optional, ...same }) => ({
      ...same,
      atLeast: at_least,
      atMost: at_most,
      systems,
      isOptional: optional,
    }));
}

export function toolsSchema(zod: typeof z): ZodType<ToolSettings> {
  const options = optionsSchema(zod);
  // It is read by hand below, for messages that name the very entry. This tells editors the same, when they ask.
  const forEditors = {
    get anyOf() {
      const named = zod.record(zod.string(), zod.union([zod.boolean(), zod.null(), options]));
      const item = zod.union([zod.string(), named, zod.looseObject({ one_of: zod.array(zod.unknown()) })]);
      return zod.toJSONSchema(zod.union([zod.array(item), named]), FOR_EDITORS).anyOf;
    },
  };
  return zod
    .unknown()
    .meta(forEditors)
    .transform((given, context) => {
      const refuse = (path: PropertyKey[], message: string): [] => {
        context.addIssue({ code: "custom", path, message });
        return [];
      };
      const optionsAt = (path: PropertyKey[], written: unknown): ToolOptions => {
        const { data = {}, error } = options.safeParse(written);
        for (const issue of error?.issues ?? []) context.addIssue({ ...issue, path: [...path, ...issue.path] });
        return data;
      };
      const toolAt = (path: PropertyKey[], name: string, written: unknown): StatedTool => {
        const isNeeded = written === "" || parseBoolean(written);
        const own = isNeeded === undefined ? optionsAt(path, written) : { isDropped: !isNeeded };
        return { ...own, tool: toolMeantBy(name), path };
      };
      const itemAt = (path: PropertyKey[], item: unknown): StatedTool[] => {
        if (typeof item === "string" && item !== "") return [toolAt(path, item, "")];
        const { one_of: rivals, ...rest } = isMap(item) ? item : {};
        const [only, other] = Object.entries(rest);
        if (rivals === undefined)
          return only && !other
            ? [toolAt([...path, only[0]], ...only)]
            : refuse(path, "must be one tool, with any options indented under it");
        if (!Array.isArray(rivals) || rivals.length < 2)
          return refuse([...path, "one_of"], "must list two tools or more");
        const { systems, isOptional, link } = optionsAt(path, rest);
        if (Object.keys(rest).some((key) => !/^(for|optional|link)$/.test(key)))
          refuse(path, "takes only for, optional and link beside one_of");
        const tools = rivals.flatMap((rival, at) => itemAt([...path, "one_of", at], rival));
        return tools.map((one) => ({
          ...one,
          systems: one.systems ?? systems,
          link: one.link ?? link,
          isOptional: one.isOptional ?? isOptional,
          oneOf: tools.map(({ tool }) => tool),
        }));
      };

      if (isMap(given) && "one_of" in given) refuse(["one_of"], "needs tools to be a list");
      else if (isMap(given))
        return { isWhole: false, stated: Object.entries(given).map(([name, own]) => toolAt([name], name, own)) };
      else if (!Array.isArray(given)) refuse([], "must be a list of tools");
      const stated = Array.isArray(given) ? given.flatMap((item, at) => itemAt([at], item)) : [];
      const seen = new Set<string>();
      for (const { tool, path } of stated) {
        if (seen.has(tool)) refuse(path, `names ${tool} a second time`);
        seen.add(tool);
      }
      return { isWhole: true, stated };
    });
}

const UNITS: Record<string, number> = { m: 1e6, g: 1e9, t: 1e12 };

function bytesIn(size: string): number {
  const [, number = "", unit = ""] = /^(\d+(?:[.,]\d+)?)\s*([mgt])i?[bo]?$/i.exec(size.trim()) ?? [];
  return Number(number.replace(",", ".")) * (UNITS[unit.toLowerCase()] ?? Number.NaN);
}

export function needsSchema(zod: typeof z): ZodType<LaptopNeeds> {
  const size = zod
    .string("must be a size")
    .refine((text) => bytesIn(text) > 0, "must be a size, such as 10 GB")
    .transform(bytesIn);
  return zod
    .strictObject({ disk: size, memory: size, admin: booleanSchema(zod) }, "must have disk, memory or admin")
    .partial();
}
