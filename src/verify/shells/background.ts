import { setTimeout as sleep } from "node:timers/promises";
import type { Expectation } from "../../document/tree.js";
import { appearsIn } from "../../verdict/result-match.js";
import { withText } from "./channel.js";
import type { Listener } from "./listener.js";
import type { Job, Outcome } from "./shell.js";

const POLL_MILLISECONDS = 100;

/** Waits only until a job prints `until`, or with `mayListen` until it has a port, and leaves it running. */
export async function awaitJob(
  job: Job,
  until: Expectation,
  seconds: number,
  listener: Listener,
  mayListen: boolean,
): Promise<Outcome> {
  const deadline = performance.now() + seconds * 1000;
  listener.type = job.type;
  let output = "";
  let status: Outcome["status"] | undefined;
  let wasAlive = true;
  if (mayListen) {
    listener.onStuck = (why) => {
      status = why === "listens" ? 0 : why === "asks" ? why : status;
    };
    if (job.probe) listener.watch(job.probe);
  }
  while (status === undefined) {
    await sleep(POLL_MILLISECONDS);
    const { text, isAlive } = await job.read();
    output = withText(output, text);
    listener.hear(text);
    if (appearsIn(until, output)) status = 0;
    // Its last words may still have been on their way when it ended.
    else if (!wasAlive) status ??= "ended-early";
    else if (isAlive && performance.now() > deadline) status ??= "timeout";
    wasAlive = isAlive;
  }
  listener.stop();
  return { output, status };
}
