import { button, make, setAttributes } from "./dom.js";
import { putOnClipboard } from "./put-on-clipboard.js";
import { strings } from "./reader/page.js";

export const SHOWN_MILLISECONDS = 2000;

/** If that fails, `shown` is selected, for the reader to copy. */
export async function copy(text: string, shown: Node): Promise<string> {
  // A line break at the end would run the command unseen.
  if (await putOnClipboard(text.trimEnd(), shown)) return strings.copied;
  getSelection()?.selectAllChildren(shown);
  return strings.copy_failed;
}

/** `block` with its Copy button. That copies nothing while `textOf` gives nothing. */
export function copyable(
  block: HTMLElement,
  textOf = (): string | undefined => block.textContent ?? "",
  label = strings.copy,
): HTMLElement {
  const control = button("sl-copy", label, async () => {
    const text = textOf();
    if (text === undefined) return;
    control.textContent = await copy(text, block);
    setTimeout(() => control.replaceChildren(label), SHOWN_MILLISECONDS);
  });
  control.setAttribute("aria-live", "polite");
  const holder = make("div", { class: "sl-copyable" }, control);
  block.replaceWith(holder);
  holder.append(block);
  return holder;
}

/** A button with no text, as it stands inside a command. */
export function copyIcon(label: string, textOf: () => string | undefined, shown: Node): HTMLElement {
  const control = button("sl-copy-line", "", async () => {
    const text = textOf();
    if (text === undefined) return;
    control.dataset.said = await copy(text, shown);
    setTimeout(() => delete control.dataset.said, SHOWN_MILLISECONDS);
  });
  setAttributes(control, { "aria-label": label, title: label });
  return control;
}
