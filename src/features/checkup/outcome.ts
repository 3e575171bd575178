// What the check-up's rows come to, for its page and for `steplist doctor`.
import { fill } from "../../strings/fill.js";
import type { CheckupStrings } from "../../strings/index.js";
import { MATCHES, type Status, worstOf } from "../../verdict/verdict.js";

interface NamedRow {
  name: string;
  status: Status;
  isSpare?: boolean;
  /** A row about the laptop itself has none. */
  tool?: { atLeast?: string };
  tooOld?: string;
}

/** A laptop of which nothing was checked is not known to be ready. */
export function statusOfAll(rows: readonly Pick<NamedRow, "status" | "isSpare">[]): Status {
  const counted = rows.filter(({ isSpare }) => !isSpare);
  return counted.length === 0 ? "unsure" : worstOf(MATCHES, counted).status;
}

/** A list that nobody has confirmed gives no verdict, and only says what was found. */
export function outcomeOf(
  rows: readonly NamedRow[],
  isConfirmed: boolean,
  words: CheckupStrings,
): { status: Status; line: string } {
  const having = (wanted: Status): NamedRow[] => rows.filter(({ status, isSpare }) => status === wanted && !isSpare);
  if (isConfirmed) {
    const status = statusOfAll(rows);
    const verdicts = { matches: words.checkup_ready, unsure: words.checkup_unsure, differs: words.checkup_not_ready };
    const names = having(status).map(({ name }) => name);
    return { status, line: fill(verdicts[status], { tools: names.join(", ") || "–" }) };
  }
  const listing = (status: Status, sentence: string): string[] => {
    const names = having(status).flatMap(({ name, tool, tooOld }) => {
      const version = tooOld && tool?.atLeast ? ` ${tool.atLeast}` : "";
      return tool ? name + version : [];
    });
    return names.length > 0 ? [fill(sentence, { tools: names.join(", ") })] : [];
  };
  const found = [...listing("matches", words.checkup_found), ...listing("differs", words.checkup_not_found)];
  return { status: "unsure", line: [...found, words.checkup_unconfirmed].join(" ") };
}
