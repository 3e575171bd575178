// From the check-up's answers to a row for each tool, and whether the laptop is ready.

import { groupedBy } from "../../document/lists.js";
import { asPattern } from "../../shell/fields.js";
import type { Probe } from "../../tools/needs.js";
import { isNoise } from "../../verdict/line-kinds.js";
import type { Circumstances } from "../../verdict/result-match.js";
import { faultIn, matchResult } from "../../verdict/result-match.js";
import { bestOf, MATCHES, type Verdict, worstOf } from "../../verdict/verdict.js";
import { firstVersion, isAtLeast, isAtMost } from "../../verdict/versions.js";
import type { NeededTool } from "./plan.js";
import { type ProbeAnswer, STAND_IN, TOO_SLOW } from "./script.js";

/** What the check-up found of one tool, by the command that says most about it. */
export interface ToolRow extends Verdict {
  tool: NeededTool;
  probe?: Probe;
  answer?: ProbeAnswer;
  /** Why it did not pass, where the verdict does not say. */
  cause?: "absent" | "stand-in" | "slow" | "unchecked" | "unanswered" | "unreachable" | "unversioned";
  /** It did not pass, but the reader may not need it. */
  isSpare?: boolean;
}

type ProbeVerdict = Omit<ToolRow, "tool">;

const ANY_NAME = { expected: [{ parts: ["<your-name>"], isExample: true }] };
/** Windows' own `python` only offers the Microsoft Store. Its words are translated, but not the store's name. */
const OFFERS_STORE = /Microsoft Store/;

/** Elixir names Erlang's version first, so a line that starts with the tool's own name counts most. */
function versionIn(output: string, name: string): string | undefined {
  const lines = output.split("\n").filter((line) => !isNoise(line));
  const own = lines.find((line) => line.toLowerCase().startsWith(name.toLowerCase()) && /\d\.\d/.test(line));
  return firstVersion(own ?? lines.join("\n"))?.[0];
}

function judgeVersion(output: string, { name, atLeast = "0", atMost, oldPrefix = "" }: NeededTool): ProbeVerdict {
  const modern = (number: string): string => (number.startsWith(oldPrefix) ? number.slice(oldPrefix.length) : number);
  const version = modern(versionIn(output, name) ?? "");
  if (!version) return { status: "unsure" };
  if (!isAtLeast(version, modern(atLeast))) return { status: "differs", tooOld: version };
  return atMost && !isAtMost(version, modern(atMost)) ? { status: "differs", tooNew: version } : MATCHES;
}

function judgeAnswer(
  tool: NeededTool,
  probe: Probe,
  { output, status }: ProbeAnswer,
  circumstances: Circumstances,
): ProbeVerdict {
  const { command, program, asks, isUncompared, mayBeAbsent, read } = probe;
  const reader = { ...circumstances, command, program, isPasted: true };
  if (output.includes(TOO_SLOW)) return { status: "unsure", cause: "slow" };
  if (output === STAND_IN || (status !== 0 && OFFERS_STORE.test(output)))
    return { status: "differs", cause: "stand-in" };
  const fault = status === 0 && asks ? undefined : faultIn(output, reader);
  const isUnfound = status === 127 || !!fault?.failure?.row.missing;
  if (isUnfound && mayBeAbsent) return { status: "unsure", cause: "unreachable" };
  if (isUnfound || (status !== 0 && /^(place|presence|listing)$/.test(asks ?? "")))
    return { status: "differs", cause: "absent" };
  if (asks === "listing") {
    const isListed = new RegExp(`(^|\\s)${asPattern(tool.name).replace(/\\?[-_.]/g, "[-_.]")}([\\s@]|$)`, "im").test(
      output,
    );
    return isListed ? MATCHES : { status: "differs", cause: "absent" };
  }
  const found = read && status === 0 ? new RegExp(read, "m").exec(output) : undefined;
  if (found === null || (asks === "presence" && output === "")) return { status: "differs", cause: "absent" };
  const wantsVersion = status === 0 && (tool.atLeast ?? tool.atMost);
  if (wantsVersion && asks === "version") return judgeVersion(found?.[1] ?? output, tool);
  // That an app's folder is there says nothing of its version. A guide's own `which` is asked beside the version.
  if (wantsVersion && /^(place|presence)$/.test(asks ?? "") && tool.ways.includes(probe))
    return { status: "unsure", cause: "unversioned" };
  if (asks === "presence") return MATCHES;
  // With no example, the reader's name must at least not be a stand-in.
  const wanted = probe.wanted ?? (/^user\.(name|email)$/.test(tool.name) ? ANY_NAME : undefined);
  if (wanted && output !== "") {
    const verdict = matchResult(wanted, output, reader);
    // A program that does not start may still print its name and version.
    return status !== 0 && asks && verdict.status !== "differs" ? { status: "differs" } : verdict;
  }
  if (fault) return fault;
  if (status !== 0 || (output === "" && (asks || wanted))) return { status: "differs" };
  if (asks === "version" && !/\d/.test(output)) return { status: mayBeAbsent ? "differs" : "unsure" };
  return isUncompared ? { status: "unsure" } : MATCHES;
}

