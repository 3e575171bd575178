// A learner's side of what they and a helper write to each other.
import { CLASS_LIMITS } from "../../features/class/limits.js";
import type { LearnerView } from "../../features/class/protocol.js";
import type { ClassStrings } from "../../strings/index.js";
import { button, make, PRIVATE_INPUT } from "../dom.js";
import { strings as readerStrings } from "../reader/page.js";
import { keep, recall } from "../reader/storage.js";
import { messageList } from "./messages.js";

const CLOSED_KEY = "class-thread-closed";

export interface ThreadBox {
  box: HTMLElement;
  /** Brings back a box that was closed. */
  opener: HTMLElement;
  draw(view: LearnerView | undefined): void;
}

export function thread(strings: ClassStrings, onReply: (text: string) => void): ThreadBox {
  let latest: number | undefined;
  let drawn = "";
  const show = (): void => {
    box.hidden = latest === undefined || recall(CLOSED_KEY) === latest;
    opener.hidden = latest === undefined || !box.hidden;
  };
  const setClosed = (at?: number): void => {
    keep(CLOSED_KEY, at);
    show();
  };
  const list = make("div", { role: "log" });
  const reply = make("textarea", { rows: "2", dir: "auto", maxlength: `${CLASS_LIMITS.note}`, ...PRIVATE_INPUT });
  const send = button("cl-primary", strings.class_send, () => {
    if (reply.value.trim()) onReply(reply.value);
    reply.value = "";
  });
  const close = button("cl-plain", readerStrings.close, () => setClosed(latest));
  const opener = button("cl-plain", strings.class_messages, () => setClosed());
  const box = make(
    "section",
    { class: "cl-thread cl-dialog", "aria-label": strings.class_messages },
    list,
    make("label", {}, strings.class_answer, reply),
    make("p", { class: "cl-buttons" }, send, close),
  );
  const draw: ThreadBox["draw"] = (view) => {
    const { messages = [], name = "" } = view ?? {};
    latest = messages.findLast(({ helper }) => helper)?.at;
    show();
    if (drawn === JSON.stringify(messages)) return;
    drawn = JSON.stringify(messages);
    list.replaceChildren(messageList(messages, name));
    box.scrollTop = box.scrollHeight;
  };
  return { box, opener, draw };
}
