import { groupedBy } from "../../document/lists.js";
import type { Status } from "../../verdict/verdict.js";
import type { Classroom } from "./classroom.js";
import { keyOfError } from "./fixes.js";
import { type GuideMap, inGuideOrder, type PlacedStop } from "./guide-map.js";
import { stepAtWork } from "./learner-progress.js";
import { TIMING } from "./limits.js";
import { byName, isFailing, type Member, membersOf, some } from "./members.js";
import type { Board, Card, Person, Quiet, Some, Stop, Waiting } from "./protocol.js";
import { liveClaim, longestWaitFirst } from "./queue.js";
import { type HelpRequest, ONLY, type StepRef } from "./records.js";
import { median } from "./report.js";
import { isTimed, stepsIn } from "./tally.js";

/** Far longer than the room took is this many times its median, and this much more, once enough have finished. */
const SLOW = { times: 3, extraSeconds: 120, finishers: 3 };
/** A phone can show no more, and the rest move up. */
const MOST_LISTED = { requests: 100, people: 60, fixes: 3 };

/** The median seconds for each step that enough learners have finished. */
function usualTimes({ records, map }: Classroom): Map<StepRef, number> {
  const times = new Map<StepRef, number[]>();
  for (const [, { tally }] of records.all("trail")) {
    for (const { step, counts } of stepsIn(tally)) {
      if (!isTimed(counts)) continue;
      const { ref } = map.stopAt(step);
      if (!times.get(ref)?.push(counts.seconds)) times.set(ref, [counts.seconds]);
    }
  }
  const known = [...times].filter(([, seconds]) => seconds.length >= SLOW.finishers);
  return new Map(known.map(([ref, seconds]) => [ref, median(seconds) ?? 0]));
}

/** Why someone who has not asked may need help. */
function signOf(
  { progress }: Member,
  map: GuideMap,
  usual: Map<StepRef, number>,
): Pick<Quiet, "stop" | "sign"> | undefined {
  const { failing } = progress;
  if (failing && isFailing(progress)) return { stop: map.stopAt(failing.step), sign: { fails: failing.count } };
  const at = stepAtWork(progress, map);
  if (!at) return undefined;
  const stop = map.stopAt(at.step);
  const usualSeconds = usual.get(stop.ref) ?? Infinity;
  const seconds = (Date.now() - Math.max(at.since, at.helpedAt ?? 0)) / 1000;
  const isSlow = seconds > Math.max(usualSeconds * SLOW.times, usualSeconds + SLOW.extraSeconds);
  return isSlow ? { stop, sign: { since: at.since, usualSeconds: Math.round(usualSeconds) } } : undefined;
}

function claimOn(request: HelpRequest | undefined): Card["claim"] {
  const claim = request && liveClaim(request);
  return claim && { helper: claim.helper, name: claim.name, isDue: Date.now() - claim.at >= TIMING.claimQuestion };
}

function inWriting({ records, event }: Classroom, id: string): Pick<Card, "messages" | "isAtHome"> {
  return { messages: records.get("thread", id)?.messages, isAtHome: event.isAhead || undefined };
}

function queueOf(members: Member[], room: Classroom): Waiting[] {
  const { records, map } = room;
  const latestFirst = records.values("fix").sort((a, b) => b.at - a.at);
  const known = groupedBy(latestFirst, ({ error }) => error && keyOfError(error));
  const waiting = members.flatMap(({ person, progress, request, isAway }) => {
    if (!request || request.isOffer) return [];
    const { askedAt, note, output, step, error, isAnswered } = request;
    const same = error ? known.get(keyOfError(error)) : undefined;
    const fixes = same && [...new Set(same.map(({ text }) => text))].slice(0, MOST_LISTED.fixes);
    const claim = claimOn(request);
    const lapsed = claim ? undefined : request.claim?.name;
    const stop = map.stopAt(step);
    const checkup = stop.isCheckup ? progress.checkup : undefined;
    const said = { note, output, isAnswered, ...inWriting(room, person.id) };
    return { ...person, ...said, isAway, askedAt, stop, claim, lapsed, checkup, fixes };
  });
  return waiting.sort((a, b) => longestWaitFirst([a.id, a], [b.id, b]));
}

