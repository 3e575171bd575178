// The box into which a reader pastes what their terminal printed.
import { first, loader, make, PRIVATE_INPUT } from "../dom.js";
import { reader } from "./checklist.js";
import { fieldValues } from "./fields.js";
import { onChange, page, strings } from "./page.js";
import { programOf } from "./typing.js";

const FOLDED = ".sl-folded, .sl-tabs > :not(.sl-taken)";

const loaders = page.matcher.map(loader);

/** The words come first, as the matcher takes them when it starts. */
async function loadMatcher(): Promise<void> {
  for (const load of loaders) if (!(await load())) return;
}

/** The block that was copied last, which a paste is likely to be about. */
let copied: Element | null | undefined;

function commandOf({ dataset }: HTMLElement): string {
  return (dataset.command ?? dataset.copy ?? "").split("\n")[0] ?? "";
}

/** What a paste is about: the result, unless it shows only a later run of a command that has none. */
function sourcesFor(paste: string, result: HTMLElement | undefined, commands: HTMLElement[]): HTMLElement[] {
  const lastRun = (one: HTMLElement): number => paste.lastIndexOf(commandOf(one));
  const isLater = (one: HTMLElement): boolean =>
    !result ||
    lastRun(one) > lastRun(result) + commandOf(result).length ||
    (lastRun(result) < 0 && (lastRun(one) >= 0 || one === copied));
  return result && !commands.some(isLater) ? [result] : commands;
}

/** The one box for a result, and for the commands of its step that show none. */
export function makeCheck(result: HTMLElement | undefined, blocks: HTMLElement[]): HTMLDetailsElement {
  const box = make("textarea", { rows: "2", ...PRIVATE_INPUT });
  const label = make("label", {}, strings.check_label, box);
  const status = make("p", { role: "status" });
  const more = make("div");
  const check = make("details", { class: "sl-help sl-check" }, make("summary", {}, strings.check), label, status, more);
  const shown = (): HTMLElement[] => blocks.filter((block) => !block.closest(FOLDED));
  const sources = (): HTMLElement[] =>
    sourcesFor(
      box.value,
      result,
      shown().flatMap((one) => (one.matches(".sl-inline") ? one : (first("pre", one) ?? []))),
    );
  if (!result) onChange(() => check.toggleAttribute("hidden", shown().length === 0));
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

/** Its box opens once a command has been copied, as its output is what comes next. */
export function openAfterCopy(block: HTMLElement, check: HTMLDetailsElement): void {
  block.addEventListener("click", ({ target }) => {
    if (!(target as Element).matches(".sl-copy, .sl-copy-line")) return;
    copied = first("pre", block) ?? block;
    check.open = true;
    loadMatcher();
  });
}
