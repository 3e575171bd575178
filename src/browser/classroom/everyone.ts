import { CLASS_LIMITS, TIMING } from "../../features/class/limits.js";
import { CLASS_PATH } from "../../features/class/names.js";
import type { ListedPerson, Some } from "../../features/class/protocol.js";
import { button, first, make, setText } from "../dom.js";
import { checkupFacts, stopLink, tag, who } from "./board-cards.js";
import { base, say, strings } from "./class-page.js";
import { drawList } from "./lists.js";
import { keepPolling, PolledRoute } from "./polling.js";
import { isTouched, steadily } from "./steady.js";

type Change = (action: string, learner: string, to?: string) => void;

function controls({ id, name, isMuted }: ListedPerson, change: Change): HTMLElement {
  const rename = button("cl-plain", strings.board_rename, () => {
    const to = prompt(strings.class_name, name)?.slice(0, CLASS_LIMITS.name);
    if (to) change("rename", id, to);
  });
  const muting = isMuted ? "unmute" : "mute";
  const mute = button("cl-plain", strings[`board_${muting}`], () => change(muting, id));
  const remove = button("cl-plain", strings.board_remove, () => {
    if (confirm(say("board_remove_question", { name }))) change("remove", id);
  });
  return make("p", { class: "cl-buttons" }, rename, mute, remove);
}

function row(person: ListedPerson, change: Change): HTMLElement {
  const { stop, isMuted, isFinished, isAway } = person;
  const states = [isMuted && strings.board_muted, isFinished && strings.board_finished, isAway && strings.board_away];
  return make(
    "li",
    { class: "cl-person" },
    who(person, ...states.flatMap((state) => (state ? tag(state) : []))),
    stop ? stopLink(stop) : "",
    checkupFacts(person.checkup),
    controls(person, change),
  );
}

/** The list is asked for only while it is open, as it can be long. */
export function addEveryone(post: (path: string, body: object) => Promise<unknown>): void {
  const section = first("#everyone") as HTMLDetailsElement;
  const find = first("input", section) as HTMLInputElement;
  const line = new PolledRoute<Some<ListedPerson>>(base + CLASS_PATH);
  let undrawn: Some<ListedPerson> | undefined;
  let isAwaited = false;

  const pollNow = keepPolling(TIMING.helperPoll, async () => {
    if (!section.open) return true;
    const drawsAtOnce = isAwaited;
    isAwaited = false;
    undrawn = (await line.ask(`/everyone?${new URLSearchParams({ find: find.value })}`)).state ?? undrawn;
    if (!undrawn || (isTouched() && !drawsAtOnce)) return true;
    const { count, first: people } = undrawn;
    steadily(() => drawList("#everyone ul", people, (person) => row(person, change)));
    setText(
      first(".cl-hint", section),
      count > people.length ? say("board_more", { count: count - people.length }) : "",
    );
    undrawn = undefined;
    return true;
  });
  const refresh = (): void => {
    isAwaited = true;
    pollNow();
  };
  const change: Change = (action, learner, to) => post(`/${action}`, { learner, to }).then(refresh);
  section.addEventListener("toggle", refresh);
  find.addEventListener("input", refresh);
}
