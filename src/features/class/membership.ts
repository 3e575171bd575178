// Who is in a class, and on which browsers. A browser is known by the hash of its token.

import { oneLine } from "../../document/nodes.js";
import type { Classroom } from "./classroom.js";
import { bareCode, newCode } from "./codes.js";
import { NO_PROGRESS } from "./learner-progress.js";
import { CLASS_LIMITS, TIMING } from "./limits.js";
import type { Device, Handoff, Learner } from "./records.js";
import { malformed, notInClass, Refusal, typedName, typedWords } from "./refusal.js";
import type { Transaction } from "./store-cache.js";
import { joinedTallies } from "./tally.js";

const PERSONAL = ["learner", "request", "handoff", "thread", "seen"] as const;

type Newcomer = Omit<Learner, "expiresAt">;

export function learnerIdOn({ records }: Classroom, device: string): string {
  return records.get("device", device)?.learner ?? device;
}

export function learnerOn(room: Classroom, device: string): Learner | undefined {
  return room.records.get("learner", learnerIdOn(room, device));
}

function requireRoomFor({ records }: Classroom, kind: "trail" | "device"): void {
  if (records.count(kind) >= CLASS_LIMITS.learners) throw new Refusal("full", (strings) => strings.class_full);
}

/**
 * Makes whoever `browser` was before a part of learner `id`, so that one person counts once. A learner who is still in
 * the class on another browser is left alone.
 */
function absorbFormer(room: Classroom, { get, set }: Transaction, id: string, browser: string): void {
  const former = learnerIdOn(room, browser);
  const [theirs, own] = [get("trail", former), get("trail", id)];
  if (former === id || !theirs || !own) return;
  const isMember = get("learner", former) !== undefined;
  if (isMember && room.records.all("device").some(([, { learner }]) => learner === former)) return;
  set("trail", id, { ...own, tally: joinedTallies(own.tally, theirs.tally), checkup: theirs.checkup ?? own.checkup });
  for (const kind of ["request", "thread", "feedback"] as const) {
    const record = get(kind, id) ?? get(kind, former);
    if (record) set(kind, id, record);
  }
  for (const kind of [...PERSONAL, "trail", "feedback"] as const) set(kind, former, undefined);
  // The answer that brings its new cookie may be lost.
  if (isMember) set("device", browser, { learner: id, lastEvent: theirs.lastEvent });
}

export function putLearner(room: Classroom, { get, set }: Transaction, id: string, learner: Newcomer): void {
  if (!get("trail", id)) {
    requireRoomFor(room, "trail");
    set("trail", id, NO_PROGRESS);
  }
  set("learner", id, { ...learner, expiresAt: room.event.expiresAt });
  set("seen", id, Date.now());
}

/** Makes `device` one more browser of its learner, in place of `browser`. */
export function addDevice(room: Classroom, change: Transaction, device: string, own: Device, browser: string): void {
  requireRoomFor(room, "device");
  change.set("device", device, own);
  absorbFormer(room, change, own.learner, browser);
}

/** Joining again only changes the name and the seat. `browser` is given for someone who left, and is back. */
export function joinClass(
  room: Classroom,
  id: string,
  form: { name?: unknown; seat?: unknown },
  browser = "",
): Promise<void> {
  const name = typedName(form.name ?? "");
  const seat = oneLine(typedWords(form.seat ?? "", "seat", CLASS_LIMITS.seat));
  return room.records.update((transaction) => {
    const known = transaction.get("learner", id);
    putLearner(room, transaction, id, { ...known, name: known?.isRenamed ? known.name : name, seat });
    absorbFormer(room, transaction, id, browser);
  });
}

/** All that stays is their share of the report, and the number by which a repeated event is known. */
export function leaveClass({ records }: Classroom, id: string, isRemoved = false): Promise<void> {
  return records.update(({ get, set }) => {
    // The list is the organiser's, so only they take someone off it.
    if (isRemoved && get("invite", id)) set("invite", id, undefined);
    if (!get("learner", id)) return;
    const { tally, lastEvent } = get("trail", id) ?? NO_PROGRESS;
    set("trail", id, { ...NO_PROGRESS, tally, lastEvent });
    for (const kind of PERSONAL) set(kind, id, undefined);
    for (const [device, own] of records.all("device"))
      if (own.learner === id) set("device", device, { ...own, code: undefined });
  });
}

function changeLearner({ records }: Classroom, id: string, change: Partial<Learner>): Promise<void> {
  return records.update(({ get, set }) => {
    const learner = get("learner", id);
    if (!learner) throw new Refusal("taken", (strings) => strings.board_left);
    set("learner", id, { ...learner, ...change });
    if (change.isMuted) set("request", id, undefined);
  });
}

/** What a helper can do to a learner. */
export const LEARNER_ACTIONS: Record<string, (room: Classroom, id: string, newName: unknown) => Promise<void>> = {
  remove: (room, id) => leaveClass(room, id, true),
  rename: (room, id, newName) => changeLearner(room, id, { name: typedName(newName), isRenamed: true }),
  mute: (room, id) => changeLearner(room, id, { isMuted: true }),
  unmute: (room, id) => changeLearner(room, id, { isMuted: undefined }),
};

/** Gives the code. It stays the same until it is used, as it may be written down already. */
export async function offerHandoff(
  room: Classroom,
  id: string,
  given: { page?: string; ticks?: string },
): Promise<string> {
  const ticks = typedWords(given.ticks, "ticks", CLASS_LIMITS.packedTicks);
  if (/[^\w-]/.test(ticks)) throw malformed("The ticks must be in base64url.");
  const page = room.map.pageAt(given.page ?? "")?.path ?? "";
  let code = "";
  await room.records.update(({ get, set }) => {
    if (!get("learner", id)) throw notInClass();
    code = get("handoff", id)?.code ?? newCode();
    set("handoff", id, { code, page, ticks, expiresAt: Date.now() + TIMING.handoff });
  });
  return code;
}

/** Gives nothing for a wrong code. */
export async function takeHandoff(
  room: Classroom,
  given: string,
  device: string,
  browser: string,
): Promise<Handoff | undefined> {
  const code = bareCode(given);
  const [id] = room.records.all("handoff").find(([, handoff]) => handoff.code === code) ?? [];
  if (!id) return undefined;
  let taken: Handoff | undefined;
  await room.records.update((transaction) => {
    const handoff = transaction.get("handoff", id);
    taken = handoff?.code === code ? handoff : undefined;
    if (taken) addDevice(room, transaction, device, { learner: id, lastEvent: 0, code }, browser);
  });
  return taken;
}

/** A code is used up only once the browser that gave it is heard from, as the answer to it may have been lost. */
export async function useUpCode({ records }: Classroom, device: string): Promise<void> {
  const { learner = "", code } = records.get("device", device) ?? {};
  if (!code || records.get("handoff", learner)?.code !== code) return;
  await records.update(({ get, set }) => {
    if (get("handoff", learner)?.code === code) set("handoff", learner, undefined);
  });
}

export function cameInBy({ records }: Classroom, device: string, code: string): boolean {
  return records.get("device", device)?.code === bareCode(code);
}

/** Whether a browser that is not known may yet be, once every instance has put back what the store had lost. */
export function mayBeLost(room: Classroom, device: string): boolean {
  const { records } = room;
  return (
    device !== "" && Date.now() - records.mendedAt < TIMING.mending && !records.get("trail", learnerIdOn(room, device))
  );
}
