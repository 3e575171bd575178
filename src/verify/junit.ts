import { describePosition } from "../document/source.js";
import { escapeAttribute } from "../writers/html/escape.js";
import { countOf, type Report } from "./task.js";

function xml(text = ""): string {
  // XML cannot hold control characters, even escaped.
  return escapeAttribute(text.toWellFormed().replace(/[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g, "\uFFFD"));
}

/** Tools that read JUnit files merge the tests that share a name. */
function uniqueNames(reports: Report[]): string[] {
  const taken = new Set<string>();
  return reports.map(({ task }) => {
    const plain = [task.step, task.text.split("\n")[0]].filter(Boolean).join(": ");
    let name = plain;
    for (let count = 2; taken.has(name); count++) name = `${plain} (${count})`;
    taken.add(name);
    return name;
  });
}

function testCase(
  { task, status, reason, output = "", diff = output, seconds }: Report,
  name: string,
  isFailure: boolean,
): string {
  const { page, position } = task;
  const where = `classname="${xml(page.file)}" file="${xml(position.file)}" line="${position.line}"`;
  const failure = `<failure message="${xml(reason)}">${xml(`${describePosition(position)}\n${diff}`)}</failure>`;
  const inner = isFailure ? failure : status === "passed" ? "" : `<skipped message="${xml(reason)}"/>`;
  return `    <testcase name="${xml(name)}" ${where} time="${seconds.toFixed(3)}">${inner}</testcase>\n`;
}

/** `failing` are the statuses that fail the run. */
export function junitXml(name: string, reports: Report[], failing: Report["status"][]): string {
  const failures = countOf(reports, ...failing);
  const skipped = reports.length - failures - countOf(reports, "passed");
  const totals = `tests="${reports.length}" failures="${failures}" errors="0" skipped="${skipped}"`;
  const names = uniqueNames(reports);
  const cases = reports.map((report, index) => testCase(report, names[index] ?? "", failing.includes(report.status)));
  const suite = `  <testsuite name="${xml(name)}" ${totals}>\n${cases.join("")}  </testsuite>\n`;
  return `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites ${totals}>\n${suite}</testsuites>\n`;
}
