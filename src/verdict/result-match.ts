import type { Expectation, Result } from "../document/tree.js";
import { VERSION_NAMES } from "../knowledge/compiled/commands.js";
import { asPattern, asWholeWords, type Field, type Spot, spotsIn } from "../shell/fields.js";
import { filledIn } from "../shell/filling.js";
import { PROGRAMS } from "../shell/programs.js";
import { ANYTHING } from "./examples/lines.js";
import { type FailureContext, knownFailure } from "./known-errors.js";
import { isCrash, isErrorLine } from "./line-kinds.js";
import { lookalike } from "./lookalikes.js";
import { matchOutput, type OutputOrigin } from "./output-match.js";
import { successOf } from "./success.js";
import { rejoined, screenLines, squeeze, withoutPrompts } from "./terminal-text.js";
import { MATCHES, type Verdict } from "./verdict.js";
import { firstVersion, isAtLeast, isAtMost, versionLike } from "./versions.js";

export type Wanted = Pick<Result, "expected" | "example" | "atLeast" | "atMost">;

export interface Circumstances extends OutputOrigin, FailureContext {
  fields?: readonly Field[];
  valueAt?: (spot: Spot) => string | undefined;
  /** The addresses that the page links to. */
  links?: string;
}

/** Whether an error's words or pattern are anywhere in the output, even where a terminal broke their line. */
export function appearsIn(sought: Expectation, output: string): boolean {
  const lines = screenLines(output);
  const bare = (text: string): string => text.replace(/\s+/g, "").toLowerCase();
  if ("parts" in sought) return bare(lines.join("")).includes(bare(sought.parts.join("").normalize()));
  return [lines, ...rejoined(lines)].some((one) => new RegExp(sought.pattern, sought.flags).test(one.join("\n")));
}

