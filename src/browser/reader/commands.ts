import { copyable, copyIcon } from "../clipboard.js";
import { all, first, make } from "../dom.js";
import { textToCopy } from "./fields.js";
import { say, strings } from "./page.js";
import { writtenIn } from "./typing.js";

/** `sudo` and installers swallow the lines that are pasted after them, so each command can be copied by itself. */
function addLineButtons(block: HTMLElement): void {
  const texts = writtenIn(block).split("\n");
  const every = all(".sl-line", block);
  // What Copy takes has the blank lines only where it is the block's whole text.
  const lines = every.length === texts.length ? every : every.filter((line) => !line.matches(".sl-remark, .sl-output"));
  const starts = lines.flatMap((line, at) => (line.matches(".sl-prompt, .sl-typed, .sl-bare") ? at : []));
  for (const [index, start] of starts.length > 1 ? starts.entries() : []) {
    const text = texts.slice(start, starts[index + 1]).join("\n");
    const line = lines[start] ?? block;
    line.append(copyIcon(say("copy_one", { number: index + 1 }), () => copying(block, text), line));
  }
}

/** What to copy. A placeholder that is no field is copied as it stands, so the reader is told to replace it. */
function copying(block: HTMLElement, text: string): string | undefined {
  const blanks = all(".sl-blank", block).flatMap(({ textContent }) => (text.includes(textContent) ? textContent : []));
  const holder = block.parentElement as HTMLElement;
  const notice = first(".sl-notice", holder) ?? make("p", { class: "sl-notice", role: "alert" });
  notice.textContent = say("copy_replace", { placeholder: [...new Set(blanks)].join(", ") });
  if (blanks.length > 0) holder.append(notice);
  else notice.remove();
  return textToCopy(block, text);
}

export function addCopyButtons(): void {
  for (const block of all("article pre:not(.sl-result *, [data-copy=''])")) {
    copyable(block, () => copying(block, writtenIn(block)));
    addLineButtons(block);
  }
  for (const code of all("article .sl-inline"))
    code.append(copyIcon(`${strings.copy}: ${writtenIn(code)}`, () => textToCopy(code, writtenIn(code)), code));
}

/** What scrolls sideways must take the focus, for the arrow keys to move it. */
export function makeScrollersFocusable(): void {
  const observer = new ResizeObserver((entries) => {
    for (const { target } of entries) {
      if (target.scrollWidth > target.clientWidth) target.setAttribute("tabindex", "0");
      else target.removeAttribute("tabindex");
    }
  });
  for (const element of all("article :is(pre, table), .sl-findings pre")) observer.observe(element);
}
