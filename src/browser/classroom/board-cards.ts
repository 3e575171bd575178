import type { Board, Card, Person, Quiet, Some, Stop, Waiting } from "../../features/class/protocol.js";
import type { RequestAction, RequestCard } from "../../features/class/queue.js";
import type { CheckupOutcome, ReaderSystem } from "../../features/class/records.js";
import { duration, systemName } from "../../features/class/words.js";
import { button, filled, first, make } from "../dom.js";
import { base, language, say, strings } from "./class-page.js";

/** The helper whose board this is. */
export interface Actor {
  id: string;
  act(action: RequestAction, card: RequestCard): void;
}

/** Someone's own words, which must not turn the words around them. */
function typed(text: string): HTMLElement {
  return make("bdi", {}, text);
}

export function tag(...words: (Node | string)[]): HTMLElement {
  return make("span", { class: "cl-tag" }, ...words);
}

export function stopLink({ page, step, href }: Stop): HTMLElement {
  const attributes = { href: base + href, target: "_blank", class: "cl-stop" };
  return make("a", attributes, make("small", {}, page), step || strings.class_whole_page);
}

/** The board keeps its text up to date. */
function timeSince(time: number): HTMLElement {
  return make("span", { "data-since": `${time}` });
}

export function who({ name, seat, system, hasDouble }: Person, ...more: (Node | string)[]): HTMLElement {
  const place = seat ? [make("b", {}, typed(seat)), " · "] : [];
  const facts = make("span", { class: "cl-facts" }, ...place, systemName(system, strings));
  return make(
    "div",
    { class: "cl-who" },
    make("div", {}, make("h3", {}, typed(name)), facts, hasDouble ? make("p", {}, tag(strings.board_double)) : ""),
    make("span", { class: "cl-wait" }, ...more),
  );
}

export function namesOf({ count, first: people }: Some<Person>): (Node | string)[] {
  const names = people.flatMap(({ name, seat }, index) => [
    index > 0 ? ", " : "",
    typed(seat ? `${name} (${seat})` : name),
  ]);
  return count > people.length ? [...names, `. ${say("board_more", { count: count - people.length })}`] : names;
}

function buttons(...children: (Node | string)[]): HTMLElement {
  return make("p", { class: "cl-buttons" }, ...children);
}

function ownButtons(own: RequestCard, { act }: Actor): HTMLElement[] {
  return [
    button("cl-primary", strings.board_solved, () => act("solve", own)),
    button("cl-plain", strings.board_hand_back, () => act("release", own)),
  ];
}

/** Its last row is as high in every state, so a claim moves nothing. */
function card(
  own: Card & Pick<Waiting, "lapsed">,
  going: RequestAction,
  actor: Actor,
  parts: (Node | string)[],
): HTMLElement {
  const { claim, lapsed } = own;
  if (!claim) {
    const why = lapsed ? tag(...filled(strings.board_lapsed, { name: typed(lapsed) })) : "";
    const go = button("cl-primary", strings.board_go, () => actor.act(going, own));
    return make("li", { class: "cl-card" }, ...parts, buttons(why, go));
  }
  if (claim.helper === actor.id)
    return make("li", { class: "cl-card cl-mine" }, ...parts, buttons(...ownButtons(own, actor)));
  const taker = tag(...filled(strings.board_going, { name: typed(claim.name) }));
  const takeOver = button("cl-plain", strings.board_take_over, () => actor.act("takeover", own));
  return make("li", { class: "cl-card cl-claimed" }, ...parts, buttons(taker, takeOver));
}

export function checkupFacts(checkup: CheckupOutcome | undefined): HTMLElement {
  const words = {
    differs: say("board_lacks", { tools: checkup?.lacking.join(", ") || "?" }),
    matches: strings.board_ready,
    unsure: checkup?.lacking[0]
      ? say("board_not_found", { tools: checkup.lacking.join(", ") })
      : strings.checkup_unknown,
  };
  return make(
    "p",
    { class: "cl-facts" },
    `${strings.checkup}: ${checkup ? words[checkup.status] : strings.board_unchecked}`,
  );
}

export function requestCard(request: Waiting, actor: Actor): HTMLElement {
  const { note, output, isAway, askedAt, stop, checkup } = request;
  return card(request, "claim", actor, [
    who(request, timeSince(askedAt), isAway ? tag(strings.board_away) : ""),
    stopLink(stop),
    stop.isCheckup ? checkupFacts(checkup) : "",
    note && make("p", { class: "cl-note", dir: "auto" }, note),
    output && make("details", {}, make("summary", {}, strings.board_output), make("pre", { dir: "ltr" }, output)),
  ]);
}

function signWords({ sign }: Quiet): (Node | string)[] {
  if (!sign) return [];
  if ("fails" in sign) return [say("board_fails", { count: sign.fails })];
  return filled(strings.board_slow, { time: timeSince(sign.since), usual: duration(sign.usualSeconds, language) });
}

export function quietCard(quiet: Quiet, actor: Actor): HTMLElement {
  return card(quiet, "offer", actor, [who(quiet), stopLink(quiet.stop), make("p", {}, tag(...signWords(quiet)))]);
}

export function markGone(element: HTMLElement): void {
  element.className = "cl-card cl-gone";
  first(".cl-buttons", element)?.replaceChildren(strings.board_gone);
}

/** For a helper who has had someone a long time. */
export function questionCard(own: Card, actor: Actor): HTMLElement {
  const stay = button("cl-plain", strings.board_still_here, () => actor.act("claim", own));
  const question = make("b", {}, ...filled(strings.board_still, { name: typed(own.name) }));
  return make("li", { class: "cl-card cl-problem" }, question, buttons(stay, ...ownButtons(own, actor)));
}

export function problemCard({ stop, people }: Board["problems"][number]): HTMLElement {
  return make(
    "li",
    { class: "cl-card cl-problem" },
    make("h3", {}, say("board_problem", { count: people.count })),
    stopLink(stop),
    make("p", { class: "cl-facts" }, ...namesOf(people)),
  );
}

function countRow(count: number, head: HTMLElement, facts: (Node | string)[]): HTMLElement {
  const words = make("div", {}, head, make("span", { class: "cl-facts" }, ...facts));
  return make("li", { class: "cl-row" }, make("b", {}, `${count}`), words);
}

export function stepRow({ stop, systems }: Board["steps"][number]): HTMLElement {
  const counts = Object.entries(systems).sort() as [ReaderSystem, number][];
  const total = counts.reduce((sum, [, count]) => sum + count, 0);
  const bySystem = counts.map(([system, count]) => `${systemName(system, strings)} ${count}`).join(" · ");
  return countRow(total, stopLink(stop), [bySystem]);
}

export function groupRow({ title, people }: { title: string; people: Some<Person> }): HTMLElement {
  return countRow(people.count, make("h3", {}, title), namesOf(people));
}
