import { TICKS_FRAGMENT } from "../../features/class/names.js";
import { button, first, runScript } from "../dom.js";
import { page, strings } from "./page.js";

/** Each time that it is run, the script either takes ticks from the address or offers them. */
export function linkToCarrying(): void {
  const run = (): unknown => runScript(page.carry).catch(() => alert(strings.carry_unloaded));
  const arrive = (): unknown => location.hash.startsWith(TICKS_FRAGMENT) && run();
  first(".sl-page-links")?.append(button("sl-carry", strings.carry, run));
  addEventListener("hashchange", arrive);
  arrive();
}
