import { posix } from "node:path";
import { checkedPages } from "../authoring/check/index.js";
import { leftOut } from "../authoring/check/left-out.js";
import { translationProgress } from "../authoring/check/translations.js";
import { type Diagnostic, isError } from "../document/diagnostics.js";
import { nameSet } from "../document/html-names.js";
import { groupedBy } from "../document/lists.js";
import type { Position } from "../document/source.js";
import { startOf } from "../document/source.js";
import { toolsOf } from "../features/checkup/guide-tools.js";
import { guideFolders, originalGuides } from "../project/guides.js";
import type { Project } from "../project/model.js";
import { withheldFiles } from "../project/withheld.js";
import { sourceLineFinder } from "../render/findings.js";
import { harmless } from "../verdict/terminal-text.js";
import { describeUnconfirmed } from "./folders.js";
import type { Stream } from "./terminal.js";
import { counted, fromHere, paint, print, printFinding } from "./terminal.js";

const MOST_NAMED = 12;

/** A position from the folder that the user named, which for a checkout is the one above its sites. */
export function fromGiven(project: Project, position: Position): Position {
  return project.checkout ? { ...position, file: posix.join("sites", position.file) } : position;
}

/** `placed` says where their paths start from. */
export function printFindings(
  project: Project,
  findings: Diagnostic[],
  stream: Stream = process.stdout,
  placed = fromGiven,
): void {
  const lineAt = sourceLineFinder(project);
  for (const one of findings)
    printFinding({ ...one, position: placed(project, one.position) }, lineAt(one.position), stream);
}

/** Warnings that stop a reader, as errors do, and those that least trouble one. Others stand between. */
const STOPPING = nameSet(`
  open-fence typographic-command invisible-character space-after-backslash history-expansion missing-include empty-link
  misspelt-mark misplaced-mark misspelt-option undefined-link image-as-text no-steps unused-outline invalid-setting withheld-file exported-command unread-settings unknown-exclusions`);
const COSMETIC = nameSet("missing-alt poor-alt heavy-image unreachable-page missing-anchor todo");
const MOST_OF_A_KIND = 5;

/** Prints what stops a reader first. Unless it `showsAll`, each kind is summed up after its first few. */
export function printByKind(
  project: Project,
  findings: Diagnostic[],
  showsAll = false,
  stream: Stream = process.stdout,
): void {
  const rankOf = ({ severity, code }: Diagnostic): number =>
    COSMETIC.has(code) ? 3 : STOPPING.has(code) ? 1 : severity === "error" ? 0 : 2;
  // Every reader would copy such a command, and it cannot work.
  const weightOf = (one: Diagnostic): number => (one.code === "unfilled-template" ? 2 : Number(isError(one)));
  const ranked = findings.toSorted((a, b) => weightOf(b) - weightOf(a) || rankOf(a) - rankOf(b));
  for (const kind of groupedBy(ranked, ({ severity, code }) => `${severity} ${code}`).values()) {
    const rest = showsAll ? [] : kind.splice(MOST_OF_A_KIND);
    printFindings(project, kind, stream);
    if (!rest[0]) continue;
    const files = new Set(rest.map(({ position }) => position.file)).size;
    print(
      `… and ${counted(rest.length, `more ${rest[0].severity}`)} of this kind [${rest[0].code}], in ${counted(files, "file")}. "steplist check --all" prints them.\n`,
      stream,
    );
  }
}

/** Findings about files that the user named, whose paths start from where the user is. */
export function printFileFindings(project: Project, findings: Diagnostic[]): void {
  printFindings(project, findings, process.stderr, ({ store }, position) => fromHere(store.root, position));
}

export function printWithheld(project: Project, listsEach = false, stream: Stream = process.stdout): void {
  const withheld = withheldFiles(project);
  for (const [file, reason] of listsEach ? withheld : [])
    print(harmless(`${fromGiven(project, startOf(file)).file}: ${reason}`), stream);
  const count = `${counted(withheld.size, "file")} ${withheld.size === 1 ? "is" : "are"} withheld.`;
  if (listsEach) print(count, stream);
  else if (withheld.size > 0 && !project.only)
    print(`${count} "steplist check --withheld" says which, and why.`, stream);
}

export function printSummary(project: Project, findings: Diagnostic[]): void {
  for (const { file, inherited = [] } of guideFolders(project).flatMap(({ generator }) => generator ?? [])) {
    if (inherited.length > 0)
      print(paint("dim", harmless(`${file} has INHERIT, so ${inherited.join(", ")} was read too.`)));
  }
  const errors = findings.filter(isError).length;
  for (const [reason, files] of leftOut(project)) {
    const more = files.length > MOST_NAMED ? `, and ${files.length - MOST_NAMED} more` : "";
    print(paint("dim", harmless(`${reason}: ${files.slice(0, MOST_NAMED).join(", ")}${more}.`)));
  }
  for (const line of translationProgress(project)) print(harmless(line));
  const guessed = originalGuides(project).filter((guide) => !toolsOf(guide).isConfirmed && toolsOf(guide).mentions[0]);
  const unconfirmed = describeUnconfirmed(guessed.map(({ name }) => name));
  if (unconfirmed) print(harmless(unconfirmed));
  const pages = checkedPages(project).length;
  const summary = `${counted(pages, "page")} checked: ${counted(errors, "error")}, ${counted(findings.length - errors, "warning")}.`;
  print(paint(errors > 0 ? "red" : findings.length > 0 ? "yellow" : "green", summary));
}
