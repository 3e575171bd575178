import type { Board, Card, Some } from "../../features/class/protocol.js";
import { first, make, setText } from "../dom.js";
import { drawAnnouncement } from "./announcement.js";
import {
  type Actor,
  groupRow,
  markGone,
  namesOf,
  problemCard,
  questionCard,
  quietCard,
  requestCard,
  stepRow,
} from "./board-cards.js";
import { say, show, strings } from "./class-page.js";
import { drawList } from "./lists.js";

export function cardsOn({ queue, quiet }: Board): Card[] {
  return [...queue.first, ...quiet.first];
}

/** Those whom this helper is asked about. */
export function dueFor(board: Board, helper: string): Card[] {
  return cardsOn(board).filter(({ claim }) => claim?.helper === helper && claim.isDue);
}

function drawCount(section: string, count: number | string): void {
  setText(first(`${section} h2 span`), `${count}`);
}

function drawCards<Item extends Card>(
  section: string,
  { count, first: cards }: Some<Item>,
  draw: (card: Item) => HTMLElement,
  none: string,
): void {
  drawList(`${section} ul`, cards, draw, markGone);
  drawCount(section, count);
  const more = count > cards.length ? say("board_more", { count: count - cards.length }) : "";
  setText(first(`${section} > .cl-hint`), first(`${section} li`) ? more : none);
}

function drawCheckup(checkup: Board["checkup"]): void {
  show("#checkup", checkup !== undefined);
  if (!checkup) return;
  const { lacking, unsure, ready, unchecked } = checkup;
  const groups = [
    ...lacking.map(({ tool, people, isNeeded }) => ({
      title: say(isNeeded ? "board_lacks" : "board_not_found", { tools: tool }),
      people,
    })),
    { title: strings.checkup_unknown, people: unsure },
    { title: strings.board_ready, people: ready },
  ];
  drawList(
    "#checkup ul",
    groups.filter(({ people }) => people.count > 0),
    groupRow,
  );
  const hasVerdict = ready.count > 0 || lacking.some(({ isNeeded }) => isNeeded);
  drawCount("#checkup", hasVerdict ? say("board_ready_count", { count: ready.count }) : unsure.count);
  setText(first("#checkup > .cl-hint"), unchecked > 0 ? `${strings.board_unchecked}: ${unchecked}` : "");
}

export function drawSections(board: Board, actor: Actor): void {
  const { queue, quiet, problems, steps, finished, away, announcement } = board;
  drawCards("#queue", queue, (request) => requestCard(request, actor), strings.board_nobody_waiting);
  drawCards("#quiet", quiet, (one) => quietCard(one, actor), strings.board_nobody_stuck);
  drawList("#questions", dueFor(board, actor.id), (card) => questionCard(card, actor));
  show("#problems", problems.length > 0);
  drawList("#problems ul", problems, problemCard);
  drawCheckup(board.checkup);
  drawList("#room ul", steps, stepRow);
  for (const section of ["#room", "#everyone"]) drawCount(section, board.learners);
  for (const [name, people] of Object.entries({ finished, away })) {
    show(`#${name}`, people.count > 0);
    drawCount(`#${name}`, people.count);
    drawList(`#${name} div`, [people], (all) => make("p", {}, ...namesOf(all)));
  }
  show("#announced", announcement !== undefined);
  drawAnnouncement(first("#announced span"), announcement ?? "");
  setText(first("#code"), board.code);
}