/** Any text will do for a field that has no value yet. */
function withValues(one: Expectation, { fields = [], valueAt = () => undefined }: Circumstances): Expectation {
  if ("parts" in one)
    return { ...one, parts: one.parts.map((part) => filledIn(part, fields, (spot) => valueAt(spot) ?? ANYTHING)) };
  let { pattern } = one;
  for (const field of fields) {
    for (const placeholder of field.replaces) {
      // In a pattern, any sign of the placeholder may have been escaped.
      const written = placeholder.replace(
        /[ -/:-@[-^`{-~]/g,
        (sign) => `(?:\\\\?\\${sign}|\\\\x${sign.charCodeAt(0).toString(16)})`,
      );
      const value = valueAt({ field, placeholder, start: 0 });
      const whole = asWholeWords(written);
      pattern = pattern.replace(new RegExp(whole, "g"), () => (value === undefined ? ".+" : asPattern(value)));
    }
  }
  return { ...one, pattern };
}

function ownLines(output: string, { command = "", isPasted }: OutputOrigin): string[] {
  return isPasted ? withoutPrompts(screenLines(output), command)[0] : screenLines(output);
}

function matchVersion(expected: Expectation[], least: string, output: string, origin: OutputOrigin): Verdict {
  const lines = ownLines(output, origin);
  const versions = expected.flatMap((one) => {
    if ("parts" in one) return versionLike(one.parts.join(""), lines) ?? [];
    return (matchOutput([one], output, origin).status === "matches" && firstVersion(lines.join("\n"))?.[0]) || [];
  });
  return versions.some((version) => isAtLeast(version, least)) ? MATCHES : { status: "differs", tooOld: versions[0] };
}

export function shownText({ expected, example }: Wanted): string {
  return expected.map((one) => ("parts" in one ? one.parts.join("") : (example ?? one.written))).join("\n");
}

function matchTexts(wanted: Wanted, output: string, reader: Circumstances): Verdict {
  const { expected, atLeast } = wanted;
  const { fields = [], valueAt } = reader;
  const lacking = spotsIn(shownText(wanted), fields).filter((spot) => {
    const value = valueAt?.(spot);
    return value === undefined || !appearsIn({ parts: [value] }, output);
  });
  const [cameBack] = spotsIn(
    output,
    lacking.map(({ field }) => field),
  );
  if (cameBack) return { status: "differs", placeholder: cameBack.placeholder };

  const filled = expected.map((one) => withValues(one, reader));
  const verdict = atLeast ? matchVersion(filled, atLeast, output, reader) : matchOutput(filled, output, reader);
  const empty = lacking.filter((spot) => valueAt?.(spot) === undefined);
  // A pattern or an example may take anything where it shows a field.
  const isOthersValue = !atLeast && lacking.length > empty.length && !expected.some(isPlainText);
  const isMisshapen = empty.some(({ field }) => !new RegExp(field.pattern ?? "", "m").test(output));
  if (verdict.status !== "differs" && (isOthersValue || isMisshapen)) return { status: "differs" };
  // The reader's own value is no stand-in, and not the guide's, whatever it looks like.
  const isOwn = spotsIn(shownText(wanted), fields).some(
    (spot) => verdict.placeholder && valueAt?.(spot) === verdict.placeholder,
  );
  return { ...(isOwn ? MATCHES : verdict), isLoose: empty.length > 0 };
}

function isPlainText(one: Expectation): boolean {
  return "parts" in one && !one.isExample;
}

/** Whether it is all that may be there, so that what matches it has no error that its author did not expect. */
function isWhole(one: Expectation): boolean {
  return "parts" in one && !one.isExample && one.parts.length === 1;
}

/** What is wrong with an output, whatever was wanted. `shown` is what the guide shows, and so expects. */
export function faultIn(output: string, reader: Circumstances, shown = ""): Verdict | undefined {
  const failure = knownFailure(output, reader);
  const expected = shown ? knownFailure(shown, reader) : undefined;
  const isNew = failure && failure.row !== expected?.row;
  if (isNew && !failure.row.kind) return { status: "differs", failure };
  const expectsError = (expected && !expected.row.kind) || shown.split("\n").some(isErrorLine);
  const expectsCrash = shown.split("\n").some(isCrash);
  // A notice may call itself an error, as "error: command line tools are already installed" does.
  const counts = (line: string): boolean =>
    expectsError ? !expectsCrash && isCrash(line) : isErrorLine(line) && !failure?.row.sign?.test(line);
  const errorLine = ownLines(output, reader).find(counts);
  if (errorLine) return { status: "differs", errorLine: squeeze(errorLine) };
  return isNew ? { status: "unsure", failure } : undefined;
}

/** Green, if each program gave its own sign of success and nothing speaks against it. */
export function verdictFromSuccess(output: string, reader: Circumstances, shown = ""): Verdict | undefined {
  const { command = "", program = "shell" } = reader;
  // R's console says what Rscript does.
  const run = program === "r" ? `Rscript -e '${command}'` : PROGRAMS[program].isShell ? command : "";
  const succeeded = successOf(run, ownLines(output, reader), shown);
  const fault = succeeded && faultIn([...succeeded.rest].join("\n"), { ...reader, isPasted: false });
  return succeeded && fault?.status !== "differs" ? { ...MATCHES, success: succeeded.success } : undefined;
}

/** Oracle's Java calls itself `java`, and the others `openjdk`. An example of one stands for both. */
function forOwnBuild(wanted: Wanted, output: string): Wanted {
  const startOf = (names: string[]): RegExp => new RegExp(`^(?:${names.join("|")})(?= (?:version )?"?\\d)`, "m");
  const pattern = VERSION_NAMES.map(startOf).find((one) => one.test(output));
  const own = pattern?.exec(output)?.[0];
  if (!pattern || !own) return wanted;
  const renamed = (one: Expectation): Expectation =>
    "parts" in one && (one.isExample || wanted.atLeast)
      ? { ...one, parts: one.parts.map((part) => part.replace(pattern, own)) }
      : one;
  return { ...wanted, expected: wanted.expected.map(renamed) };
}

/** An error that a pattern finds is one that its author expects. */
function foundBy(expected: readonly Expectation[], lines: readonly string[]): string[] {
  const patterns = expected.flatMap((one) => ("pattern" in one ? new RegExp(one.pattern, one.flags) : []));
  return lines.filter((line) => patterns.some((pattern) => line.search(pattern) !== -1));
}

/** Holds output against all that a `result` says: its texts, its least version and the fields in it. */
export function matchResult(written: Wanted, output: string, reader: Circumstances = {}): Verdict {
  const wanted = forOwnBuild(written, output);
  const { expected, atLeast, atMost } = wanted;
  const version = atMost && versionLike(shownText(wanted), ownLines(output, reader));
  if (version && !isAtMost(version, atMost)) return { status: "differs", tooNew: version };
  const verdict = matchTexts(wanted, output, reader);
  const isRight = verdict.status === "matches";
  const lines = ownLines(output, reader);
  const own = lines.join("\n");
  const shown = shownText(wanted);
  if (reader.isPasted && !own.trim() && /\w/.test(shown) && (!isRight || verdict.isLoose))
    return { status: "differs", isEmpty: true };
  const mistaken = verdict.placeholder ? undefined : lookalike(own, shown, reader.command ?? "", reader.links);
  if (mistaken) return mistaken;
  if (isRight && !verdict.isLoose && !atLeast && expected.every(isWhole)) return verdict;

  // An author who asks for a version, a pattern, a value or an error wants more than that the command worked.
  const wantsMore = (): unknown =>
    atLeast ||
    verdict.placeholder ||
    verdict.older ||
    expected.some((one) => "pattern" in one) ||
    spotsIn(shown, reader.fields ?? []).length > 0 ||
    faultIn(shown, { ...reader, isPasted: false })?.status === "differs";
  const succeeded = own.trim() && !wantsMore() ? verdictFromSuccess(output, reader, shown) : undefined;
  if (succeeded) return isRight ? verdict : succeeded;

  // An error from before the command was typed is none of its own.
  const accepted = verdict.isLoose || atLeast ? [] : foundBy(expected, lines);
  const fault = faultIn(isRight ? own : output, reader, [shown, ...accepted].join("\n"));
  if (fault?.status === "differs") return { ...verdict, ...fault };
  if (fault && !isRight) return { ...verdict, ...fault };
  // Shells and versions word one error in many ways.
  const isSameError =
    verdict.status === "differs" && !expected.some(isPlainText) && knownFailure(output, reader) !== undefined;
  return isSameError ? { ...verdict, status: "unsure" } : verdict;
}
