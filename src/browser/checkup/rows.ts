import { groupedBy } from "../../document/lists.js";
import { judgeAnswer } from "../../tools/judge.js";
import type { ProbeAnswer } from "../../tools/script.js";
import type { Circumstances } from "../../verdict/result-match.js";
import { bestOf, MATCHES, type Status, type Verdict, worstOf } from "../../verdict/verdict.js";
import type { Planned } from "./plan.js";

/** What the check-up found of one tool, by the command that says most about it. */
export interface ToolRow extends Verdict {
  probe: Planned;
  /** All the commands about this tool. */
  probes: Planned[];
  answer?: ProbeAnswer;
  /** It is lacking, but the reader may not need it. */
  isSpare?: boolean;
}

/** `python`, `python3` and `py` are one tool, and a reader needs only one of those spellings to work. */
function familyOf({ tool }: Planned): string {
  return tool
    .replace(/\.exe$/, "")
    .replace(/^(?:python[\d.]*|py)$/, "python")
    .replace(/^pip3$/, "pip");
}

function rowOf(own: ToolRow[]): ToolRow {
  const spellings = groupedBy(own, ({ probe }) => probe.tool);
  const worsts = Array.from(spellings.values(), (rows) => worstOf(rows[0] as ToolRow, rows));
  return { ...(bestOf(worsts) as ToolRow), probes: own.map(({ probe }) => probe) };
}

/** Whether all that one other way of its choice asks for is there. */
function isMetOtherwise({ probe: { openChoice } }: ToolRow, rows: readonly ToolRow[]): boolean {
  const ofChoice = rows.filter(({ probe }) => openChoice && probe.openChoice?.id === openChoice.id);
  const ways = groupedBy(ofChoice, ({ probe }) => probe.openChoice?.own).values();
  return [...ways].some((way) => way.every(({ status }) => status === "matches"));
}

/** A row for each tool, and whether the laptop is ready. */
export function judgeCheckup(
  planned: readonly Planned[],
  answers: readonly (ProbeAnswer | undefined)[],
  reader: Circumstances,
): { rows: ToolRow[]; status: Status } {
  const judged = planned.map((probe, at): ToolRow => {
    const answer = answers[at];
    const verdict: Verdict = answer ? judgeAnswer(probe, answer, reader) : { status: "unsure" };
    const mayBeFine = verdict.status === "differs" && (probe.isOptional || probe.isDoubtful || probe.openChoice);
    return { ...verdict, status: mayBeFine ? "unsure" : verdict.status, probe, probes: [probe], answer };
  });
  const byTool = Array.from(groupedBy(judged, ({ probe }) => familyOf(probe)).values(), rowOf);
  const rows = byTool.map((row): ToolRow => {
    const isNeeded = row.probes.some(({ isOptional }) => !isOptional) && !isMetOtherwise(row, byTool);
    return { ...row, isSpare: row.status !== "matches" && !isNeeded };
  });
  const counted = rows.filter(({ isSpare }) => !isSpare);
  return { rows, status: counted.length === 0 ? "unsure" : worstOf(MATCHES, counted).status };
}
