// Output as a baseline keeps it: with no secret, and less what differs from one run to the next.
import { hostname } from "node:os";
import { asPattern } from "../../shell/fields.js";
import { MOMENT } from "../../verdict/examples/slots.js";
import { isNoise } from "../../verdict/line-kinds.js";
import { withoutSecrets } from "../../verdict/secrets.js";
import { harmless, squeeze } from "../../verdict/terminal-text.js";

/** In order. A version is kept, as a new one is what a weekly run is there to notice. */
const VARYING: [pattern: RegExp, mask: string][] = [
  [/^(?:\+-+\[.*\]-+\+|\|[ .o+=*BOX@%&#/^SE]{17}\|)$/g, "<picture>"],
  [/\b(?:AAAA[\w+/=]{40,}|SHA256:[\w+/=]{43})(?: \S+@\S+)?/g, "<key>"],
  [/(?:\/private)?(?:\/tmp|\/var\/folders)\/[^\s'";:)]+|[A-Z]:\\\S*\\Temp\\\S+/g, "<temporary>"],
  [
    new RegExp(
      `(?<![\\w.:])(?:${MOMENT})(?![\\d.]\\d)|\\d{4}-\\d\\d-\\d\\dT[\\d_:.-]+Z?|\\b(?:20\\d{12}|1\\d{9}(?:\\d{3})?)\\b`,
      "g",
    ),
    "<time>",
  ],
  [/\b\d+ (?:second|minute|hour|day)s? ago\b/g, "<time>"],
  [/(?<![\w.])(?:\d+[hm] ?)*\d+(?:\.\d+)? ?(?:[mµn]?s|m|sec(?:ond)?s?|min(?:ute)?s?)\b/g, "<duration>"],
  [/(?<![\w.])\d+(?:\.\d+)? ?(?:[kKMG]i?B?|B|bytes)(?:\/s)?\b/g, "<size>"],
  [
    /\b0x[\da-f]{6,}\b|\b[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\b|(?<![\w.-])(?:[\da-f]{7}|(?=\d*[a-f])[\da-f]{8,})(?!\w|\.\d)/gi,
    "<id>",
  ],
  [/\b(?:10|172|192)(?:\.\d{1,3}){3}\b/g, "<address>"],
  [
    /(?<=\b(?:pid|process)[:= ]+|^\[\d+\] |\(node:)\d+|(?<=[\w\]>]:|\bport )[3-6]\d{4}\b|\d+(?= (?:packages?|vulnerabilit|is looking))/gi,
    "<number>",
  ],
];

const SECRET_NAME = /TOKEN|SECRET|PASSW|CREDENTIAL|_KEY\b/i;
const SHORTEST_SECRET = 8;

/** Without `--clean`, a command can print the environment's secrets. */
export function withoutAnySecret(text: string): string {
  const own = Object.entries(process.env).filter(
    ([name, value = ""]) => SECRET_NAME.test(name) && value.length >= SHORTEST_SECRET,
  );
  return withoutSecrets(own.reduce((masked, [, value = ""]) => masked.replaceAll(value, "••••••"), text));
}

export function steadyOutput(output: string): string {
  const lines = harmless(withoutAnySecret(output))
    .replaceAll(`@${hostname()}`, "@<host>")
    .replace(/[\u2800-\u28ff]/g, "")
    .split("\n")
    .map(squeeze);
  const kept = lines.filter((line) => line && !isNoise(line));
  return kept.map((line) => VARYING.reduce((text, [pattern, mask]) => text.replace(pattern, mask), line)).join("\n");
}

/** An author may write `…` in a baseline, for whatever else varies within a line. */
export function isSameOutput(recorded: string, now: string): boolean {
  const [wanted, lines] = [recorded.trim().split("\n"), now.split("\n")];
  const patternOf = (line: string): RegExp => new RegExp(`^${squeeze(line).split("…").map(asPattern).join(".*")}$`);
  return wanted.length === lines.length && wanted.every((line, at) => patternOf(line).test(lines[at] ?? ""));
}
