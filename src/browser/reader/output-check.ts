import { all, first, loader, make, PRIVATE_INPUT } from "../dom.js";
import { reader } from "./checklist.js";
import { fieldValues } from "./fields.js";
import { onChange, page, strings } from "./page.js";
import { programOf } from "./typing.js";

const STEP = ".sl-step:not(.sl-kind-option)";
const FOLDED = ".sl-folded, .sl-tabs > :not(.sl-taken)";

const loadMatcher = loader(page.matcher);

/** A box for the output of what `sources` hold: a result, or else commands that show none. */
function makeCheck(title: string, sources: () => HTMLElement[]): HTMLDetailsElement {
  const box = make("textarea", { rows: "2", ...PRIVATE_INPUT });
  const label = make("label", {}, strings.check_label, box);
  const status = make("p", { role: "status" });
  const more = make("div");
  const check = make("details", { class: "sl-help sl-check" }, make("summary", {}, title), label, status, more);
  const judge = (): void =>
    window.steplistMatcher?.({
      check,
      box,
      status,
      more,
      sources: sources(),
      program: programOf(sources()[0] ?? check),
      ...reader(),
      values: fieldValues(),
    });
  box.addEventListener("input", async (event) => {
    if (window.steplistMatcher) return judge();
    await loadMatcher();
    // Said again, so that a class hears of the verdict too.
    if (window.steplistMatcher) box.dispatchEvent(new InputEvent("input", event));
    else status.textContent = strings.check_failed;
  });
  // The verdict may hang on a field's value.
  onChange(() => box.value && document.activeElement?.matches(".sl-field-box *") && judge());
  return check;
}

function stepAround(element: HTMLElement): Element | null {
  return element.closest(`${STEP}, article`);
}

/** The commands that no result follows. One result may serve the same command in each system's spelling. */
function uncheckedCommands(): HTMLElement[] {
  const blocks = all(
    "article :is(.sl-command, .sl-step .sl-console, .sl-result[data-expected]):not(:is(.sl-fix, .sl-slide) *)",
  );
  return blocks.filter((block, at) => {
    const next = blocks.slice(at + 1, at + 9).find((other) => !(block.dataset.os && other.dataset.os));
    return !block.matches(".sl-result") && !next?.matches(".sl-result");
  });
}

/** Where errors have nowhere else to be pasted, a step ends with a box for them. */
function addErrorBoxes(): void {
  const steps = new Map<Element | null, HTMLElement[]>();
  for (const command of uncheckedCommands())
    steps.set(stepAround(command), [...(steps.get(stepAround(command)) ?? []), command]);
  for (const fix of all("article .sl-fix:not(.sl-guide-fix, .sl-guide-fix *)")) {
    const step = stepAround(fix);
    if (step && !steps.has(step) && !first(".sl-check", step)) steps.set(step, [fix]);
  }
  for (const [step, commands] of steps) {
    const shown = (): HTMLElement[] => commands.filter((command) => !command.closest(FOLDED));
    const check = makeCheck(strings.check_wrong, () =>
      shown().flatMap((one) => (one.matches(".sl-inline") ? one : (first("pre", one) ?? []))),
    );
    const body = first(":scope > .sl-body", step ?? check) ?? step;
    // Sub-steps, and the page's next sections, have boxes of their own.
    let end = [...(body?.children ?? [])].find((child) => child.contains(commands.at(-1) ?? null));
    while (end?.nextElementSibling && !end.nextElementSibling.matches(".sl-step, .sl-fix, h2, h3, .sl-signpost"))
      end = end.nextElementSibling;
    if (end?.matches(".sl-fix")) end.before(check);
    else end?.after(check);
    onChange(() => {
      check.hidden = shown().length === 0;
    });
  }
}

export function addOutputChecks(): void {
  for (const result of all("article .sl-result[data-expected]")) {
    const check = makeCheck(strings.check, () => [result]);
    // A pattern is hard to compare by eye.
    check.open = /[{,]"pattern":/.test(result.dataset.expected ?? "");
    result.append(check);
  }
  addErrorBoxes();
}

/** The guide's own fixes wait unseen in the page, so that they get Copy buttons and fields too. */
export function takeGuideFixes(): void {
  const content = first<HTMLTemplateElement>("#sl-fixes")?.content;
  if (!content) return;
  for (const element of all("[id]", content)) element.removeAttribute("id");
  for (const fix of all(".sl-fix:not(.sl-fix *)", content)) fix.classList.add("sl-guide-fix");
  first("article")?.append(make("div", { class: "sl-spare-fixes", hidden: "" }, content));
}
