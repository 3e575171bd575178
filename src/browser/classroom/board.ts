import { CLASS_LIMITS } from "../../features/class/limits.js";
import type { Board } from "../../features/class/protocol.js";
import type { Helper } from "../../features/class/queue.js";
import { duration } from "../../features/class/words.js";
import { all, first, setText } from "../dom.js";
import { keep, recall } from "../reader/storage.js";
import { alertHelper } from "./alerts.js";
import type { Actor } from "./board-cards.js";
import { cardsOn, drawSections, dueFor } from "./board-sections.js";
import { language, notify, say, show, strings } from "./class-page.js";
import { addEveryone } from "./everyone.js";
import { follow } from "./following.js";
import { isTouched, steadily } from "./steady.js";

const HELPER_KEY = "class-helper";
const TITLE = document.title;

let helper = recall(HELPER_KEY) as Helper | null;
let board: Board | undefined;
/** The learner whom this helper has just acted on, which is no news to them. */
let actedOn = "";
const { line, pollNow } = follow<Board>("/board", (state) => {
  hear(state);
  if (!isTouched() || first("#board[hidden]")) draw();
});

/** The learners who want this helper's attention. */
function callsOn(state: Board): string[] {
  return [
    ...state.queue.first.filter(({ claim, isAnswered }) => !claim && !isAnswered),
    ...dueFor(state, helper?.id ?? ""),
  ].map(({ id }) => id);
}

/** News is told at once, even while the cards are held still. */
function hear(state: Board): void {
  const before = board ?? state;
  board = state;
  const count = state.unclaimed + dueFor(state, helper?.id ?? "").length;
  document.title = count > 0 ? `(${count}) ${TITLE}` : TITLE;
  const known = [actedOn, ...callsOn(before)];
  const isNews = state.queue.count > before.queue.count && state.unclaimed > before.unclaimed;
  if (isNews || callsOn(state).some((id) => !known.includes(id))) alertHelper();
  const own = cardsOn(before).flatMap(({ id, claim }) => (claim && claim.helper === helper?.id ? id : []));
  for (const { id, name, claim } of cardsOn(state)) {
    if (claim && claim.helper !== helper?.id && own.includes(id))
      notify(say("board_taken_over", { helper: claim.name, name }));
  }
  actedOn = "";
}

async function post(path: string, body: object): Promise<boolean> {
  const { status, state, refusal } = await line.ask(path, body);
  if (status !== 200) notify(refusal ?? strings.board_unsent);
  if (state) hear(state);
  else pollNow();
  draw();
  return status === 200;
}

const act: Actor["act"] = (action, { id: learner, askedAt }, typed) => {
  actedOn = learner;
  return post(`/${action}`, {
    ...typed,
    learner,
    askedAt: askedAt?.toString(),
    helper: helper?.id,
    name: helper?.name,
  });
};

function drawWaits(): void {
  const now = Date.now() + line.skew;
  for (const time of all("[data-since]")) setText(time, duration((now - Number(time.dataset.since)) / 1000, language));
}

function draw(): void {
  show("#naming", !helper?.name);
  show("#board", !!helper?.name && !!board);
  setText(first("#helper"), helper?.name ?? "");
  steadily(() => {
    if (board && helper?.name) drawSections(board, { id: helper.id, act });
    drawWaits();
  });
}

function onSubmit(form: string, use: (input: HTMLInputElement) => void): void {
  first(form)?.addEventListener("submit", (event) => {
    event.preventDefault();
    use(first(`${form} input`) as HTMLInputElement);
  });
}

/** A helper who changes their name keeps their learners, who are told the new one. */
function takeName(given: string | null): void {
  const name = given?.trim().slice(0, CLASS_LIMITS.name);
  if (!name) return;
  // `crypto.randomUUID` needs https.
  const id = helper?.id ?? crypto.getRandomValues(new Uint32Array(2)).join("-");
  helper = { id, name };
  keep(HELPER_KEY, helper);
  for (const card of board ? cardsOn(board) : []) if (card.claim?.helper === id) act("claim", card);
  draw();
}

onSubmit("#naming", ({ value }) => takeName(value));
first("#rename")?.addEventListener("click", () => takeName(prompt(strings.board_name, helper?.name)));
onSubmit("#announcing", async (input) => {
  if (await post("/announce", { text: input.value })) input.value = "";
});
first("#announced button")?.addEventListener("click", () => post("/announce", { text: "" }));
first("#end")?.addEventListener("click", async () => {
  if (confirm(strings.board_end_question) && (await post("/end", {}))) location.assign("report");
});
addEveryone(post);
setInterval(() => (isTouched() ? drawWaits() : draw()), 1000);
draw();
