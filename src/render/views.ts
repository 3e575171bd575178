import type { Eta } from "eta";
import { load, shippedText } from "../installation.js";
import { once, onceEachKey } from "../once.js";

type ViewName =
  | "layout"
  | `brand-${"head" | "footer"}`
  | "choose-language"
  | "pager"
  | "findings"
  | "links"
  | "review"
  | "downloads"
  | "redirect"
  | "document"
  | "verify-report"
  | `class-${"layout" | "join" | "continue" | "board" | "roster" | "screen" | "start" | "report"}`;

const engine = once((): Eta => {
  const { Eta: Engine }: typeof import("eta") = load("eta");
  return new Engine();
});

const templateOf = onceEachKey((name: ViewName) => engine().compile(shippedText(`views/${name}.eta`)));

/** Fills in one of the templates in views/. */
export function renderView(name: ViewName, data: object): string {
  return engine().render(templateOf(name), data);
}
