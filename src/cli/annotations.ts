import { relative, resolve, sep } from "node:path";
import type { Diagnostic } from "../document/diagnostics.js";
import { SHIPPED } from "../document/source.js";
import { harmless } from "../verdict/terminal-text.js";

function escaped(text: string, special: RegExp): string {
  return text.toWellFormed().replace(special, encodeURIComponent);
}

/** Under GitHub Actions, has a finding shown at its line. `position` starts from the folder `root`. */
export function annotate(
  root: string,
  { severity, position, message, code }: Omit<Diagnostic, "hint">,
  stream: NodeJS.WriteStream = process.stdout,
): void {
  if (process.env.GITHUB_ACTIONS !== "true") return;
  const file = relative(process.env.GITHUB_WORKSPACE ?? "", resolve(root, position.file)).replaceAll(sep, "/");
  const properties = Object.entries({ file, line: position.line, col: position.column, title: code });
  // One of our own recipes is no file of the repository.
  const known = position.file.startsWith(SHIPPED) ? properties.slice(-1) : properties;
  const where = known.map(([name, value]) => `${name}=${escaped(`${value}`, /[%\r\n:,]/g)}`).join(",");
  stream.write(`::${severity} ${where}::${escaped(harmless(message), /[%\r\n]/g)}\n`);
}
