import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ignoreMatcher, ignoreText } from "../../files/ignore-files.js";
import { saveFile } from "../../files/save-file.js";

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
  const bytes = readFileSync(path);
  const text = ignoreText(name, bytes);
  const ignores = ignoreMatcher(text);
  const isGit = name === ".gitignore";
  // Git does not look inside a folder that it ignores, so each folder on the way is let in too.
  const letIn = (file: string): string[] =>
    file.split("/").map((_, index, parts) => `!${isGit ? "/" : ""}${parts.slice(0, index + 1).join("/")}`);
  const wanted = [
    ...(ignores("node_modules/a") ? [] : ["node_modules/"]),
    ...KEEPS_TARBALL[name],
    ...needed.filter((file) => (isGit || file.startsWith("package")) && ignores(file)).flatMap(letIn),
  ];
  const present = text.split("\n");
  const lines = [...new Set(wanted)].filter((line) => !present.includes(line));
  // PowerShell's `>` writes UTF-16, which git cannot read.
  const kept = bytes.includes(0) ? text : bytes.toString();
  const newline = kept.includes("\r\n") ? "\r\n" : "\n";
  const ended = /[^\n]$/.test(kept) ? kept + newline : kept;
  if (lines.length > 0) saveFile(path, ended + lines.join(newline) + newline);
  return lines;
}
