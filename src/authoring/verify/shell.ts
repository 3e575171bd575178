import { type ChildProcessWithoutNullStreams, spawn, spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { UsageError } from "../usage-error.js";

export interface Outcome {
  output: string;
  /** The exit status, or why there is none. */
  status: number | "timeout" | "shell-exited";
}

const MOST_OUTPUT = 1_000_000;
const START_SECONDS = 60;

function quoted(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

/**
 * One POSIX shell that runs command after command. All is said to it through its standard input, so it may be in a
 * container or on another machine.
 */
export class Shell {
  private readonly token = `steplist-${randomBytes(12).toString("hex")}`;
  private readonly scratch = mkdtempSync(join(tmpdir(), "steplist-"));
  private readonly child: ChildProcessWithoutNullStreams;
  private output = "";
  private hasExited = false;
  private onOutput: (() => void) | undefined;
  private remote: { home: string; processId: string } | undefined;

  constructor(private readonly commandLine: string) {
    this.child = spawn(commandLine, { shell: true, detached: true, env: { ...process.env, TMPDIR: this.scratch } });
    const take = (text: string): void => {
      this.output = this.output.length > MOST_OUTPUT * 2 ? this.output.slice(-MOST_OUTPUT) + text : this.output + text;
      this.onOutput?.();
    };
    const end = (): void => {
      this.hasExited = true;
      this.onOutput?.();
    };
    for (const stream of [this.child.stdout, this.child.stderr]) stream.setEncoding("utf8").on("data", take);
    // A child in the background can hold the pipes open, so their closing is not waited for.
    this.child.on("error", end).on("exit", () => setTimeout(end, 100));
    this.child.stdin.on("error", () => {});
  }

  /** Moves to a temporary HOME. Commands get an input that never ends, as a terminal's does not. */
  async start(): Promise<void> {
    const setUp = [
      "exec 8>&1 9</dev/null",
      "shopt -s expand_aliases 2>/dev/null",
      "unset XDG_CONFIG_HOME XDG_DATA_HOME XDG_CACHE_HOME XDG_STATE_HOME ZDOTDIR GIT_CONFIG_GLOBAL GIT_DIR GIT_WORK_TREE",
      `export STEPLIST_RUN=${this.token}`,
      // biome-ignore lint/suspicious/noTemplateCurlyInString: this is the shell's own expansion
      'HOME=$(mktemp -d "${TMPDIR:-/tmp}/home.XXXXXX") && export HOME && cd "$HOME" &&',
      '{ mkfifo input && exec 9<>input; rm -f input; printf "\\n%s %s" "$$" "$HOME"; }',
    ];
    const { output, status } = await this.send(setUp.join("\n"), START_SECONDS);
    const [, processId, home] = /\n(\d+) (.+)$/.exec(output) ?? [];
    if (status !== 0 || !processId || !home) {
      throw new UsageError(
        `The shell "${this.commandLine}" did not start: ${output.trim().split("\n")[0] || "it gave no answer"}`,
      );
    }
    this.remote = { processId, home };
  }

  run(command: string, seconds: number): Promise<Outcome> {
    // zsh keeps `command` for programs, and in other shells it stops a syntax error from ending the shell.
    const evaluate = `if [ -n "\${ZSH_VERSION-}" ]; then eval ${quoted(command)}; else command eval ${quoted(command)}; fi`;
    return this.send(`${evaluate} <&9 2>&1`, seconds);
  }

  /** Ends the shell and all that it started, and removes its temporary folder. */
  stop(): void {
    if (this.remote) {
      // Children that left the process group, or are in a container, are known by the variable that they inherited.
      const sweep = [
        this.hasExited ? "" : `kill -9 ${this.remote.processId}`,
        `for file in $(grep -l ${this.token} /proc/[0-9]*/environ); do id=\${file#/proc/}; kill -9 "\${id%/*}"; done`,
        `chmod -R u+w ${quoted(this.remote.home)}; rm -rf ${quoted(this.remote.home)}`,
      ];
      spawnSync(this.commandLine, {
        shell: true,
        input: `${sweep.join("\n")}\n`,
        timeout: 10_000,
        stdio: ["pipe", "ignore", "ignore"],
      });
      this.remote = undefined;
    }
    try {
      if (this.child.pid) process.kill(-this.child.pid, "SIGKILL");
    } catch {
      this.child.kill("SIGKILL");
    }
    for (const stream of this.child.stdio) stream?.destroy();
    rmSync(this.scratch, { recursive: true, force: true, maxRetries: 3 });
  }

  private send(script: string, seconds: number): Promise<Outcome> {
    const ending = new RegExp(`\\n${this.token}:(\\d+)\\n`);
    this.output = "";
    this.child.stdin.write(`${script}\nprintf '\\n%s:%d\\n' ${this.token} "$?" >&8\n`);
    return new Promise((resolve) => {
      const finish = (status: Outcome["status"], end?: number): void => {
        clearTimeout(timer);
        this.onOutput = undefined;
        resolve({ status, output: this.output.slice(0, end) });
      };
      const timer = setTimeout(() => finish("timeout"), seconds * 1000);
      this.onOutput = () => {
        const found = ending.exec(this.output);
        if (found) finish(Number(found[1]), found.index);
        else if (this.hasExited) finish("shell-exited");
      };
      this.onOutput();
    });
  }
}
