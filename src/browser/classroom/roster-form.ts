// Sends a list of people, and says what was made of it.
import { CLASS_LIMITS } from "../../features/class/limits.js";
import { CLASS_PATH } from "../../features/class/names.js";
import type { ListOutcome } from "../../features/class/protocol.js";
import { first, make } from "../dom.js";
import { base, say, strings } from "./class-page.js";
import { PolledRoute } from "./polling.js";

function outcomeOf({ read, added, unread }: ListOutcome): HTMLElement[] {
  const rows = unread.map(({ line, why, text }) =>
    make("li", {}, `${say(`roster_${why}`, { line })} `, make("bdi", {}, text)),
  );
  const summary = make("p", {}, make("b", {}, say("roster_added", { read, added })));
  return [summary, ...(rows[0] ? [make("ul", { tabindex: "0" }, ...rows)] : [])];
}

/** A file goes as bytes, as only the server can tell how a spreadsheet encoded it. */
async function send(list: Blob): Promise<{ state?: ListOutcome; refusal?: string }> {
  if (list.size > CLASS_LIMITS.listBytes) return { refusal: strings.roster_not_text };
  return new PolledRoute<ListOutcome>(base + CLASS_PATH).ask("/roster", list);
}

export function addListForm(onAdded: () => void): void {
  const form = first("#adding") as HTMLFormElement;
  const box = first("textarea", form) as HTMLTextAreaElement;
  const chooser = first("[type=file]", form) as HTMLInputElement;
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const sources: [Blob | undefined, { value: string }][] = [
      [box.value.trim() ? new Blob([box.value]) : undefined, box],
      [chooser.files?.[0], chooser],
    ];
    const said: HTMLElement[] = [];
    for (const [list, field] of sources) {
      if (!list) continue;
      const { state, refusal = strings.board_unsent } = await send(list);
      said.push(...(state ? outcomeOf(state) : [make("p", { class: "cl-fault" }, refusal)]));
      if (state) field.value = "";
    }
    // A second press finds the form empty, and must not take the first one's answer away.
    if (said[0]) first("#outcome")?.replaceChildren(...said);
    onAdded();
  });
}
