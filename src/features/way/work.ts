// What there is to do in a whole guide, so that a reader can be told how far they are.
import { instructionsIn } from "../../outline/instructions.js";
import { isOnTheWay } from "../../outline/scope.js";
import type { Guide, Page } from "../../project/model.js";
import { documentOf, outlineSummaryOf } from "../../project/page-reading.js";
import { stepsOf } from "../../project/translated-steps.js";
import type { Work } from "../../work.js";
import type { PageWork } from "./page-data.js";
import { conditionsOf } from "./pager.js";
import { forksAt, stopsOf } from "./stops.js";

function timedSteps(page: Page): PageWork["timed"] {
  return instructionsIn(documentOf(page).children).flatMap((one) => {
    const step = one.kind === "place" && isOnTheWay(one.scope) && !one.scope.isOptional ? one.part : undefined;
    const minutes = step?.type === "step" && step.heading?.minutes;
    const [name] = stepsOf(page).find((own) => own.step === step)?.prints ?? [];
    const conditions = conditionsOf({ audiences: one.scope.audiences, forks: forksAt(one.scope) });
    return minutes && name ? { name, minutes, ...conditions } : [];
  });
}

/** The pages on the way that have steps, in order. */
export function* pagesWithSteps(guide: Guide): Work<PageWork[]> {
  const pages: PageWork[] = [];
  for (const stop of stopsOf(guide).filter(({ offWay, isOptional }) => !offWay && !isOptional)) {
    const { hasSteps, isTimed } = outlineSummaryOf(stop.page);
    const timed = isTimed ? timedSteps(stop.page) : undefined;
    if (hasSteps) pages.push({ path: stop.page.path, ...conditionsOf(stop), timed });
    yield;
  }
  return pages;
}
