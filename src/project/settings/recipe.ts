// What the front matter of a recipe may say. Its `tools`, `fields` and `windows` are as in site.yml.

import type { Audience } from "../../document/systems.js";
import type { RecipeUse } from "../../document/tree.js";
import { recently } from "../../recently.js";
import { isPattern } from "./fields.js";
import { type Loaded, validate } from "./index.js";
import { GUIDE_SHAPE, type GuideSettings } from "./keys.js";
import type { Shape } from "./shape.js";
import { machinesSchema } from "./tools.js";
import { booleanSchema } from "./values.js";

export interface RecipeSettings extends Pick<GuideSettings, "title" | "description" | "tools" | "fields" | "windows"> {
  /** The machines that a page made for it is for. */
  os?: Audience;
  parameters?: unknown;
  /** The recipes that must come earlier, each with the machines that need it. */
  needs?: Record<string, Audience | undefined>;
  /** The addresses that its commands were checked against. */
  sources?: string[];
  /** How it was tested, by system. */
  tested?: Record<string, string>;
}

const RECIPE_SHAPE: Shape<RecipeSettings> = (zod) => {
  const text = zod.string("must be text");
  const { title, description, tools, fields, windows } = GUIDE_SHAPE(zod);
  const parameter = zod.strictObject(
    {
      one_of: zod.array(text, "must be a list"),
      pattern: text.refine(isPattern, "is not a regular expression"),
      example: text,
      default: text,
      list: booleanSchema(zod),
    },
    "must have one_of, pattern, example, default or list",
  );
  const whom = zod.union(
    [zod.literal("everyone").transform(() => undefined), machinesSchema(zod)],
    "must name machines",
  );
  const names = zod.array(text).transform((all) => Object.fromEntries(all.map((name) => [name, undefined])));
  return {
    title,
    description,
    os: [machinesSchema(zod), "mac", "The machines that its page is for"],
    parameters: [
      zod.record(text, parameter.partial(), "must pair names with rules"),
      '{version: {default: "2"}}',
      "What a page may give it",
    ],
    needs: [
      zod.union([names, zod.record(text, whom)], "must list recipes"),
      "{homebrew: mac_arm, git: everyone}",
      "The recipes that must come earlier",
    ],
    tools,
    fields,
    windows,
    sources: [
      zod.array(text, "must be a list of addresses"),
      "[https://example.org/manual]",
      "What it was checked against",
    ],
    tested: [
      zod.record(text, text, "must pair systems with text"),
      "{mac: Run by hand on macOS 26}",
      "How each system was tested",
    ],
  };
};

const settingsIn = recently((key: string) => validate(JSON.parse(key), RECIPE_SHAPE));

export function recipeSettings({ header }: Pick<RecipeUse, "header">): Loaded<RecipeSettings> {
  return settingsIn(JSON.stringify(header));
}