function judgeTool(
  tool: NeededTool,
  answerTo: (probe: Probe) => ProbeAnswer | undefined,
  reader: Circumstances,
): ToolRow {
  const judge = (probe: Probe): ProbeVerdict => {
    const answer = answerTo(probe);
    return answer
      ? { ...judgeAnswer(tool, probe, answer, reader), probe, answer }
      : { status: "unsure", cause: "unanswered" };
  };
  const ways = tool.ways.map(judge);
  // A program that is there, and too old, says more than an app of its name or a spelling that is not.
  const best = bestOf(ways.filter(({ cause, probe }) => !cause && probe?.asks === "version")) ?? bestOf(ways);
  const [first, ...others] = [...(best ? [best] : []), ...tool.also.map(judge)];
  const verdict: ProbeVerdict = first ? worstOf(first, others) : { status: "unsure", cause: "unchecked" };
  const mayBeFine = verdict.status === "differs" && (tool.need !== "required" || tool.isDoubtful);
  return { ...verdict, tool, status: mayBeFine ? "unsure" : verdict.status };
}

/** Whether all that one option of its choice needs is there. */
function isMetOtherwise({ tool: { options } }: ToolRow, rows: readonly ToolRow[]): boolean {
  const ofChoice = rows.flatMap((row) =>
    options && row.tool.options?.choice === options.choice ? row.tool.options.own.map((own) => ({ own, row })) : [],
  );
  const ways = [...groupedBy(ofChoice, ({ own }) => own).values()];
  // An option that needs nothing more than all do is met by those.
  return !!options && (options.hasBareOne || ways.some((way) => way.every(({ row }) => row.status === "matches")));
}

/** One row stands for all of a `one_of`. Unless one of them passes, it has all their names. */
function anyOf(rows: ToolRow[]): ToolRow {
  const best = bestOf(rows) as ToolRow;
  const title = rows.map(({ tool }) => tool.title ?? tool.name).join(" / ");
  return best.status === "matches" ? best : { ...best, tool: { ...best.tool, title } };
}

export function judgeTools(
  tools: readonly NeededTool[],
  answerTo: (probe: Probe) => ProbeAnswer | undefined,
  reader: Circumstances,
): ToolRow[] {
  const rivals = groupedBy(tools, (tool) => tool.oneOf?.join() ?? tool);
  const rows = Array.from(rivals.values(), (same) => anyOf(same.map((tool) => judgeTool(tool, answerTo, reader))));
  return rows.map((row) => ({
    ...row,
    isSpare: row.status !== "matches" && (row.tool.need === "optional" || isMetOtherwise(row, rows)),
  }));
}
