// What a learner's browser tells a class, and what it is told.
import type { Classroom } from "./classroom.js";
import { requestExpiry } from "./event.js";
import { errorIn } from "./fixes.js";
import {
  followBrowser,
  hasGoneHome,
  NO_PROGRESS,
  noteAbsence,
  noteCheck,
  noteWhereabouts,
  revokeAbsence,
  startAfresh,
  upToDate,
} from "./learner-progress.js";
import { TIMING } from "./limits.js";
import { learnerIdOn, leaveClass } from "./membership.js";
import type { Happening, LearnerEvent, LearnerView } from "./protocol.js";
import { liveClaim, placeInLine, waitAt } from "./queue.js";
import { type HelpRequest, type Learner, type LearnerProgress, ONLY, type StepRef } from "./records.js";
import { notInClass } from "./refusal.js";
import type { Transaction } from "./store-cache.js";
import { addTo } from "./tally.js";
import { addMessages } from "./threads.js";

/** Notes that a learner is there, which keeps their record. */
function notePresence(room: Classroom, { get, set }: Transaction, id: string): Learner {
  const learner = get("learner", id);
  if (!learner) throw notInClass();
  const { expiresAt } = room.event;
  for (const kind of ["learner", "invite"] as const) {
    const record = get(kind, id);
    if (record && expiresAt - record.expiresAt > TIMING.renewal) set(kind, id, { ...record, expiresAt });
  }
  set("seen", id, Date.now());
  return learner;
}

/** When something happened, and on which browser. */
interface EventContext {
  id: string;
  browser: string;
  time: number;
  /** When we last heard from the learner. Nothing can have waited since before, so nobody backdates a place in line. */
  seen: number;
}

/** Asking again keeps the place in line, the helper, and whatever is not said anew. */
function asking(
  room: Classroom,
  open: HelpRequest | undefined,
  { note, output, step }: Pick<HelpRequest, "note" | "output" | "step">,
  { id, time, seen }: EventContext,
): HelpRequest {
  const { askedAt = Math.max(time, seen), claim } = open ?? {};
  const firstPlace = open || room.event.isAhead ? open?.firstPlace : placeInLine(room, id, { askedAt });
  const said = { note: note || (open?.note ?? ""), output: output || (open?.output ?? "") };
  const error = errorIn({ note, output }, room.records.get("learner", id)?.name ?? "") ?? open?.error;
  return { askedAt, expiresAt: requestExpiry(room.event, time), claim, firstPlace, step, error, ...said };
}

/** Someone who asks from a page of fixes, and names none of its steps, is stuck where they were. */
function stepAskedAt({ map }: Classroom, { at }: LearnerProgress, event: Happening & { kind: "ask" }): StepRef {
  const isOwnStep = at && !event.step && map.hasFixes(event.page);
  return (isOwnStep ? undefined : map.refOf(event)) ?? at?.step ?? "/#";
}

/** Changes `progress`, and gives what becomes of the learner's request. */
function takeEvent(
  room: Classroom,
  progress: LearnerProgress,
  request: HelpRequest | undefined,
  event: Happening,
  context: EventContext,
): HelpRequest | undefined {
  const { map } = room;
  const { time } = context;
  const isNewDay = hasGoneHome(progress, time);
  const open = (isNewDay && !room.event.isAhead) || event.kind === "cancel" ? undefined : request;
  if (isNewDay) startAfresh(progress, time);
  progress.activeAt = time;
  if (event.kind === "at") noteWhereabouts(progress, event, context, map);
  if (event.kind === "check" || event.kind === "ask") followBrowser(progress, context, map);
  if (event.kind === "check") noteCheck(progress, event, map);
  if (event.kind === "checkup") progress.checkup = map.outcomeIn(event.site, event);
  if (event.kind !== "ask")
    return open && !open.isOffer ? { ...open, expiresAt: requestExpiry(room.event, time) } : open;
  const step = (event.isReply && open?.step) || stepAskedAt(room, progress, event);
  if (!open || open.isOffer) addTo(progress.tally, progress.system, step, { requests: 1 });
  progress.solvedAt = undefined;
  return { ...asking(room, open, { ...event, step }, context), system: progress.system };
}

/**
 * A silence is an absence, unless the browser could only not get through. That shows in an event that had to wait.
 * A browser that wakes, or loses the network, says `here`, which counts as a poll at that time would have.
 */
