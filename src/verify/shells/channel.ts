import { type ChildProcessWithoutNullStreams, spawn, spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Listener } from "./listener.js";
import type { Outcome } from "./shell.js";

const MOST_OUTPUT = 1_000_000;
const LONGEST_ENDING = 4000;

export function withText(output: string, text: string): string {
  return (output.length > MOST_OUTPUT * 2 ? output.slice(-MOST_OUTPUT) : output) + text;
}

/**
 * A shell's process. All is said to it through its standard input, so it may be in a container or on another
 * machine. Each script ends by printing a line: its mark, a colon, its status, and any statuses that a pipe hid.
 */
export class Channel {
  readonly token = `steplist-${randomBytes(12).toString("hex")}`;
  hasExited = false;
  private readonly scratch = mkdtempSync(join(tmpdir(), "steplist-"));
  private readonly child: ChildProcessWithoutNullStreams;
  private scripts = 0;
  private onText: ((text: string) => void) | undefined;

  constructor(
    private readonly commandLine: string,
    opening = "",
  ) {
    const env = { ...process.env, TMPDIR: this.scratch };
    // On Windows, a detached process gets a window of its own.
    this.child = spawn(opening + commandLine, { shell: true, detached: process.platform !== "win32", env });
    const end = (): void => {
      this.hasExited = true;
      this.hear("");
    };
    for (const stream of [this.child.stdout, this.child.stderr]) stream.setEncoding("utf8").on("data", this.hear);
    // A child in the background can hold the pipes open, so their closing is not waited for.
    this.child.on("error", end).on("exit", () => setTimeout(end, 100));
    this.child.stdin.on("error", () => {});
  }

  readonly hear = (text: string): void => this.onText?.(text);

  write(text: string): void {
    this.child.stdin.write(text);
  }

  /** Sends a script, and collects output until its mark comes back. */
  ask(script: (mark: string) => string, seconds: number, listener?: Listener): Promise<Outcome> {
    const mark = `${this.token}-${++this.scripts}`;
    const ending = new RegExp(`\\r*\\n${mark}:(-?\\d+)([ \\d]*)\\r*\\n`);
    let output = "";
    return new Promise((resolve) => {
      const finish = (outcome: Outcome): void => {
        clearTimeout(timer);
        listener?.stop();
        this.onText = undefined;
        resolve(outcome);
      };
      const timer = setTimeout(() => finish({ status: "timeout", output }), seconds * 1000);
      if (listener) listener.onStuck = (status) => finish({ status, output });
      this.onText = (text) => {
        output = withText(output, text);
        listener?.hear(text);
        const recent = Math.max(0, output.length - text.length - LONGEST_ENDING);
        const found = ending.exec(output.slice(recent));
        const hidden = found?.[2]?.match(/\d+/g)?.map(Number);
        if (found) finish({ status: Number(found[1]), hidden, output: output.slice(0, recent + found.index) });
        else if (this.hasExited) finish({ status: "shell-exited", output });
      };
      this.write(`${script(mark)}\n`);
      this.hear("");
    });
  }

  /** In a second shell, as the first may be busy. */
  runInSecondShell(script: string): string {
    const { stdout } = spawnSync(this.commandLine, {
      shell: true,
      input: `${script}\n`,
      timeout: 10_000,
      encoding: "utf8",
      stdio: ["pipe", "pipe", "ignore"],
    });
    return stdout ?? "";
  }

  close(): void {
    const { pid } = this.child;
    try {
      if (process.platform === "win32") spawnSync("taskkill", ["/pid", `${pid}`, "/t", "/f"]);
      else if (pid) process.kill(-pid, "SIGKILL");
    } catch {
      this.child.kill("SIGKILL");
    }
    for (const stream of this.child.stdio) stream?.destroy();
    rmSync(this.scratch, { recursive: true, force: true, maxRetries: 3 });
  }
}