/** Someone whom a helper has taken stays listed, even once the sign has gone. */
function quietAmong(members: Member[], room: Classroom): Quiet[] {
  const usual = usualTimes(room);
  return members.flatMap((member) => {
    const { person, request, isAway, isMuted } = member;
    if (request ? !request.isOffer : isAway || isMuted) return [];
    const found = signOf(member, room.map, usual) ?? (request && { stop: room.map.stopAt(request.step) });
    return found ? { ...person, ...found, ...inWriting(room, person.id), claim: claimOn(request) } : [];
  });
}

function countSteps(working: Member[], map: GuideMap): Board["steps"] {
  const rows = new Map<StepRef, { stop: PlacedStop; systems: Board["steps"][number]["systems"] }>();
  for (const { at, system } of working.map(({ progress }) => progress)) {
    if (!at) continue;
    const stop = map.stopAt(at.step);
    const row = rows.get(stop.ref) ?? { stop, systems: {} };
    row.systems[system] = (row.systems[system] ?? 0) + 1;
    rows.set(stop.ref, row);
  }
  return [...rows.values()].sort((a, b) => inGuideOrder(a.stop, b.stop));
}

/** Several people who are stuck on one step are one problem. */
function problemsAmong(stuck: (Person & { stop: Stop })[]): Board["problems"] {
  const groups = [...groupedBy(stuck, ({ stop }) => stop.href).values()].filter((group) => group.length > 1);
  return groups
    .sort((a, b) => b.length - a.length)
    .map((group) => ({
      stop: group[0]?.stop as Stop,
      people: some(
        group.map(({ id, name, seat, system }) => ({ id, name, seat, system })),
        12,
      ),
    }));
}

function named(members: Member[]): Some<Person> {
  const people = byName(members).map(({ person }) => person);
  return some(people, MOST_LISTED.people);
}

function checkupOf(members: Member[]): Board["checkup"] {
  const checked = members.filter(({ progress }) => progress.checkup);
  if (checked.length === 0) return undefined;
  const lacks = checked.flatMap((member) => member.progress.checkup?.lacking.map((tool) => ({ tool, member })) ?? []);
  const lacking = Array.from(
    groupedBy(lacks, ({ tool }) => tool),
    ([tool, own]) => ({
      tool,
      people: named(own.map(({ member }) => member)),
      isNeeded: own.some(({ member }) => member.progress.checkup?.status === "differs"),
    }),
  );
  const thoseWho = (status: Status): Some<Person> =>
    named(checked.filter(({ progress }) => progress.checkup?.status === status));
  return {
    ready: thoseWho("matches"),
    unsure: thoseWho("unsure"),
    lacking: lacking.sort((a, b) => b.people.count - a.people.count || (a.tool < b.tool ? -1 : 1)),
    unchecked: members.length - checked.length,
  };
}

/** All that helpers see. It holds times and not waits, so it changes only when the room does. */
export function boardOf(room: Classroom): Board {
  const { records, map } = room;
  const members = membersOf(room);
  const queue = queueOf(members, room);
  const quiet = quietAmong(members, room);
  const unfinished = members.filter(({ isFinished }) => !isFinished);
  const working = unfinished.filter(({ isAway }) => !isAway);
  return {
    code: room.code,
    learners: members.length,
    announcement: records.get("announcement", ONLY)?.text,
    queue: some(queue, MOST_LISTED.requests),
    unclaimed: queue.filter(({ claim, isAnswered }) => !claim && !isAnswered).length,
    quiet: some(quiet, MOST_LISTED.people),
    problems: problemsAmong([...queue.filter(({ isAway }) => !isAway), ...quiet]),
    steps: countSteps(working, map),
    checkup: checkupOf(members),
    finished: named(members.filter(({ isFinished }) => isFinished)),
    away: named(unfinished.filter(({ isAway }) => isAway)),
  };
}
