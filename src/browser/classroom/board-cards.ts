import { CLASS_LIMITS } from "../../features/class/limits.js";
import type { Board, Card, Person, Quiet, Some, Stop, Waiting } from "../../features/class/protocol.js";
import type { RequestAction, RequestCard } from "../../features/class/queue.js";
import type { CheckupOutcome, ReaderSystem } from "../../features/class/records.js";
import { duration, systemName } from "../../features/class/words.js";
import { all, button, filled, first, make, PRIVATE_INPUT } from "../dom.js";
import { base, language, say, strings } from "./class-page.js";
import { messageList } from "./messages.js";

/** The helper whose board this is. */
export interface Actor {
  id: string;
  act(action: RequestAction | "answer", card: RequestCard, typed?: { fix?: string; text?: string }): Promise<boolean>;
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

/** A redraw replaces a card's fields, so they are looked up when they are needed. */
function fieldOf({ id }: RequestCard, name: "fix" | "text"): HTMLInputElement | undefined {
  return first<HTMLInputElement>(`[name="${name}-${id}"]`);
}

function field(tag: "input" | "textarea", own: Card, name: "fix" | "text", label: string, most: number): HTMLElement {
  const words = { placeholder: label, "aria-label": label };
  return make(tag, { name: `${name}-${own.id}`, maxlength: `${most}`, dir: "auto", ...words, ...PRIVATE_INPUT });
}

function fixField(own: Card): HTMLElement {
  return field("input", own, "fix", strings.board_fix, CLASS_LIMITS.line);
}

function solvedButton(look: string, own: RequestCard, { act }: Actor): HTMLElement {
  return button(look, strings.board_solved, () => act("solve", own, { fix: fieldOf(own, "fix")?.value }));
}

function ownButtons(own: RequestCard, actor: Actor): HTMLElement[] {
  return [
    solvedButton("cl-primary", own, actor),
    button("cl-plain", strings.board_hand_back, () => actor.act("release", own)),
  ];
}

/** Nobody can go to someone at home, so any helper writes to them. */
function homeCard(own: Card, isRequest: boolean, actor: Actor, parts: (Node | string)[]): HTMLElement {
  const send = button("cl-primary", strings.class_send, async () => {
    const isSent = await actor.act("answer", own, { text: fieldOf(own, "text")?.value });
    if (isSent) Object.assign(fieldOf(own, "text") ?? {}, { value: "" });
  });
  const answer = field("textarea", own, "text", strings.class_answer, CLASS_LIMITS.answer);
  const ending = isRequest ? buttons(fixField(own), solvedButton("cl-plain", own, actor)) : "";
  return make("li", { class: "cl-card" }, ...parts, answer, buttons(send), ending);
}

/** Its last row is as high in every state, so a claim moves nothing. */
function card(own: Card & Partial<Waiting>, going: RequestAction, actor: Actor, parts: (Node | string)[]): HTMLElement {
  const { claim, lapsed } = own;
  if (own.isAtHome) return homeCard(own, going === "claim", actor, parts);
  if (!claim) {
    const why = lapsed ? tag(...filled(strings.board_lapsed, { name: typed(lapsed) })) : "";
    const go = button("cl-primary", strings.board_go, () => actor.act(going, own));
    return make("li", { class: "cl-card" }, ...parts, buttons(why, go));
  }
  if (claim.helper === actor.id)
    return make("li", { class: "cl-card cl-mine" }, ...parts, buttons(fixField(own), ...ownButtons(own, actor)));
  const taker = tag(...filled(strings.board_going, { name: typed(claim.name) }));
  const takeOver = button("cl-plain", strings.board_take_over, () => actor.act("takeover", own));
  return make("li", { class: "cl-card cl-claimed" }, ...parts, buttons(taker, takeOver));
}

export function checkupFacts(checkup: CheckupOutcome | undefined): HTMLElement {
  const tools = checkup?.lacking.join(", ");
  const words = {
    differs: say("board_lacks", { tools: tools || "?" }),
    matches: strings.board_ready,
    unsure: tools ? say("board_not_found", { tools }) : strings.checkup_unknown,
  };
  const state = checkup ? words[checkup.status] : strings.board_unchecked;
  return make("p", { class: "cl-facts" }, `${strings.checkup}: ${state}`);
}

export function requestCard(request: Waiting, actor: Actor): HTMLElement {
  const { note, output, isAway, isAtHome, isAnswered, askedAt, stop, checkup, messages, fixes = [] } = request;
  const state = isAnswered ? strings.board_answered : isAway && !isAtHome ? strings.board_away : "";
  return card(request, "claim", actor, [
    who(request, timeSince(askedAt), state && tag(state)),
    stopLink(stop),
    stop.isCheckup ? checkupFacts(checkup) : "",
    messages ? messageList(messages, request.name) : note && make("p", { class: "cl-note", dir: "auto" }, note),
    output && make("details", {}, make("summary", {}, strings.board_output), make("pre", { dir: "ltr" }, output)),
    ...fixes.map((fix) => make("p", { class: "cl-fixed" }, make("b", {}, strings.board_fixed_before), " ", typed(fix))),
  ]);
}

function signWords({ sign }: Quiet): (Node | string)[] {
  if (!sign) return [];
  if ("fails" in sign) return [say("board_fails", { count: sign.fails })];
  return filled(strings.board_slow, { time: timeSince(sign.since), usual: duration(sign.usualSeconds, language) });
}

export function quietCard(quiet: Quiet, actor: Actor): HTMLElement {
  const said = quiet.messages ? messageList(quiet.messages, quiet.name) : "";
  return card(quiet, "offer", actor, [who(quiet), stopLink(quiet.stop), make("p", {}, tag(...signWords(quiet))), said]);
}

export function markGone(element: HTMLElement): void {
  element.className = "cl-card cl-gone";
  const rows = all(".cl-buttons", element);
  for (const row of rows) row.replaceChildren(row === rows.at(-1) ? strings.board_gone : "");
  for (const one of all<HTMLInputElement>("[name]", element)) Object.assign(one, { name: "", disabled: true });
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
