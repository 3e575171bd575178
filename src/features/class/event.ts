// What `event.date` makes of a class: whether its learners are at home, and how long their records last.
import { isAhead, startOfDay } from "../../document/dates.js";
import { onceEach } from "../../once.js";
import { brandingOf } from "../../project/branding.js";
import { defaultGuide, originalGuides } from "../../project/guides.js";
import type { Guide, Project } from "../../project/model.js";
import { TIMING } from "./limits.js";
import type { StoreCache } from "./store-cache.js";

export interface ClassEvent {
  guide?: Guide;
  /** Its day has not come. */
  isAhead: boolean;
  /** The last day of people's records, if the date decides that. */
  lastDay?: string;
  /** For a personal record that is written now. */
  expiresAt: number;
  /** No request lapses before the day has begun. */
  startsAt: number;
}

const DAY = 24 * 60 * 60 * 1000;

/** A class has one date: its main guide's, or else the latest of its guides'. */
const datedGuide = onceEach((project: Project): { guide?: Guide; date?: string } => {
  const dated = originalGuides(project).flatMap((guide) => {
    const { date } = brandingOf(project, guide).event ?? {};
    return date ? { guide, date } : [];
  });
  const main = defaultGuide(project);
  const latest = dated.toSorted((a, b) => a.date.localeCompare(b.date)).at(-1);
  return dated.find(({ guide }) => guide === main) ?? latest ?? {};
});

export function eventOf(project: Project): ClassEvent {
  const { guide, date } = datedGuide(project);
  const undated = { guide, isAhead: false, startsAt: 0, expiresAt: Date.now() + TIMING.personalRecord };
  if (!date) return undated;
  const after = (milliseconds: number): string => new Date(Date.parse(date) + milliseconds).toISOString().slice(0, 10);
  const expiresAt = startOfDay(after(TIMING.personalRecord + DAY));
  // Last year's date must not have records deleted as they are made.
  if (expiresAt <= Date.now()) return undated;
  const lastDay = after(TIMING.personalRecord);
  return { guide, isAhead: isAhead(date), startsAt: startOfDay(date), lastDay, expiresAt };
}

export function requestExpiry({ startsAt }: ClassEvent, time: number): number {
  return Math.max(time, startsAt) + TIMING.goneHome;
}

/** An event may be moved, or get its date after people have joined. */
export function followDate(records: StoreCache, event: ClassEvent): Promise<void> {
  return records.update(({ get, set }) => {
    const restamp = (kind: "learner" | "invite" | "thread" | "request", expiresAt: number): void => {
      for (const [id, known] of records.all(kind)) {
        const record = known.expiresAt !== expiresAt && !("isOffer" in known) && get(kind, id);
        if (record) set(kind, id, { ...record, expiresAt });
      }
    };
    if (event.lastDay) for (const kind of ["learner", "invite", "thread"] as const) restamp(kind, event.expiresAt);
    if (event.isAhead) restamp("request", requestExpiry(event, 0));
  });
}
