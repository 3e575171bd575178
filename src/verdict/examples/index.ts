import { isNoise } from "../line-kinds.js";
import { squeeze } from "../terminal-text.js";
import { type Difference, MATCHES, type Verdict, worstOf } from "../verdict.js";
import { ANYTHING, type Context, lineJudge, piecesOf } from "./lines.js";
import { comesWithSystem, filesListed } from "./listings.js";
import { withoutRewording } from "./rewording.js";
import { topicOf } from "./topics.js";

/** A line that stands for lines that its author left out. */
const ELISION = /^[[(<]?(?:\.\.\.|…|⋮|snip|output (?:truncated|omitted))[\])>]?$/;
/** Each shell starts its complaints in its own way: `-bash: line 3: `, `zsh:1: ` */
const SHELL_PREFIX = /^-?(?:\/[\w/]*\/)?(?:ba|z|da)?sh(?:: line \d+|: ?\d+)?: /;
/** Git names the branches after a commit only on a screen. */
const DECORATION = /^((?:commit )?[\da-f]{7,}) \((?:HEAD|origin\/|tag: )[^()]*\)/;
/** Each line of the example is tried against each of the output's. */
const MOST_LINES = 2000;

interface ExampleLine {
  text: string;
  /** Among the lines that are not blank. */
  number: number;
}

function linesOf(raw: readonly string[]): ExampleLine[] {
  const texts = raw.map(squeeze).filter(Boolean);
  return texts.map((text, at) => ({ text: text.replace(SHELL_PREFIX, "").replace(DECORATION, "$1"), number: at + 1 }));
}

function isElision({ text }: ExampleLine): boolean {
  return ELISION.test(text);
}

function differenceAt(
  expected: ExampleLine | undefined,
  got: ExampleLine | undefined,
  output: readonly ExampleLine[],
): Difference {
  const line = got?.number ?? (output.at(-1)?.number ?? 0) + 1;
  return { line, expected: expected?.text.replaceAll(ANYTHING, "…"), got: got?.text };
}

/** Only a few lines are tried, as each try makes a pattern of its own. */
const MOST_REWORDINGS_TRIED = 5;

/** Finds each line of the example in the output. Lines that are left over may or may not matter. */
function matchLines(example: ExampleLine[], output: ExampleLine[], context: Context): Verdict {
  const isUnordered = context.topic === "inventory";
  const verdicts: Verdict[] = [];
  const leftOver: ExampleLine[] = [];
  let next = 0;
  let maySkip = isUnordered;
  for (const expected of example) {
    maySkip ||= isElision(expected);
    if (isElision(expected)) continue;
    const judge = lineJudge(expected.text, context);
    const judgeReworded = (line: string): Verdict | undefined => {
      const [ours, theirs = ""] = withoutRewording(expected.text, line, context.command ?? "") ?? [];
      return ours ? lineJudge(ours, context)(theirs) : undefined;
    };
    const same = output.findIndex(({ text }, at) => at >= next && judge(text));
    const isNear = ({ text }: ExampleLine, at: number): boolean =>
      at >= next && at < next + MOST_REWORDINGS_TRIED && !!judgeReworded(text);
    const found = same === -1 ? output.findIndex(isNear) : same;
    const got = output[found];
    if (!got) {
      const nearest = isUnordered ? undefined : output[next];
      // A reader is shown red only for another answer to a question, and not for other words.
      const isEvidence = !context.isReader || context.topic !== undefined;
      const missing: Verdict = {
        status: isEvidence ? "differs" : "unsure",
        difference: differenceAt(expected, nearest, output),
      };
      return isEvidence ? missing : worstOf(missing, verdicts);
    }
    const verdict = judge(got.text) ?? judgeReworded(got.text) ?? MATCHES;
    verdicts.push(verdict === MATCHES ? verdict : { ...verdict, difference: differenceAt(expected, got, output) });
    if (isUnordered) continue;
    if (!maySkip) leftOver.push(...output.slice(next, found));
    next = found + 1;
    maySkip = /(?:\.\.\.|…|\0)$/.test(expected.text);
  }
  const extra = leftOver[0] ?? (maySkip ? undefined : output[next]);
  if (extra) verdicts.push({ status: "unsure", difference: differenceAt(undefined, extra, output) });
  return worstOf(MATCHES, verdicts);
}

