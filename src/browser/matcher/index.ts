// What reads a pasted output. It is a script of its own, so that only those who paste load it.

import type { Program } from "../../document/tree.js";
import type { ReaderProfile } from "../../machine/conditions.js";
import { terminalFor } from "../../machine/terminals.js";
import type { FieldValue, Spot } from "../../shell/fields.js";
import { filledIn } from "../../shell/filling.js";
import { judgePaste } from "../../verdict/paste.js";
import type { Wanted } from "../../verdict/result-match.js";
import { screenLines, squeeze, withoutPrompts } from "../../verdict/terminal-text.js";
import { all, first, make } from "../dom.js";
import { page, strings } from "../reader/page.js";
import { openFix } from "./fixes.js";
import { fallbackOffer, loadTools, stepAdvice, stepLink, toolOnWay } from "./guide-advice.js";
import { machineWords, masked, settingOf } from "./reader-facts.js";
import { adviceCommand, adviceWords, STATUS_CLASSES, textToSend, verdictWords } from "./words.js";

/** One box for pasting, with all that the page knows of it. */
interface Paste extends ReaderProfile {
  check: HTMLElement;
  box: HTMLTextAreaElement;
  /** Takes the verdict. */
  status: HTMLElement;
  /** Takes what there is to copy. */
  more: HTMLElement;
  /** A result, or else commands that show none. */
  sources: HTMLElement[];
  program: Program;
  values: FieldValue[];
}

const MOST_LINES_REPORTED = 60;
const MOST_ROWS = 10;

function wantedBy(source: HTMLElement | undefined): Wanted | undefined {
  const { expected, atLeast, atMost, example } = source?.dataset ?? {};
  return expected ? { expected: JSON.parse(expected), atLeast, atMost, example } : undefined;
}

function reportOf({ check, box, machine, values }: Paste, command: string): HTMLElement {
  const lines = screenLines(masked(box.value.slice(-100_000), values));
  const [own] = withoutPrompts(lines, command);
  const step = first(".sl-head > *", check.closest(".sl-step") ?? check)?.textContent;
  const text = [
    [page.title, step].filter(Boolean).join(" › "),
    machineWords(machine) || navigator.platform,
    "",
    masked(command, values).replace(/^(?=\S)/gm, "$ "),
    "",
    ...(own.some(squeeze) ? own : lines).slice(-MOST_LINES_REPORTED),
  ];
  return textToSend(strings.check_report, text.join("\n"));
}

function judge(paste: Paste): void {
  const { check, box, status, more, sources, program, machine, values } = paste;
  const valueAt = ({ field }: Spot): string | undefined => values.find(([one]) => one === field)?.[1] || undefined;
  const fields = values.map(([field]) => field);
  const written = sources.map(({ dataset }) => dataset.command ?? dataset.copy).join("\n");
  const command = filledIn(written, fields, valueAt, program);
  const wanted = wantedBy(sources[0]);
  // A step may have commands for two terminals.
  const isMixed = new Set(sources.map(({ dataset }) => dataset.program)).size > 1;
  const terminal = isMixed ? undefined : terminalFor(command, program, machine);
  const links = all<HTMLAnchorElement>("article a[href^=http]").map(({ href }) => href);
  const reader = { ...settingOf(machine), command, program, fields, valueAt, terminal, links: links.join(" ") };
  const { verdict, output } = judgePaste(wanted, box.value, reader);
  const fix = openFix(check, verdict.terminal ? "" : output);
  box.rows = Math.min(MOST_ROWS, Math.max(2, box.value.split("\n").length));
  status.className = "";
  for (const part of [status, more]) part.replaceChildren();
  if (!box.value.trim()) return;

  const { failure } = verdict;
  // An error that the author knows may still fit a result that takes anything.
  const hasFix = fix && (verdict.status !== "matches" || !wanted || verdict.isLoose);

  // A row that knows more, such as that the program has another name here, comes first.
  const isUnfound =
    failure?.row.missing &&
    !failure.row.sign &&
    !("run" in failure.row && failure.row.run) &&
    !/^why_(prompt|folder)$/.test("why" in failure.row ? failure.row.why : "");
  const tool = isUnfound ? toolOnWay(failure.blanks.name ?? "", paste) : undefined;

  status.className = STATUS_CLASSES[hasFix ? "differs" : verdict.status];
  if (hasFix) {
    status.textContent = `${strings.known_error} `;
    if (fix.id) status.append(make("a", { href: `#${fix.id}` }, first("summary", fix)?.textContent ?? ""));
  } else if (failure && tool?.link?.page) {
    status.replaceChildren(`${stepAdvice(failure.blanks.name ?? "", tool.link, tool)} `, stepLink(tool.link));
  } else if (failure) {
    if (isUnfound && !window.steplistTools) loadTools().then(() => window.steplistTools && judge(paste));
    status.replaceChildren(...adviceWords(failure));
    more.append(...adviceCommand(failure), failure.blanks.words ? reportOf(paste, command) : "");
    more.append((failure.row.fallback && fallbackOffer()) || "");
  } else {
    status.textContent = masked(verdictWords(verdict, wanted), values);
    if (verdict.errorLine || (!wanted && verdict.status === "unsure"))
      more.append(reportOf(paste, command), (verdict.errorLine && fallbackOffer()) || "");
  }
}

declare global {
  interface Window {
    steplistMatcher?: typeof judge;
  }
}

window.steplistMatcher = judge;
