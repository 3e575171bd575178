import { settingsJsonSchema } from "../project/settings/json-schema.js";
import { EXIT } from "./terminal.js";

export function schema(): number {
  process.stdout.write(settingsJsonSchema());
  return EXIT.success;
}
