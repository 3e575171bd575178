import type { Message } from "../../features/class/records.js";
import { make } from "../dom.js";
import { drawAnnouncement } from "./announcement.js";

/** As both sides see them. A web address is a link, and all else is text. */
export function messageList(messages: readonly Message[], learner: string): HTMLElement {
  const rows = messages.map(({ helper, text }) => {
    const words = make("span", { dir: "auto" });
    drawAnnouncement(words, text);
    const from = make("b", {}, make("bdi", {}, helper ?? learner), ": ");
    return make("div", helper ? { class: "cl-from-helper" } : {}, from, words);
  });
  return make("div", { class: "cl-messages" }, ...rows);
}
