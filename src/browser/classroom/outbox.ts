import { CLASS_LIMITS } from "../../features/class/limits.js";
import type { Happening, LearnerEvent } from "../../features/class/protocol.js";
import { keep, recall } from "../reader/storage.js";

export type Kept = Happening & { id: number; at: number };

interface Stored {
  membership: string;
  lastId: number;
  events: Kept[];
}

const MOST_KEPT = 300;

/** What has not been sent yet. It is in the browser's storage, so it outlasts the page and all tabs share it. */
export class Outbox {
  constructor(
    private readonly key: string,
    private readonly membership: string,
  ) {}

  get waiting(): Kept[] {
    return this.read().events;
  }

  add(happening: Happening): void {
    const { lastId, events } = this.read();
    const id = Math.max(lastId + 1, Date.now());
    // Each later `at` says again what was ticked on its page, so an early one is the least loss.
    const spare = events.findIndex(({ kind }) => kind === "at");
    if (events.length >= MOST_KEPT) events.splice(Math.max(0, spare), 1);
    this.write(id, [...events, { ...happening, id, at: Date.now() }]);
  }

  batch(): LearnerEvent[] {
    const first = this.waiting.slice(0, CLASS_LIMITS.eventsAtOnce);
    return first.map(({ at, ...event }) => ({ ...event, ago: Math.max(0, Date.now() - at) }));
  }

  dropUpTo(id: number): void {
    const { lastId, events } = this.read();
    const later = events.filter((event) => event.id > id);
    this.write(lastId, later);
  }

  clear(): void {
    keep(this.key, undefined);
  }

  private read(): Stored {
    const stored = recall(this.key) as Stored | null;
    const isOwn = stored?.membership === this.membership && Array.isArray(stored.events);
    return isOwn ? stored : { membership: this.membership, lastId: 0, events: [] };
  }

  private write(lastId: number, events: Kept[]): void {
    keep(this.key, { membership: this.membership, lastId, events });
  }
}
