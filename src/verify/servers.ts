// A reader leaves a server running once it listens, and goes on.

import type { Expectation } from "../document/tree.js";
import { STOPS_OTHERS } from "../knowledge/compiled/commands.js";
import { LISTENING } from "../knowledge/compiled/errors.js";
import { terminalBehaviour } from "../shell/behaviour.js";
import { callsOf } from "../shell/commands.js";
import { usualSpelling } from "../shell/spelling.js";
import { awaitJob } from "./shells/background.js";
import type { Listener } from "./shells/listener.js";
import type { Job, Outcome, Shell } from "./shells/shell.js";
import type { Task } from "./task.js";

/** What looks like a server, such as `npm start`, may also end by itself. PowerShell says True or False. */
const REPORTS_END = 'echo "steplist-ended:$?:"';
const ENDED = /steplist-ended:(\w+):\s*/;
const READY = { pattern: `${LISTENING.source}|${ENDED.source}`, flags: "im", written: "that it listens" };

export interface DeadServer {
  task: Task;
  output: string;
  /** With none, it was killed. */
  status?: number;
}

function isListed(command: string): boolean {
  return terminalBehaviour(callsOf(command), command) === "keeps_terminal";
}

/** A listed server is known by its program, as a guide starts it again with other options. Any other may be one of several. */
function keyOf(command: string): string {
  return (isListed(command) && callsOf(command).map(usualSpelling).at(-1)?.split(" ")[0]) || command;
}

function endingIn(output: string): number | undefined {
  const ending = ENDED.exec(output)?.[1];
  return ending === undefined ? undefined : ending === "True" ? 0 : ending === "False" ? 1 : Number(ending);
}

export class Servers {
  private readonly running = new Map<string, { job: Job; task: Task }>();

  constructor(private readonly shell: Shell) {}

  /** Without having to run it first. */
  knows(command: string): boolean {
    return isListed(command) || this.running.has(command);
  }

  has(task: Task): boolean {
    return [...this.running.values()].some((one) => one.task === task);
  }

  /** A guide that starts one again expects the last to have been stopped. One with `until` is never stopped. */
  async start(task: Task, command: string, seconds: number, listener: Listener, until?: Expectation): Promise<Outcome> {
    const key = until ? `${this.running.size} ${performance.now()}` : keyOf(command);
    await this.running.get(key)?.job.stop?.();
    this.running.delete(key);
    const job = await this.shell.startJob(`${command}\n${REPORTS_END}`);
    const { output, status } = await awaitJob(job, until ?? READY, seconds, listener, !until);
    const ending = endingIn(output);
    if (status === 0 && ending === undefined) this.running.set(key, { job, task });
    return { output: output.replace(ENDED, ""), status: until ? status : (ending ?? status) };
  }

  /** Those that have ended badly since the last look, unless `last` was there to stop one. */
  async deadAfter(last: Task): Promise<DeadServer[]> {
    const dead: DeadServer[] = [];
    // PowerShell can be asked only about its latest job.
    for (const [key, { job, task }] of this.shell.program === "shell" ? this.running : []) {
      const wasMeant = callsOf(last.text).some((call) => STOPS_OTHERS.test(usualSpelling(call)));
      // A server takes a moment to go.
      if (wasMeant) await this.shell.run("sleep 1", 5);
      const { text, isAlive } = await job.read();
      const status = endingIn(text);
      if (isAlive && status === undefined) continue;
      this.running.delete(key);
      if (status !== 0 && !wasMeant) dead.push({ task, status, output: text.replace(ENDED, "") });
    }
    return dead;
  }
}
