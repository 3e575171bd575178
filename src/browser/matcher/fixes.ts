import { appearsIn } from "../../verdict/result-match.js";
import { all, first } from "../dom.js";

function scopeOf(fix: HTMLElement): Element {
  return fix.closest(".sl-step, article") ?? document.body;
}

/** Opens the author's fix for what was pasted into `check`: its step's, or else the page's, or else the guide's. */
export function openFix(check: HTMLElement, output: string): HTMLDetailsElement | undefined {
  const guideFixes = all<HTMLDetailsElement>(".sl-guide-fix");
  // A step's box also serves the options in that step.
  const serves = (fix: HTMLElement): boolean =>
    scopeOf(fix).contains(check) || fix.closest(".sl-step:not(.sl-kind-option), article") === scopeOf(check);
  const nearestFirst = all<HTMLDetailsElement>("article .sl-fix:not(.sl-guide-fix, .sl-guide-fix *, .sl-folded *)")
    .filter(serves)
    .sort((a, b) => Number(scopeOf(a).contains(scopeOf(b))) - Number(scopeOf(b).contains(scopeOf(a))));
  const found = [...nearestFirst, ...guideFixes].find(
    (fix) => !fix.contains(check) && appearsIn(JSON.parse(fix.dataset.symptom ?? ""), output),
  );
  for (const fix of guideFixes) {
    if (fix === found) check.append(fix);
    else if (fix.parentElement === check) first(".sl-spare-fixes")?.append(fix);
  }
  if (found) found.open = true;
  return found;
}
