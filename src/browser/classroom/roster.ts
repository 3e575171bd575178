// The roster's table, which sorts and filters in the browser.

import { CLASS_PATH } from "../../features/class/names.js";
import { ROSTER_STATUSES, type RosterRow, type RosterStatus } from "../../features/class/protocol.js";
import { systemName } from "../../features/class/words.js";
import { all, button, first, make, setText } from "../dom.js";
import { putOnClipboard } from "../put-on-clipboard.js";
import { base, language, notify, say, strings } from "./class-page.js";
import { follow } from "./following.js";
import { drawList } from "./lists.js";
import { PolledRoute } from "./polling.js";
import { addListForm } from "./roster-form.js";

const STATUS_WORDS: Record<RosterStatus, string> = {
  stuck: strings.roster_stuck,
  "not ready": strings.roster_not_ready,
  "not started": strings.roster_not_started,
  "under way": strings.roster_under_way,
  ready: strings.board_ready,
};
const systemOf = ({ system = "unknown" }: RosterRow): string =>
  system === "unknown" ? "" : systemName(system, strings);
const SORT_KEYS: Record<string, (row: RosterRow) => string> = {
  name: ({ name, email }) => name || email,
  email: ({ email }) => email,
  status: ({ status }) => `${ROSTER_STATUSES.indexOf(status)}`,
  lacking: ({ lacking }) => lacking.join(),
  system: systemOf,
  seenAt: ({ seenAt = 0 }) => `${seenAt}`,
};
const { compare } = new Intl.Collator(language, { numeric: true });
const times = new Intl.DateTimeFormat(language, { month: "short", day: "numeric", hour: "numeric", minute: "2-digit" });

const find = first("[type=search]") as HTMLInputElement;
let rows: RosterRow[] = [];
let wanted: RosterStatus | undefined;
let order = { column: "name", sign: 1 };

const { pollNow } = follow<{ rows: RosterRow[] }>("/people", (state) => {
  rows = state.rows;
  draw();
});

function shownRows(): RosterRow[] {
  const words = find.value.toLowerCase().split(/\s+/);
  const textOf = (row: RosterRow): string => [row.name, row.email, row.lacking, systemOf(row)].join(" ").toLowerCase();
  const by = (column: string, a: RosterRow, b: RosterRow): number =>
    compare(SORT_KEYS[column]?.(a) ?? "", SORT_KEYS[column]?.(b) ?? "");
  return rows
    .filter((row) => (wanted ?? row.status) === row.status && words.every((word) => textOf(row).includes(word)))
    .sort((a, b) => order.sign * by(order.column, a, b) || by("name", a, b));
}

async function copyOut(texts: string[]): Promise<void> {
  const text = texts.join(", ");
  if (await putOnClipboard(text)) notify(say("roster_copied", { count: texts.length }));
  else prompt(strings.copy, text);
}

async function change(path: string, learner: string, question: string): Promise<void> {
  if (!confirm(question)) return;
  // The answer to "/remove" is the board, which must not pass for the roster.
  const { status, refusal } = await new PolledRoute(base + CLASS_PATH).ask(path, { learner });
  if (status !== 200) notify(refusal ?? strings.board_unsent);
  pollNow();
}

function tableRow(row: RosterRow): HTMLElement {
  const { id, email, status, lacking, seenAt, link } = row;
  const name = row.name || email;
  const ofLink = [
    button("", strings.copy, () => copyOut([link])),
    button("", strings.roster_replace, () => change("/replace", id, say("roster_replace_question", { name }))),
  ];
  const remove = button("", strings.board_remove, () => change("/remove", id, say("board_remove_question", { name })));
  // Someone who is stuck is answered on the board.
  const href = status === "stuck" ? { href: `${base}${CLASS_PATH}/helpers` } : undefined;
  const state = make(href ? "a" : "span", { "data-status": status, ...href }, STATUS_WORDS[status]);
  const cells = [email, state, lacking.join(", "), systemOf(row), seenAt ? times.format(seenAt) : ""];
  return make(
    "tr",
    {},
    make("th", { scope: "row" }, make("bdi", {}, row.name || "–")),
    ...cells.map((cell) => make("td", {}, cell)),
    make("td", {}, ...(link ? ofLink : []), remove),
  );
}

const filters = [undefined, ...ROSTER_STATUSES].map((status) => {
  const control = button("cl-plain", "", () => {
    wanted = status;
    draw();
  });
  return { status, control };
});

function draw(): void {
  for (const { status, control } of filters) {
    const count = rows.filter((row) => (status ?? row.status) === row.status).length;
    setText(control, `${status ? STATUS_WORDS[status] : strings.board_everyone} ${count}`);
    control.setAttribute("aria-pressed", `${status === wanted}`);
  }
  for (const head of all("[data-column]")) {
    if (head.dataset.column === order.column)
      head.setAttribute("aria-sort", order.sign > 0 ? "ascending" : "descending");
    else head.removeAttribute("aria-sort");
  }
  drawList("tbody", shownRows(), tableRow);
}

for (const head of all("[data-column]")) {
  head.addEventListener("click", () => {
    const { column = "" } = head.dataset;
    order = { column, sign: column === order.column ? -order.sign : 1 };
    draw();
  });
}
first("#statuses")?.append(...filters.map(({ control }) => control));
first("#addresses")?.addEventListener("click", () => copyOut(shownRows().flatMap(({ email }) => email || [])));
find.addEventListener("input", draw);
addListForm(pollNow);
draw();
