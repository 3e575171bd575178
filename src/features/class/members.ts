import { groupedBy } from "../../document/lists.js";
import type { Classroom } from "./classroom.js";
import { hasFinished, hasGoneHome } from "./learner-progress.js";
import { TIMING } from "./limits.js";
import type { ListedPerson, Person, Some } from "./protocol.js";
import type { HelpRequest, Learner, LearnerProgress } from "./records.js";

/** A learner as helpers see them now. */
export interface Member {
  person: Person;
  progress: LearnerProgress;
  request?: HelpRequest;
  isAway: boolean;
  isFinished: boolean;
  isMuted?: boolean;
}

const MOST_IN_EVERYONE = 200;
const FAILS_THAT_COUNT = 2;

export function some<Item>(items: Item[], most: number): Some<Item> {
  return { count: items.length, first: items.slice(0, most) };
}

function identityOf({ name, seat }: Learner): string {
  return `${name}\n${seat}`.normalize("NFKC").toLowerCase();
}

export function isFailing({ failing }: LearnerProgress): boolean {
  return (failing?.count ?? 0) >= FAILS_THAT_COUNT;
}

export function membersOf({ records, event }: Classroom): Member[] {
  const alike = groupedBy(records.all("learner"), ([, learner]) => identityOf(learner));
  return [...alike.values()].flatMap((group) =>
    group.flatMap(([id, { name, seat, isMuted }]) => {
      const trail = records.get("trail", id);
      if (!trail) return [];
      // On the day, to have had the homework's tools is not yet to be ready.
      const isOutdated = !event.isAhead && trail.checkup?.isHomework && trail.checkup.status === "matches";
      const progress = isOutdated ? { ...trail, checkup: undefined } : trail;
      const request = records.get("request", id);
      return {
        person: {
          id,
          name,
          seat,
          system: request?.system ?? progress.system,
          hasDouble: (group.length > 1 && !group.every(([one]) => records.get("invite", one))) || undefined,
        },
        progress,
        request,
        isAway: Date.now() - (records.get("seen", id) ?? 0) > TIMING.away || hasGoneHome(progress),
        isFinished: !request && hasFinished(progress) && progress.checkup?.status !== "differs",
        isMuted,
      };
    }),
  );
}

export const NAME_ORDER = new Intl.Collator("en", { numeric: true });

export function byName(members: Member[]): Member[] {
  return members.toSorted(
    ({ person: a }, { person: b }) => NAME_ORDER.compare(a.name, b.name) || (a.id < b.id ? -1 : 1),
  );
}

/** The whole room, or those whose name or seat holds `wanted`. */
export function everyoneIn(room: Classroom, wanted: string): Some<ListedPerson> {
  const words = wanted.trim().toLowerCase();
  const found = membersOf(room).filter(({ person }) => `${person.name} ${person.seat}`.toLowerCase().includes(words));
  const { count, first } = some(byName(found), MOST_IN_EVERYONE);
  const listed = first.map(({ person, progress: { at, checkup }, isAway, isFinished, isMuted }) => ({
    ...person,
    stop: at && room.map.stopAt(at.step),
    checkup,
    isAway,
    isFinished,
    isMuted,
  }));
  return { count, first: listed };
}