/** Only the tool's name and version count, and the path after them. The rest tells how it was built. */
function versionLine(example: readonly ExampleLine[]): ExampleLine[] {
  const line = example.find(({ text }) => /\d|\b[xX]\./.test(text)) ?? example[0];
  if (!line) return [];
  const pieces = piecesOf(line.text, "version").map(({ text }) => text);
  const isCut = pieces.length > 2 && !/ (?:from|at|in) \S*[/\\]/.test(line.text);
  const anyLines = { text: "...", number: 0 };
  return [anyLines, { ...line, text: isCut ? `${pieces[0]}${pieces[1]}${ANYTHING}` : line.text }, anyLines];
}

function matchFiles(example: ExampleLine[], output: ExampleLine[]): Verdict {
  const textsOf = (lines: ExampleLine[]): string[] => lines.filter((line) => !isElision(line)).map(({ text }) => text);
  const left = filesListed(textsOf(output).slice(0, MOST_LINES)).slice(0, MOST_LINES);
  const isPartial = example.some(({ text }) => /\.\.\.|…/.test(text));
  const verdicts = filesListed(textsOf(example)).map(({ name, rights }): Verdict => {
    if (ELISION.test(name)) return MATCHES;
    const judge = lineJudge(name);
    const found = left.findIndex((file) => judge(file.name)?.status === "matches" || file.name === name);
    if (found === -1) return { status: isPartial || comesWithSystem(name) ? "unsure" : "differs", unlisted: name };
    const [file] = left.splice(found, 1);
    return rights && file?.rights && rights !== file.rights ? { status: "unsure" } : MATCHES;
  });
  const extra = isPartial ? undefined : left[0];
  const line = output.find(({ text }) => extra && text.includes(extra.name))?.number ?? 1;
  return worstOf(MATCHES, [...verdicts, extra ? { status: "unsure", difference: { line, got: extra.name } } : MATCHES]);
}

/** Another system's build may go by another name, as Apple's gcc does. */
function isOtherBuild([first]: readonly ExampleLine[], output: readonly ExampleLine[]): boolean {
  const nameOf = (text = ""): string | undefined => /^\D{0,3}/.exec(text)?.[0];
  const versions = output.filter(({ text }) => /\d\.\d/.test(text));
  return versions.length > 0 && versions.every(({ text }) => nameOf(text) !== nameOf(first?.text));
}

function matchReading(written: ExampleLine[], printed: ExampleLine[], command: string, isReader: boolean): Verdict {
  const topic = topicOf(command);
  const essential = written.filter(({ text }) => !isNoise(text));
  // Where a guide shows nothing but a notice, that is what it is about.
  const isAboutChatter = written.some((line) => !isElision(line)) && essential.every(isElision);
  const example = isAboutChatter ? written : essential;
  const output = (isAboutChatter ? printed : printed.filter(({ text }) => !isNoise(text))).slice(0, MOST_LINES);
  // A lone prompt is how a guide shows that nothing is printed.
  if (written.length === 1 && written[0]?.text === "$" && printed.length === 0) return MATCHES;
  if (example.every(isElision)) return { status: "unsure" };
  if (topic === "files") return matchFiles(example, output);

  const isOneVersion = topic === "version" && !/\n|&&|;/.test(command.trim());
  const verdict = matchLines(isOneVersion ? versionLine(example) : example, output, { topic, isReader, command });
  const mayDiffer = (topic === "machine" && output.length > 0) || (isOneVersion && isOtherBuild(example, output));
  return verdict.status === "differs" && mayDiffer ? { ...verdict, status: "unsure" } : verdict;
}

/** Holds output against an example, of which only some is meant to be the same on every laptop. */
export function matchExample(example: string, output: readonly string[], command: string, isReader: boolean): Verdict {
  const written = linesOf(example.split("\n"));
  const printed = linesOf(output);
  const verdict = matchReading(written, printed, command, isReader);
  if (verdict.status === "matches" || written.length < 2 || written.some(isElision)) return verdict;
  // Its author may have broken one line into several.
  const joined = linesOf([written.map(({ text }) => text).join(" ")]);
  const other = matchReading(joined, printed, command, isReader);
  return other.status === "matches" ? other : verdict;
}
