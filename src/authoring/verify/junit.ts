import { describePosition } from "../../document/source.js";
import { escapeAttribute } from "../../writers/html/escape.js";
import type { Report } from "./run.js";

function xml(text = ""): string {
  // XML cannot hold control characters, even escaped.
  return escapeAttribute(text.toWellFormed().replace(/[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g, "\uFFFD"));
}

function testCase({ task, status, reason, detail = "", seconds }: Report): string {
  const { page, step, text, position } = task;
  const name = [step, text.split("\n")[0]].filter(Boolean).join(": ");
  const where = `classname="${xml(page.file)}" file="${xml(position.file)}" line="${position.line}"`;
  const failure = `<failure message="${xml(reason)}">${xml(`${describePosition(position)}\n${detail}`)}</failure>`;
  const inner = status === "passed" ? "" : status === "skipped" ? `<skipped message="${xml(reason)}"/>` : failure;
  return `    <testcase name="${xml(name)}" ${where} time="${seconds.toFixed(3)}">${inner}</testcase>\n`;
}

export function junitXml(name: string, reports: Report[]): string {
  const count = (...statuses: string[]): number => reports.filter(({ status }) => statuses.includes(status)).length;
  const totals = `tests="${reports.length}" failures="${count("failed", "blocked")}" errors="0" skipped="${count("skipped")}"`;
  const suite = `  <testsuite name="${xml(name)}" ${totals}>\n${reports.map(testCase).join("")}  </testsuite>\n`;
  return `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites ${totals}>\n${suite}</testsuites>\n`;
}
