import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { saveFile } from "../files/save-file.js";
import { packagePath } from "../installation.js";
import { settingsJsonSchema } from "../project/settings/json-schema.js";
import { UsageError } from "../usage-error.js";

export type StarterFormat = "step" | "md";

/** Editors that know YAML follow a comment to it. With its dot, it is never published. */
const SCHEMA_FILE = ".site.schema.json";

export function starterFiles(format: StarterFormat): Record<string, string> {
  const starter = packagePath(`defaults/starter-${format}`);
  return Object.fromEntries(readdirSync(starter).map((name) => [name, readFileSync(join(starter, name), "utf8")]));
}

/** Writes a new guide into a sites folder, and gives its path. */
export function initGuide(sitesFolder: string, files: Record<string, string>, name = "my-guide"): string {
  const site = join(sitesFolder, name);
  if (existsSync(site)) throw new UsageError(`${site} already exists. Rename it, or name another folder.`);
  mkdirSync(site, { recursive: true });
  try {
    const settings = `# yaml-language-server: $schema=${SCHEMA_FILE}\n${files["site.yml"]}`;
    const all = { ...files, "site.yml": settings, [SCHEMA_FILE]: settingsJsonSchema() };
    for (const [file, text] of Object.entries(all)) saveFile(join(site, file), text);
  } catch (thrown) {
    // Half a guide would make the next try say that it already exists.
    rmSync(site, { recursive: true });
    throw thrown;
  }
  return site;
}
