import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { Exports } from "./modules.ts";

/** A recipe is read as a page is, so its text is kept as it stands. */
export function recipeTables(root: string): Exports {
  const folder = join(root, "recipes");
  const texts = readdirSync(folder)
    .sort()
    .map((name) => [basename(name, ".md"), readFileSync(join(folder, name), "utf8").replaceAll("\r\n", "\n")]);
  return { RECIPES: ["Record<string, string>", Object.fromEntries(texts)] };
}
