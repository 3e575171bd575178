// The check-up's rows: one for each tool, and one for each thing that the laptop must have.

import type { ToolRow } from "../../features/checkup/judge.js";
import type { LaptopFacts, LaptopNeed } from "../../features/checkup/laptop.js";
import { foundIn } from "../../features/checkup/row-words.js";
import { TRAIT_NAMES } from "../../machine/names.js";
import { fill } from "../../strings/fill.js";
import type { StepLink } from "../../tools/needs.js";
import type { Status } from "../../verdict/verdict.js";
import { button, make } from "../dom.js";
import { stepAdvice, stepLink } from "../matcher/guide-advice.js";
import { masked } from "../matcher/reader-facts.js";
import { adviceCommand, adviceWords, STATUS_CLASSES, verdictWords } from "../matcher/words.js";
import { fieldValues } from "../reader/fields.js";
import { say, strings } from "../reader/page.js";
import { isConfirmed, needs, words } from "./data.js";

export interface CheckupRow {
  name: string;
  status: Status;
  /** The line of its answer that says most. */
  found: string;
  advice: (Node | string)[];
  link?: StepLink;
  isSpare?: boolean;
  /** The reader says that they have it. */
  isVouched?: boolean;
  tool?: ToolRow["tool"];
  tooOld?: string;
  /** A tool that the guide only seems to need is not there. */
  isUnfound?: boolean;
}

const LONGEST_FINDING = 160;

function adviceFor(row: ToolRow): (Node | string)[] {
  const { answer, failure, probe, tool, cause, tooOld, tooNew } = row;
  const { name, link } = tool;
  if (cause === "unanswered") return [words.checkup_absent];
  if (cause === "unchecked" || cause === "unreachable") return [words.checkup_unchecked];
  if (row.isSpare) return [words.checkup_spare];
  if (cause === "unversioned") return [words.checkup_unversioned];
  if (cause === "slow") return [words.checkup_slow];
  if (cause && tool.isDoubtful && tool.mentions.some(({ isInEnvironment }) => isInEnvironment))
    return [words.checkup_environment];
  if (cause === "stand-in") return [words.checkup_stand_in];
  if (cause && !isConfirmed && link) return [words.checkup_mentioned];
  if (cause)
    return [
      link?.page && tool.mentions.some(({ by }) => by !== "question")
        ? stepAdvice(name, link, tool)
        : say("why_not_found", { name }),
    ];
  if (tooOld) return [say("check_too_old", { got: tooOld, least: tool.atLeast ?? probe?.wanted?.atLeast })];
  if (tooNew) return [say("checkup_too_new", { got: tooNew, most: tool.atMost })];
  if (failure) return [...adviceWords(failure), ...adviceCommand(failure)];
  if (answer?.output === "") return [words.checkup_silent];
  const hasReason = probe?.wanted ?? row.placeholder ?? row.errorLine;
  const plain = row.status === "unsure" ? strings.check_unsure : strings.check_fails;
  return [masked(hasReason ? verdictWords(row, probe?.wanted) : plain, fieldValues())];
}

export function rowOfTool(row: ToolRow): CheckupRow {
  const { status, tool, isSpare, tooOld, cause } = row;
  return {
    name: tool.title ?? tool.name,
    tooOld,
    isUnfound: !isConfirmed && status === "differs" && cause !== undefined,
    status,
    found: masked(foundIn(row), fieldValues()).slice(0, LONGEST_FINDING),
    advice: status === "matches" ? [] : adviceFor(row),
    link: tool.link,
    isSpare,
    tool,
  };
}

function inWords(value: number | boolean | undefined, need?: LaptopNeed): string {
  if (typeof value !== "number") return value === undefined ? "" : value ? words.checkup_yes : words.checkup_no;
  // Memory is sold in powers of two, and disks in powers of ten.
  return `${Math.round(value / (need === "memory" ? 2 ** 30 : 1e9))} GB`;
}

export function rowOfNeed([need, status]: [LaptopNeed, Status], facts: LaptopFacts): CheckupRow {
  const lack =
    need === "disk" || need === "memory"
      ? fill(words.checkup_needs, { size: inWords(needs[need]) })
      : words[`checkup_needs_${need}`];
  return {
    name: words[`checkup_${need}`],
    status,
    found: inWords(facts[need], need),
    advice: status === "matches" ? [] : [lack],
  };
}

/** As in "macOS 15.1 · Apple Silicon, ARM · Free disk: 80 GB". */
export function laptopInWords(facts: LaptopFacts): string {
  const measures = (["disk", "memory", "admin", "virtualisation"] as const).map(
    (need) => facts[need] !== undefined && `${words[`checkup_${need}`]}: ${inWords(facts[need], need)}`,
  );
  return [facts.name, TRAIT_NAMES[facts.machine.chip ?? ""], ...measures].filter(Boolean).join(" · ");
}

export function stateOf({ status, isVouched, isUnfound }: CheckupRow): string {
  if (isUnfound && !isVouched) return words.checkup_missing;
  return isVouched
    ? words.checkup_vouched
    : { matches: words.checkup_right, unsure: words.checkup_unknown, differs: words.checkup_wrong }[status];
}

export function drawRow(row: CheckupRow, vouch: (isVouched: boolean) => void): HTMLElement {
  const { name, status, found, advice, link, isVouched, isSpare } = row;
  const head = make(
    "p",
    {},
    make("b", { translate: "no" }, name),
    " ",
    make("samp", {}, found),
    " ",
    make("span", {}, stateOf(row)),
  );
  const foot = make("p", {}, ...(link ? [stepLink(link)] : []));
  if (isVouched || (status !== "matches" && !isSpare)) {
    const control = button("sl-quiet", isVouched ? strings.undo : words.checkup_vouch, () => vouch(!isVouched));
    control.setAttribute("aria-label", `${control.textContent}: ${name}`);
    control.dataset.vouch = name;
    foot.append(control);
  }
  const said = isVouched || advice.length === 0 ? [] : [make("div", {}, ...advice)];
  const attributes = { class: isVouched ? "sl-vouched" : STATUS_CLASSES[status], "data-tool": row.tool?.name ?? "" };
  return make("li", attributes, head, ...said, foot);
}
