import { firstByKey } from "../../document/lists.js";
import type { Guide } from "../../project/model.js";
import type { Work } from "../../work.js";
import { readTools } from "../checkup/guide-tools.js";
import { stopsOf } from "../way/stops.js";
import { pageQuestions } from "./page-questions.js";
import { COSTS, type ReviewQuestion } from "./question.js";
import { toolQuestions } from "./tool-questions.js";
import { wayQuestions } from "./way-questions.js";

const MOST_ASKED_FIRST = 10;

const rankOf = ({ cost }: Pick<ReviewQuestion, "cost">): number => COSTS.indexOf(cost);

/** It is open until site.yml says something of what it is about. */
function isOpen({ replies }: ReviewQuestion): boolean {
  return replies.every(
    ({ corrections }) => corrections.length > 0 && corrections.every(({ was }) => was === undefined),
  );
}

/** What is doubtful in a guide, with what would cost most first. */
export function* questionsOf(guide: Guide): Work<{ first: ReviewQuestion[]; later: ReviewQuestion[] }> {
  yield* readTools(guide)();
  const found = [...wayQuestions(guide), ...toolQuestions(guide)];
  for (const { page, offWay } of stopsOf(guide)) {
    if (!offWay) found.push(...pageQuestions(page));
    yield;
  }
  const open = firstByKey(found.filter(isOpen), ({ replies }) => JSON.stringify(replies[0]?.corrections));
  const ranked = [...open.values()].sort((a, b) => rankOf(a) - rankOf(b));
  const first = ranked.filter((one) => rankOf(one) < rankOf({ cost: "smaller" })).slice(0, MOST_ASKED_FIRST);
  return { first, later: ranked.slice(first.length) };
}
