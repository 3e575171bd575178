import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { saveFile } from "../files/save-file.js";
import { packagePath } from "../installation.js";
import { UsageError } from "../usage-error.js";

export type StarterFormat = "step" | "md";

/** Copies a starter site into a sites folder, and gives its path. */
export function initGuide(sitesFolder: string, format: StarterFormat): string {
  const site = join(sitesFolder, "my-guide");
  if (existsSync(site)) throw new UsageError(`${site} already exists. Rename it, or name another folder.`);
  const starter = packagePath(`defaults/starter-${format}`);
  mkdirSync(site, { recursive: true });
  try {
    for (const name of readdirSync(starter)) saveFile(join(site, name), readFileSync(join(starter, name)));
  } catch (thrown) {
    // Half a guide would make the next try say that it already exists.
    rmSync(site, { recursive: true });
    throw thrown;
  }
  return site;
}