function judgeSilence(
  progress: LearnerProgress,
  { kind, ago }: LearnerEvent,
  { time, seen, lastSign }: { time: number; seen: number; lastSign?: number },
): void {
  const isFirst = lastSign === undefined;
  const hasWaited = ago > TIMING.offline;
  const silentSince = (isFirst && hasWaited && revokeAbsence(progress, time)) || seen;
  if (kind === "here" || (isFirst && !hasWaited)) noteAbsence(progress, Math.max(silentSince, lastSign ?? 0), time);
}

/** Takes in what one of a learner's browsers has kept for us, in order. */
export async function takeEvents(room: Classroom, browser: string, events: LearnerEvent[]): Promise<void> {
  const id = learnerIdOn(room, browser);
  const leaving = events.findIndex(({ kind }) => kind === "leave");
  if (leaving === -1) return applyEvents(room, id, browser, events);
  // What they did before they left still counts in the report.
  await applyEvents(room, id, browser, events.slice(0, leaving));
  await leaveClass(room, id);
}

/** What they typed is kept apart from their progress. */
function keepWords(room: Classroom, transaction: Transaction, id: string, event: Happening): void {
  const { get, set } = transaction;
  if (event.kind === "feedback") set("feedback", id, { rating: event.rating, line: event.line });
  if (event.kind !== "ask") return;
  const { seat, note } = event;
  const learner = get("learner", id);
  if (learner && seat) set("learner", id, { ...learner, seat });
  if (note && get("thread", id)) addMessages(room, transaction, id, [{ text: note, at: Date.now() }]);
}

function applyEvents(room: Classroom, id: string, browser: string, events: LearnerEvent[]): Promise<void> {
  return room.records.update((transaction) => {
    const { get, set } = transaction;
    const now = Date.now();
    const seen = room.records.get("seen", id) ?? now;
    const { isMuted } = notePresence(room, transaction, id);
    const progress = upToDate(get("trail", id) ?? NO_PROGRESS, room.map);
    const device = browser === id ? undefined : { learner: id, lastEvent: 0, ...get("device", browser) };
    const count = device ?? progress;
    const before = get("request", id);
    let request = before;
    let lastSign: number | undefined;
    for (const event of events) {
      if (event.id <= count.lastEvent) continue;
      count.lastEvent = event.id;
      const time = Math.max(progress.activeAt ?? 0, now - Math.round(event.ago));
      judgeSilence(progress, event, { time, seen, lastSign });
      lastSign = time;
      if (event.kind === "here" || (isMuted && event.kind === "ask")) continue;
      keepWords(room, transaction, id, event);
      request = takeEvent(room, progress, request, event, { id, browser, time, seen });
    }
    if (lastSign === undefined) noteAbsence(progress, seen, now);
    set("trail", id, progress);
    if (request !== before) set("request", id, request);
    if (device) set("device", browser, device);
  });
}

/** Notes, now and then, that a learner is still there. */
export async function noteSeen(room: Classroom, id: string): Promise<void> {
  const { records } = room;
  if (Date.now() - (records.get("seen", id) ?? 0) < TIMING.heartbeat) return;
  await records.update((transaction) => {
    const { get, set } = transaction;
    const progress = { ...(get("trail", id) ?? NO_PROGRESS) };
    if (noteAbsence(progress, get("seen", id) ?? 0, Date.now())) set("trail", id, progress);
    notePresence(room, transaction, id);
  });
}

function waitingIn(room: Classroom, id: string): Pick<LearnerView, "request" | "waitSeconds" | "solvedAt"> {
  const request = room.records.get("request", id);
  if (!request) {
    const { solvedAt = 0 } = room.records.get("trail", id) ?? {};
    return Date.now() - solvedAt < TIMING.solvedNotice ? { solvedAt } : {};
  }
  if (room.event.isAhead) return { request: { isFromHome: true } };
  const claim = liveClaim(request);
  if (claim) return { request: { helper: claim.name } };
  const place = placeInLine(room, id, request);
  return { request: { place }, waitSeconds: waitAt(room, place) };
}

export function viewFor(room: Classroom, id: string): LearnerView {
  const learner = room.records.get("learner", id);
  if (!learner) throw notInClass();
  const announced = room.records.get("announcement", ONLY);
  const { isAhead, lastDay } = room.event;
  const wasNotAsked = lastDay ?? room.records.get("invite", id);
  return {
    name: learner.name,
    needsSeat: (!isAhead && !learner.seat && !!wasNotAsked) || undefined,
    messages: room.records.get("thread", id)?.messages,
    feedback: room.records.get("feedback", id),
    isMuted: learner.isMuted,
    announcement: announced && { text: announced.text, at: announced.at },
    ...waitingIn(room, id),
  };
}
