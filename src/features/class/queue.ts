import { fill } from "../../strings/fill.js";
import type { Classroom } from "./classroom.js";
import { keepFix } from "./fixes.js";
import { TIMING } from "./limits.js";
import { type HelpRequest, type LearnerProgress, ONLY } from "./records.js";
import { Refusal } from "./refusal.js";
import { median } from "./report.js";
import type { Transaction } from "./store-cache.js";

export interface Helper {
  /** Made up by their browser, as two helpers may share a name. */
  id: string;
  name: string;
}

/** A helper's card may be of a request that has since been cancelled, and `askedAt` tells it from the next. */
export interface RequestCard {
  id: string;
  askedAt?: number;
  /** With "solve": what mended it. */
  fix?: string;
}

const WAITS_KEPT = 9;

type Asked = [id: string, request: Pick<HelpRequest, "askedAt">];

/** A claim lapses if its helper is asked about it and does not answer. */
export function liveClaim({ claim }: HelpRequest): HelpRequest["claim"] {
  return claim && Date.now() - claim.at < TIMING.claimLapse ? claim : undefined;
}

export function longestWaitFirst([id, request]: Asked, [otherId, other]: Asked): number {
  return request.askedAt - other.askedAt || (id < otherId ? -1 : Number(id > otherId));
}

/** Among those whom no helper is with. The first is 1. */
export function placeInLine({ records }: Classroom, id: string, request: Asked[1]): number {
  let place = 1;
  for (const other of records.all("request")) {
    if (longestWaitFirst(other, [id, request]) < 0 && !liveClaim(other[1])) place++;
  }
  return place;
}

/** In whole minutes, as it is only a guess. There is none until a helper has come to someone. */
export function waitAt({ records }: Classroom, place: number): number | undefined {
  const pace = median(records.get("pace", ONLY)?.secondsPerPlace ?? []);
  return pace === undefined ? undefined : Math.max(1, Math.round((pace * place) / 60)) * 60;
}

function noteWait({ get, set }: Transaction, { askedAt, firstPlace }: HelpRequest): void {
  if (!firstPlace) return;
  const waits = [...(get("pace", ONLY)?.secondsPerPlace ?? []), (Date.now() - askedAt) / 1000 / firstPlace];
  set("pace", ONLY, { secondsPerPlace: waits.slice(-WAITS_KEPT), expiresAt: Date.now() + TIMING.pace });
}

/** Claiming again answers the question. An offer is nothing without its claim, and lapses with it. */
function claimed(request: HelpRequest, { id, name }: Helper): HelpRequest {
  const at = Date.now();
  const expiresAt = request.isOffer ? at + TIMING.claimLapse : Math.max(request.expiresAt, at + TIMING.goneHome);
  return { ...request, expiresAt, firstPlace: undefined, claim: { helper: id, name, at } };
}

/** What a request becomes after each thing that a helper can do. */
const ACTIONS = {
  claim: claimed,
  offer: claimed,
  takeover: claimed,
  release: (request: HelpRequest) => (request.isOffer ? undefined : { ...request, claim: undefined }),
  solve: () => undefined,
};

export type RequestAction = keyof typeof ACTIONS;
export const REQUEST_ACTIONS = Object.keys(ACTIONS) as RequestAction[];

function offerTo({ failing, at }: LearnerProgress): HelpRequest {
  const step = failing?.step ?? at?.step ?? "/#";
  return { askedAt: Date.now(), expiresAt: 0, step, note: "", output: "", isOffer: true };
}

/** Of several helpers at once, one gets the request, and the others are told who did. */
export function actOnRequest(
  room: Classroom,
  action: RequestAction,
  { id, askedAt, fix = "" }: RequestCard,
  helper: Helper,
): Promise<void> {
  return room.records.update((transaction) => {
    const { get, set } = transaction;
    const progress = get("learner", id) && get("trail", id);
    const request = get("request", id) ?? (action === "offer" && progress && offerTo(progress));
    if (!request || !progress || (askedAt ?? request.askedAt) !== request.askedAt)
      throw new Refusal("taken", (strings) => strings.board_over);
    const claim = liveClaim(request);
    if (claim && claim.helper !== helper.id && action !== "takeover")
      throw new Refusal("taken", (strings) => fill(strings.board_taken, claim));
    set("request", id, ACTIONS[action](request, helper));
    if (action !== "release") noteWait(transaction, request);
    if (action !== "solve") return;
    keepFix(transaction, request, get("learner", id)?.name ?? "", fix);
    // Someone who has just been helped does not need it again at once.
    const at = progress.at && { ...progress.at, helpedAt: Date.now() };
    set("trail", id, { ...progress, at, failing: undefined, solvedAt: request.isOffer ? undefined : Date.now() });
  });
}
