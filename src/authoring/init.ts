import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { packagePath } from "../installation.js";
import { UsageError } from "./usage-error.js";

const NAME = "my-guide";

/** Copies the starter site into a sites folder, and gives its path. */
export function initSite(sitesFolder: string): string {
  const site = join(sitesFolder, NAME);
  if (existsSync(site)) throw new UsageError(`${site} already exists. Rename it, or name another folder.`);
  cpSync(packagePath(`defaults/${NAME}`), site, { recursive: true });
  return site;
}
