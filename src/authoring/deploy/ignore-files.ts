import { appendFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ignoreMatcher } from "../../files/ignore-files.js";

/** Whatever a repository, a folder above it or its user ignores, the packed Steplist must be committed and copied. */
const KEEPS_TARBALL = {
  ".gitignore": ["!/.steplist/", "!/.steplist/*.tgz"],
  ".dockerignore": ["!.steplist", "!.steplist/*.tgz"],
};

export type IgnoreFile = keyof typeof KEEPS_TARBALL;
export const IGNORE_FILES = Object.keys(KEEPS_TARBALL) as IgnoreFile[];

/** Adds to an ignore file the lines that a deploy needs, and gives them. `needed` are the other files that a host must get. */
export function mendIgnoreFile(root: string, name: IgnoreFile, needed: string[]): string[] {
  const path = join(root, name);
  const text = readFileSync(path, "utf8");
  const ignores = ignoreMatcher(text.replace(/^\ufeff/, ""));
  const isGit = name === ".gitignore";
  // Git does not look inside a folder that it ignores, so each folder on the way is let in too.
  const letIn = (file: string): string[] =>
    file.split("/").map((_, index, parts) => `!${isGit ? "/" : ""}${parts.slice(0, index + 1).join("/")}`);
  const wanted = [
    ...(ignores("node_modules/a") ? [] : ["node_modules/"]),
    ...KEEPS_TARBALL[name],
    ...needed.filter((file) => (isGit || file.startsWith("package")) && ignores(file)).flatMap(letIn),
  ];
  const present = text.split(/\r?\n/);
  const lines = [...new Set(wanted)].filter((line) => !present.includes(line));
  const newline = text.includes("\r\n") ? "\r\n" : "\n";
  if (lines.length > 0) appendFileSync(path, [...(/[^\n]$/.test(text) ? [""] : []), ...lines, ""].join(newline));
  return lines;
}
