// Output as a baseline keeps it: with no secret, and less what differs from one run to the next.
import { hostname } from "node:os";
import { VARYING } from "../../knowledge/compiled/masks.js";
import { MOMENT } from "../../verdict/examples/slots.js";
import { isNoise } from "../../verdict/line-kinds.js";
import { MASK, withoutSecrets } from "../../verdict/secrets.js";
import { harmless, squeeze } from "../../verdict/terminal-text.js";

const TIME = new RegExp(`(?<![\\w.:])(?:${MOMENT})(?![\\d.]\\d)`, "g");
const SECRET_NAME = /TOKEN|SECRET|PASSW|CREDENTIAL|_KEY\b/i;
const SHORTEST_SECRET = 8;

/** Without `--clean`, a command can print the environment's secrets. */
export function withoutAnySecret(text: string): string {
  const own = Object.entries(process.env).filter(
    ([name, value = ""]) => SECRET_NAME.test(name) && value.length >= SHORTEST_SECRET,
  );
  return withoutSecrets(own.reduce((masked, [, value = ""]) => masked.replaceAll(value, MASK), text));
}

export function steadyOutput(output: string): string {
  const lines = harmless(withoutAnySecret(output))
    .replaceAll(`@${hostname()}`, "@<host>")
    .replace(/[\u2800-\u28ff]/g, "")
    .split("\n")
    .map(squeeze);
  const kept = lines.filter((line) => line && !isNoise(line));
  return kept
    .map((line) => VARYING.reduce((text, [pattern, mask]) => text.replace(pattern, mask), line.replace(TIME, "<time>")))
    .join("\n");
}

function fits(recorded: string, line: string): boolean {
  const [first = "", ...rest] = recorded.split("…");
  const last = rest.pop();
  if (last === undefined) return line === first;
  const end = rest.reduce(
    (at, part) => (line.includes(part, at) ? line.indexOf(part, at) + part.length : Infinity),
    first.length,
  );
  return line.startsWith(first) && line.endsWith(last) && end <= line.length - last.length;
}

/** An author may write `…` in a baseline, for whatever else varies within a line. */
export function isSameOutput(recorded: string, now: string): boolean {
  const [wanted, lines] = [recorded.trim().split("\n"), now.split("\n")];
  return wanted.length === lines.length && wanted.every((line, at) => fits(squeeze(line), lines[at] ?? ""));
}
