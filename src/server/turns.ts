import { setImmediate as nextTurn, setTimeout as pause } from "node:timers/promises";
import type { Work } from "../work.js";

const SLICE_MS = 10;
/** A request on a new connection takes several turns of the event loop, and must not wait for a long step at each. */
const PAUSE_MS = 2;

/** Runs long jobs a slice at a time. However many there are, other requests wait for only one slice. */
export class Turns {
  private last: Promise<void> = Promise.resolve();

  async run<T>(work: Work<T>): Promise<T> {
    for (let hasOverrun = false; ; ) {
      const wait = hasOverrun ? () => pause(PAUSE_MS) : () => nextTurn();
      this.last = this.last.then(wait);
      await this.last;
      const end = performance.now() + SLICE_MS;
      do {
        const step = work.next();
        if (step.done) return step.value;
      } while (performance.now() < end);
      hasOverrun = performance.now() > end + SLICE_MS;
    }
  }
}
