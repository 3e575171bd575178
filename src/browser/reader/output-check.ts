// Decides which commands share a box, and where it stands.
import { all, first, make } from "../dom.js";
import { makeCheck, openAfterCopy } from "./output-box.js";

const STEP = ".sl-step:not(.sl-kind-option)";
const RESULT = ".sl-result[data-expected]";

function stepAround(element: HTMLElement): Element | null {
  return element.closest(`${STEP}, article`);
}

/** A step whose commands show no result ends with a box. Sub-steps, and the page's next sections, have their own. */
function placeAtEnd(step: Element, last: HTMLElement | undefined, check: HTMLElement): void {
  let end = [...(first(":scope > .sl-body", step) ?? step).children].find((child) => child.contains(last ?? null));
  while (end?.nextElementSibling && !end.nextElementSibling.matches(".sl-step, .sl-fix, h2, h3, .sl-signpost"))
    end = end.nextElementSibling;
  if (end?.matches(".sl-fix")) end.before(check);
  else end?.after(check);
}

export function addOutputChecks(): void {
  const blocks = all(`article :is(.sl-command, .sl-step .sl-console, ${RESULT}):not(:is(.sl-fix, .sl-slide) *)`);
  const results = all(`article ${RESULT}`);
  /** By the result or the step whose box serves them: the commands that it is for, and those that show nothing. */
  const served = new Map<Element | null, [own: HTMLElement[], silent: HTMLElement[]]>(
    results.map((one) => [one, [[], []]]),
  );
  for (const [at, block] of blocks.entries()) {
    if (block.matches(RESULT)) continue;
    // One result may serve the same command in each system's spelling.
    const next = blocks.slice(at + 1, at + 9).find((other) => !(block.dataset.os && other.dataset.os));
    const step = stepAround(block);
    // A result's box serves the rest of its step too, unless that box may be folded away without them.
    const isNear = (one: HTMLElement): boolean =>
      step?.matches(STEP) === true &&
      stepAround(one) === step &&
      !!one.closest(`.sl-step, [data-os], details`)?.contains(block);
    const owner = next?.matches(RESULT)
      ? next
      : (blocks.slice(at).find((one) => one.matches(RESULT) && isNear(one)) ?? results.findLast(isNear) ?? step);
    if (!served.has(owner)) served.set(owner, [[], []]);
    served.get(owner)?.[Number(owner !== next)]?.push(block);
  }
  for (const fix of all("article .sl-fix:not(.sl-guide-fix, .sl-guide-fix *)")) {
    const step = stepAround(fix);
    if (step && !served.has(step) && !first(RESULT, step)) served.set(step, [[], [fix]]);
  }
  for (const [owner, [own, silent]] of served) {
    const result = results.find((one) => one === owner);
    const check = makeCheck(result, silent);
    for (const block of [...own, ...silent]) openAfterCopy(block, check);
    // A pattern is hard to compare by eye.
    check.open = /[{,]"pattern":/.test(result?.dataset.expected ?? "");
    if (result) result.append(check);
    else if (owner) placeAtEnd(owner, silent.at(-1), check);
  }
}

/** The guide's own fixes wait unseen in the page, so that they get Copy buttons and fields too. */
export function takeGuideFixes(): void {
  const content = first<HTMLTemplateElement>("#sl-fixes")?.content;
  if (!content) return;
  for (const element of all("[id]", content)) element.removeAttribute("id");
  for (const fix of all(".sl-fix:not(.sl-fix *)", content)) fix.classList.add("sl-guide-fix");
  first("article")?.append(make("div", { class: "sl-spare-fixes", hidden: "" }, content));
}
