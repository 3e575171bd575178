import { button, first, setAttributes } from "../dom.js";
import { onChange, redraw, strings } from "./page.js";
import { keep, recall } from "./storage.js";

const systemScheme = matchMedia("(prefers-color-scheme: dark)");

function isDark(): boolean {
  return (recall("dark") ?? systemScheme.matches) === true;
}

export function addThemeSwitch(): void {
  // A choice that agrees with the system is not kept, so the page goes on following that.
  const control = button("sl-theme", "", () => {
    keep("dark", isDark() === systemScheme.matches ? !isDark() : undefined);
    redraw();
  });
  first(".sl-header")?.append(control);
  systemScheme.addEventListener("change", redraw);
  onChange(() => {
    document.documentElement.dataset.theme = isDark() ? "dark" : "light";
    setAttributes(control, { "aria-label": strings.dark, title: strings.dark, "aria-pressed": `${isDark()}` });
  });
}
