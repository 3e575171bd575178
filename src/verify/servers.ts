// A reader leaves a server running once it says that it listens, and goes on.

import { LISTENING } from "../knowledge/compiled/errors.js";
import { terminalBehaviour } from "../shell/behaviour.js";
import { callsOf } from "../shell/commands.js";
import { usualSpelling } from "../shell/spelling.js";
import { awaitJob } from "./shells/background.js";
import type { Listener } from "./shells/listener.js";
import type { Job, Outcome, Shell } from "./shells/shell.js";

/** What looks like a server, such as `npm start`, may also end by itself. PowerShell says True or False. */
const REPORTS_END = 'echo "steplist-ended:$?:"';
const ENDED = /steplist-ended:(\w+):\s*/;
const UNTIL = { pattern: `${LISTENING.source}|${ENDED.source}`, flags: "im", written: "that it listens" };

export function isServer(command: string): boolean {
  return terminalBehaviour(callsOf(command), command) === "keeps_terminal";
}

export class Servers {
  /** By the program that runs it. */
  private readonly running = new Map<string, Job>();

  /** A guide that starts one again expects the last to have been stopped. */
  async start(command: string, shell: Shell, seconds: number, listener: Listener): Promise<Outcome> {
    const program = callsOf(command).map(usualSpelling).at(-1)?.split(" ")[0] ?? "";
    await this.running.get(program)?.stop?.();
    const job = await shell.startJob(`${command}\n${REPORTS_END}`);
    this.running.set(program, job);
    const { output, status } = await awaitJob(job, UNTIL, seconds, listener);
    const ending = ENDED.exec(output)?.[1];
    const ownStatus = ending === "True" ? 0 : ending === "False" ? 1 : Number(ending);
    return { output: output.replace(ENDED, ""), status: ending === undefined ? status : ownStatus };
  }
}
