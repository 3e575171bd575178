import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { packagePath } from "../installation.js";
import { UsageError } from "./usage-error.js";

export type StarterFormat = "step" | "md";

/** Copies a starter site into a sites folder, and gives its path. */
export function initGuide(sitesFolder: string, format: StarterFormat): string {
  const site = join(sitesFolder, "my-guide");
  if (existsSync(site)) throw new UsageError(`${site} already exists. Rename it, or name another folder.`);
  cpSync(packagePath(`defaults/starter-${format}`), site, { recursive: true });
  return site;
}
