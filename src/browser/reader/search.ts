import { all, button, first, loader, make } from "../dom.js";
import { reader } from "./checklist.js";
import { page, strings } from "./page.js";

const loadSearch = loader(page.search.engine);

export function addSearch(): void {
  const input = make("input", {
    type: "search",
    placeholder: strings.search_hint,
    "aria-label": strings.search,
    autocomplete: "off",
  });
  const status = make("p", { "aria-live": "polite" });
  const list = make("ul");
  const dialog = make("dialog", { class: "sl-search", "aria-label": strings.search });
  dialog.append(
    make(
      "div",
      {},
      input,
      button("sl-quiet", strings.close, () => dialog.close()),
    ),
    status,
    list,
  );

  const update = async (): Promise<void> => {
    await loadSearch();
    await (window.steplistSearch?.(input, list, status, reader()) ?? status.replaceChildren(strings.search_failed));
  };
  const open = (): void => {
    if (!dialog.open) dialog.showModal();
    input.select();
    update();
  };

  input.addEventListener("input", update);
  dialog.addEventListener("click", ({ target }) => {
    if (target === dialog || (target instanceof Element && target.closest("a"))) dialog.close();
  });
  dialog.addEventListener("keydown", async (event) => {
    const { key, target, isComposing } = event;
    if (isComposing) return;
    if (key === "Escape") dialog.close();
    if (key === "Enter" && target === input) {
      await update();
      first("a", list)?.click();
    } else if (key === "ArrowDown" || key === "ArrowUp") {
      event.preventDefault();
      const stops = [input, ...all("a", list)];
      stops.at((stops.indexOf(target as HTMLElement) + (key === "ArrowUp" ? -1 : 1)) % stops.length)?.focus();
    }
  });
  addEventListener("keydown", (event) => {
    const isTyping = (event.target as Element).matches?.("textarea, input:not([type=checkbox]), [contenteditable]");
    if (event.ctrlKey || event.metaKey ? event.key !== "k" : event.key !== "/" || isTyping) return;
    event.preventDefault();
    open();
  });

  const opener = button("sl-search-button", "", open);
  opener.setAttribute("aria-keyshortcuts", "/ Control+K");
  opener.append(make("span", {}, strings.search), make("kbd", { "aria-hidden": "true" }, "/"));
  first(".sl-header")?.append(opener);
  document.body.append(dialog);
}
