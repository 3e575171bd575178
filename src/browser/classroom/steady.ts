// A tap must land on what the helper aimed at.
import { all } from "../dom.js";

/** After a touch or a scroll, another is likely. */
const HOLD_MS = 1500;
/** A thumb that is on its way cannot stop in less. */
const SETTLE_MS = 700;

let fingers = 0;
let touchedAt = 0;

for (const type of ["touchstart", "touchend", "touchcancel", "pointerdown", "wheel"]) {
  const note = (event: Event): void => {
    fingers = (event as TouchEvent).touches?.length ?? 0;
    touchedAt = Date.now();
  };
  addEventListener(type, note, { capture: true, passive: true });
}

export function isTouched(): boolean {
  const since = Date.now() - touchedAt;
  // A finger's lifting goes unheard if its element has gone.
  return since < (fingers > 0 ? HOLD_MS * 10 : HOLD_MS);
}

function topOf(element: Element): number {
  return element.getBoundingClientRect().top;
}

/** Runs `draw`. What is in view stays there, and a button that is new or has moved takes no tap for a moment. */
export function steadily(draw: () => void): void {
  const tops = new Map(all("main :is(li, button)").map((element) => [element, topOf(element)]));
  draw();
  const anchor = [...tops].find(([element, top]) => top > 0 && top < innerHeight && element.isConnected);
  if (anchor && scrollY > 0) scrollBy({ top: topOf(anchor[0]) - anchor[1], behavior: "instant" });
  const moved = all("main li button").filter((button) => Math.abs(topOf(button) - (tops.get(button) ?? Infinity)) > 2);
  for (const button of moved) button.animate({ pointerEvents: ["none", "none"] }, SETTLE_MS);
}
