import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

/** A path in the installed package. This file is one folder deep both in src/ and, bundled, in dist/. */
export function packagePath(path: string): string {
  return fileURLToPath(new URL(`../${path}`, import.meta.url));
}

/** Loads a dependency at first use, so that start-up pays only for what the guides need. */
export const load: NodeJS.Require = createRequire(import.meta.url);

/** The text of a file in the installed package. */
export function shippedText(path: string): string {
  return readFileSync(packagePath(path), "utf8");
}
