import type { Expectation } from "../document/tree.js";
import { PROGRAMS } from "../shell/programs.js";
import { promptOf } from "../shell/prompts.js";
import { matchExample } from "./examples/index.js";
import { ANYTHING } from "./examples/lines.js";
import { isPrompt, rejoined, screenLines, squeeze, withoutPrompts } from "./terminal-text.js";
import { bestOf, type Difference, MATCHES, type Verdict } from "./verdict.js";

/** What is known of how an output was made. */
export interface OutputOrigin {
  /** What was typed. */
  command?: string;
  /** It was copied from a terminal, and so may have that command and prompts in it. */
  isPasted?: boolean;
}

/** Whether `text` is `wanted`, whatever the spacing, and with anything at all for each ANYTHING. */
function fits(wanted: string, text: string): boolean {
  const padded = ` ${squeeze(text)} `;
  const [first = "", ...parts] = ` ${squeeze(wanted)} `.split(ANYTHING);
  const last = parts.pop();
  if (last === undefined) return first.trim() === padded.trim();
  if (!padded.startsWith(first)) return false;
  let end = first.length;
  // When nothing stands between two parts, one space serves them both.
  const from = (part: string): number => (part[0] === " " && padded[end - 1] === " " ? end - 1 : end);
  for (const part of parts) {
    const found = padded.indexOf(part, from(part));
    if (found === -1) return false;
    end = found + part.length;
  }
  return padded.endsWith(last) && padded.length - last.length >= from(last);
}

function wantedText(parts: string[]): string {
  return parts
    .filter((_, index) => index % 2 === 0)
    .map((part) => part.normalize())
    .join(ANYTHING);
}

function firstDifference(wanted: string, output: string[]): Difference {
  const expectedLines = wanted.split("\n").map(squeeze).filter(Boolean);
  const lines = output.map(squeeze).filter(Boolean);
  let at = 0;
  for (const [index, expected] of expectedLines.entries()) {
    const maySkip = expectedLines[index - 1]?.endsWith(ANYTHING);
    const found = lines.findIndex((line, other) => (maySkip ? other >= at : other === at) && fits(expected, line));
    if (found === -1) return { line: at + 1, expected: expected.replaceAll(ANYTHING, "…"), got: lines[at] };
    at = found + 1;
  }
  return { line: at + 1, got: lines[at] };
}

/** `readings` are what may be the output, the likeliest first. */
function matchOne(one: Expectation, readings: [string[], ...string[][]], origin: OutputOrigin): Verdict {
  const { command = "", isPasted = false } = origin;
  const texts = readings.map((lines) => lines.join("\n"));
  if ("pattern" in one) {
    const pattern = new RegExp(one.pattern, one.flags);
    const squeezed = readings.map((lines) => lines.map(squeeze).join("\n"));
    const forms = [...texts, ...squeezed].flatMap((text) => [text, text.trim(), `${text.trim()}\n`]);
    return forms.some((form) => pattern.test(form)) ? MATCHES : { status: "differs" };
  }
  const wanted = wantedText(one.parts);
  if (one.isExample)
    return matchExample(
      withoutPrompts(wanted.split("\n"), command)[0].join("\n") || wanted,
      readings[0],
      command,
      isPasted,
    );
  if (texts.some((text) => fits(wanted, text))) return MATCHES;
  return { status: "differs", difference: firstDifference(wanted, readings[0]) };
}

/** An exact result may itself show a prompt, which the output must then keep. */
function readingsFor(
  one: Expectation,
  lines: string[],
  { command = "", isPasted }: OutputOrigin,
): [string[], ...string[][]] {
  if (!isPasted) return [lines];
  const [own, withLastPrompt] = withoutPrompts(lines, command);
  // A shell's prompt is never output, though it may look like an email address.
  const last = promptOf(squeeze(withLastPrompt.findLast(squeeze) ?? ""));
  const readings: [string[], ...string[][]] =
    last && PROGRAMS[last.kind.program].isShell && "pattern" in one ? [own] : [own, withLastPrompt];
  const wanted = "parts" in one && !one.isExample ? wantedText(one.parts) : "";
  if (withoutPrompts(wanted.split("\n"), command)[1].join("\n") === wanted) return readings;
  return [lines, isPrompt(lines.at(-1) ?? "") ? lines.slice(0, -1) : lines, ...readings];
}

/** Holds output against a result's texts, of which any one is right. */
export function matchOutput(expected: readonly Expectation[], output: string, origin: OutputOrigin = {}): Verdict {
  const matchLines = (lines: string[]): Verdict =>
    bestOf(expected.map((one) => matchOne(one, readingsFor(one, lines, origin), origin))) ?? {
      status: "differs",
    };
  const lines = screenLines(output);
  const verdict = matchLines(lines);
  if (verdict.status === "matches" || !origin.isPasted) return verdict;
  return rejoined(lines).some((joined) => matchLines(joined).status === "matches") ? MATCHES : verdict;
}
