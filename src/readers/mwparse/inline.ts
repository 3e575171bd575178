import { fail } from "../../document/diagnostics.js";
import type { Budget } from "../../document/limits.js";
import type { Position } from "../../document/source.js";
import type { MwparseRule, RuleTable } from "./rules.js";

/** The HTML of one paragraph. Pairs that are still open close at its end. */
export function applyInlineRules(
  text: string,
  table: RuleTable,
  locate: (offset: number) => Position,
  budget: Budget,
): string {
  const opened: MwparseRule[] = [];
  let html = "";
  let done = 0;
  for (let at = 0; at < text.length; at = Math.max(at + 1, done)) {
    const rule = table.at(text, at);
    if (!rule) continue;
    const position = locate(at);
    budget.spend("nodes", 1, position);
    budget.spend("characters", (rule.opening.length + (rule.closing?.length ?? 0)) * 4, position);
    html += text.slice(done, at);
    done = at + rule.token.length;

    if (rule.closing === undefined) {
      html += rule.opening;
    } else if (rule.isClosed) {
      const found = text.indexOf(rule.token, done);
      const end = found === -1 ? text.length : found;
      html += rule.opening + text.slice(done, end) + rule.closing;
      done = end + rule.token.length;
    } else if (!opened.includes(rule)) {
      opened.push(rule);
      html += rule.opening;
    } else {
      const inner = opened.pop();
      if (inner !== rule) {
        const message = `"${rule.token}" closes here while "${inner?.token}", which opened inside it, is still open.`;
        fail("crossed-pairs", position, message, `Close "${inner?.token}" first, or escape the one that is only text.`);
      }
      html += rule.closing;
    }
  }
  return html + text.slice(done) + opened.reduce((closings, rule) => rule.closing + closings, "");
}
