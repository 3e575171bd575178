// Earlier releases kept a learner's counts as `visits`, with no system of their own.
import type { LearnerProgress, StepCounts, StepRef, Tally } from "./records.js";
import { addTo } from "./tally.js";

interface EarlierProgress extends Omit<LearnerProgress, "tally"> {
  /** `isDone` is false for a step that was unticked. */
  visits: Record<StepRef, StepCounts & { isDone?: boolean; isPassed?: boolean }>;
  isFinished?: boolean;
}

function progressFrom({ visits, isFinished, ...rest }: EarlierProgress, id: string): LearnerProgress {
  const stepsThat = (isDone: boolean): StepRef[] => Object.keys(visits).filter((ref) => visits[ref]?.isDone === isDone);
  const unticked = stepsThat(false);
  const tally: Tally = { steps: {}, hasFinished: isFinished && unticked.length === 0 };
  for (const [step, visit] of Object.entries(visits))
    addTo(tally, rest.system, step, { ...visit, isOver: visit.isDone || visit.isPassed });
  const finished = isFinished && rest.at ? { page: rest.at.step, unticked } : undefined;
  return { ...rest, tally, finished, ticked: { [id]: stepsThat(true) } };
}

/** A stored record, in today's shape. */
export function recordFrom(kind: string, id: string, json: string): unknown {
  const record = JSON.parse(json);
  return kind === "trail" && !record.tally ? progressFrom(record, id) : record;
}
