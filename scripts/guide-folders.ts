import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

const CONFORMANCE = ["guides/2012", "guides/2023", "markdown", "outline", "journeys"];

/** The sample guides, and the conformance guides if they are at hand. */
export function guideFolders(): string[] {
  const paths = ["../sites", ...CONFORMANCE.map((name) => `../../shared/conformance/${name}/sites`)];
  return paths.map((path) => fileURLToPath(new URL(path, import.meta.url))).filter((path) => existsSync(path));
}
