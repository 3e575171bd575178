import { first } from "../dom.js";
import { counted, items, nextItem, titleOf } from "./checklist.js";
import { fieldValues } from "./fields.js";
import { membershipNow, onChange, page } from "./page.js";
import { recall } from "./storage.js";
import { readerSystem } from "./system.js";

export const CHECKUP_KEY = `checkup:${page.base}${page.site}`;

/** The class's script is bundled apart, so it is handed what has state in this one. */
const SHARED = {
  onChange,
  items,
  counted,
  nextItem,
  titleOf,
  readerSystem,
  fieldValues,
  checkup: () => recall(CHECKUP_KEY),
};

export type ReaderState = typeof SHARED;

/** Only a learner who has joined loads anything more. */
export function linkToClass(): void {
  if (!membershipNow()) return;
  first(".sl-join")?.toggleAttribute("hidden");
  const load = (again = ""): Promise<unknown> =>
    import(page.class?.script + again).then(
      (script) => script.start(SHARED),
      // A browser remembers a module that failed, so each new attempt has a new address.
      () => setTimeout(load, 3000, `?${Date.now()}`),
    );
  load();
}
