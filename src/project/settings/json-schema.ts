// The JSON Schema of site.yml, for editors. It is made from the shapes that settings are checked by.
import { z } from "zod";
import { FOLDER_SHAPE, GUIDE_SHAPE } from "./keys.js";
import { FOR_EDITORS } from "./values.js";

export function settingsJsonSchema(): string {
  const keys = Object.entries({ ...FOLDER_SHAPE(z), ...GUIDE_SHAPE(z) }).map(([key, [schema, example, meaning]]) => [
    key,
    (schema as z.ZodType).optional().describe(`${meaning}. For example, ${key}: ${example}`),
  ]);
  const schema = z.toJSONSchema(
    z.strictObject(Object.fromEntries(keys)).meta({ title: "Steplist's site.yml" }),
    FOR_EDITORS,
  );
  return `${JSON.stringify(schema, null, 2)}\n`;
}
