import { make } from "./dom.js";

/** The clipboard's own API exists only on https and localhost, and an installfest is often plain http on a LAN. */
function copyTheOldWay(text: string, from?: Node): boolean {
  const focused = document.activeElement as HTMLElement | null;
  const area = make("textarea", { class: "sl-unseen", readonly: "" }, text);
  area.style.cssText = "position: fixed; white-space: pre";
  // What is outside an open dialog cannot be selected.
  (from?.parentElement?.closest("dialog") ?? document.body).append(area);
  area.select();
  const isCopied = document.execCommand("copy");
  area.remove();
  focused?.focus({ preventScroll: true });
  return isCopied;
}

/** Says whether it worked. */
export async function putOnClipboard(text: string, from?: Node): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyTheOldWay(text, from);
  }
}
