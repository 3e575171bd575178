import { first } from "./page.js";

/** On a narrow screen the contents become a drawer. Without this script they follow the page. */
export function addMenus(): void {
  const [opener, switcher] = [first(".sl-menu"), first<HTMLDetailsElement>(".sl-switcher")];
  const setOpen = (isOpen: boolean): void => {
    document.body.classList.toggle("sl-drawer-open", isOpen);
    opener?.setAttribute("aria-expanded", String(isOpen));
  };
  setOpen(false);
  opener?.addEventListener("click", (event) => {
    event.preventDefault();
    setOpen(opener.getAttribute("aria-expanded") === "false");
    (first(".sl-contents [aria-current]") ?? first(".sl-contents a"))?.focus();
  });
  addEventListener("click", ({ target }) => {
    if (!(target instanceof Element) || !target.isConnected) return;
    if (!target.closest(".sl-menu, .sl-navigation") || target.closest(".sl-navigation a")) setOpen(false);
    if (switcher && !switcher.contains(target)) switcher.open = false;
  });
  addEventListener("keydown", ({ key }) => {
    if (key !== "Escape") return;
    if (opener?.getAttribute("aria-expanded") === "true") opener.focus();
    setOpen(false);
    if (switcher) switcher.open = false;
  });

  const [contents, current] = [first(".sl-navigation"), first(".sl-contents [aria-current]")];
  if (contents && current) contents.scrollTop = current.getBoundingClientRect().top - contents.clientHeight * 0.7;
}
