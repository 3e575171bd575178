// What a learner's browser tells a class, and what it is told.
import type { Classroom } from "./classroom.js";
import {
  afterAbsence,
  hasGoneHome,
  NO_PROGRESS,
  noteCheck,
  noteWhereabouts,
  startAfresh,
  upToDate,
  visitAt,
} from "./learner-progress.js";
import { TIMING } from "./limits.js";
import { learnerIdOn, leaveClass } from "./membership.js";
import type { Happening, LearnerEvent, LearnerView } from "./protocol.js";
import { liveClaim, placeInLine } from "./queue.js";
import { type HelpRequest, type Learner, type LearnerProgress, ONLY, type StepRef } from "./records.js";
import { notInClass } from "./refusal.js";
import type { Transaction } from "./store-cache.js";

/** Notes that a learner is there, which keeps their record. */
function notePresence({ get, set }: Transaction, id: string): Learner {
  const learner = get("learner", id);
  if (!learner) throw notInClass();
  const expiresAt = Date.now() + TIMING.personalRecord;
  if (expiresAt - learner.expiresAt > TIMING.renewal) set("learner", id, { ...learner, expiresAt });
  set("seen", id, Date.now());
  return learner;
}

/** Asking again keeps the place in line, the helper, and whatever is not said anew. */
function asking(
  open: HelpRequest | undefined,
  { note, output }: Happening & { kind: "ask" },
  step: StepRef,
  time: number,
): HelpRequest {
  const { askedAt = time, claim } = open ?? {};
  const said = { note: note || (open?.note ?? ""), output: output || (open?.output ?? "") };
  return { askedAt, expiresAt: time + TIMING.goneHome, claim, step, ...said };
}

/** Changes `progress`, and gives what becomes of the learner's request. */
function takeEvent(
  { map }: Classroom,
  progress: LearnerProgress,
  request: HelpRequest | undefined,
  event: Happening,
  time: number,
): HelpRequest | undefined {
  const isNewDay = hasGoneHome(progress, time);
  const open = isNewDay || event.kind === "cancel" ? undefined : request;
  if (isNewDay) startAfresh(progress, time);
  progress.activeAt = time;
  if (event.kind === "at") noteWhereabouts(progress, event, time, map);
  if (event.kind === "check") noteCheck(progress, event, map);
  if (event.kind === "checkup")
    progress.checkup = { status: event.status, lacking: map.toolsAmong(event.site, event.lacking) };
  if (event.kind !== "ask") return open && !open.isOffer ? { ...open, expiresAt: time + TIMING.goneHome } : open;
  const step = map.refOf(event) ?? progress.at?.step ?? "/#";
  if (!open || open.isOffer) visitAt(progress, step).requests++;
  return asking(open, event, step, time);
}

/** Takes in what one of a learner's browsers has kept for us, in order. */
export function takeEvents(room: Classroom, device: string, events: LearnerEvent[]): Promise<void> {
  const id = learnerIdOn(room, device);
  if (events.some(({ kind }) => kind === "leave")) return leaveClass(room, id);
  return room.records.update((transaction) => {
    const { get, set } = transaction;
    const now = Date.now();
    const seen = room.records.get("seen", id) ?? now;
    // Nothing can have waited since before we last heard from them, so nobody backdates a place in the queue.
    const timeOf = (event?: LearnerEvent): number => Math.max(seen, now - Math.round(event?.ago ?? 0));
    const { isMuted } = notePresence(transaction, id);
    const progress = upToDate(afterAbsence(get("trail", id) ?? NO_PROGRESS, seen, timeOf(events[0])), room.map);
    const ownCount = device === id ? undefined : { learner: id, lastEvent: get("device", device)?.lastEvent ?? 0 };
    const count = ownCount ?? progress;
    const before = get("request", id);
    let request = before;
    for (const event of events) {
      if (event.id <= count.lastEvent || (isMuted && event.kind === "ask")) continue;
      count.lastEvent = event.id;
      request = takeEvent(room, progress, request, event, timeOf(event));
    }
    set("trail", id, progress);
    if (request !== before) set("request", id, request);
    if (ownCount) set("device", device, ownCount);
  });
}

/** Notes, now and then, that a learner is still there. */
export async function noteSeen({ records }: Classroom, id: string): Promise<void> {
  if (Date.now() - (records.get("seen", id) ?? 0) < TIMING.heartbeat) return;
  await records.update((transaction) => {
    const { get, set } = transaction;
    const progress = get("trail", id) ?? NO_PROGRESS;
    const resumed = afterAbsence(progress, get("seen", id) ?? 0, Date.now());
    notePresence(transaction, id);
    if (resumed !== progress) set("trail", id, resumed);
  });
}

export function viewFor(room: Classroom, id: string): LearnerView {
  const learner = room.records.get("learner", id);
  if (!learner) throw notInClass();
  const announced = room.records.get("announcement", ONLY);
  const request = room.records.get("request", id);
  const claim = request && liveClaim(request);
  return {
    name: learner.name,
    isMuted: learner.isMuted,
    announcement: announced && { text: announced.text, at: announced.at },
    request: request && (claim ? { helper: claim.name } : { place: placeInLine(room, id, request) }),
  };
}
