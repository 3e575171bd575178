import { shippedText } from "../../installation.js";
import { shellWord } from "../../shell/quoting.js";
import { Channel } from "./channel.js";
import type { Activity, Listener } from "./listener.js";
import * as scripts from "./posix-scripts.js";
import { type Job, notStarted, type Outcome, SCRIPT_SECONDS, type Shell, type Sighting, sightingIn } from "./shell.js";
import { Terminal } from "./terminal.js";

const NO_BASH =
  "verify needs bash. On Windows, run it inside WSL or from Git Bash; or name another shell with --shell.";

/** Our signals cannot reach what runs as root, but the keyboard can: Ctrl+D, and then Ctrl+C. */
const ENDING_KEYS = ["\x04", "\x03"];

export class PosixShell implements Shell {
  readonly program = "shell";
  readonly writing = scripts.fileScript;
  readonly entering = scripts.enteringScript;
  readonly notingPath = 'export STEPLIST_PATH="$PATH"';
  readonly startingAfresh = "cd; PATH=$STEPLIST_PATH";
  private readonly channel: Channel;
  /** The first is the shell's own, which programs reach as /dev/tty. */
  private readonly terminals: Terminal[] = [];
  /** Whether the shell has a terminal from us, one from `script` on its own machine, or none. */
  private terminalKind = "";
  /** A folder of ours, on the shell's machine. */
  private folder = "";
  private processId = "";
  private isInteractive = false;
  private commands = 0;
  private lastStatus = 0;

  /** On a clean machine, the user's own home is new, and no terminal of the host's may be reached. */
  constructor(
    private readonly commandLine: string,
    private readonly isClean = false,
  ) {
    const terminal = isClean ? undefined : this.openTerminal();
    // The leader of a session that opens a terminal makes it the session's own.
    this.channel = new Channel(commandLine, terminal && `exec 7<>${terminal.device}; `);
    if (terminal) terminal.onText = this.channel.hear;
  }

  async start(): Promise<void> {
    const { output, status } = await this.send(scripts.setUpScript(this.channel.token, this.isClean));
    const [, name = "", terminalKind = "", folder] = /\n(.+)\t(\w*)\t(.+)$/.exec(output) ?? [];
    if (status !== 0 || !folder)
      throw notStarted(this.commandLine, output, this.commandLine === "bash" ? NO_BASH : undefined);
    this.folder = folder;
    this.terminalKind = terminalKind;
    if (terminalKind === "script")
      await this.channel.ask((mark) => scripts.moveToTerminalScript(name, mark), SCRIPT_SECONDS);
    this.isInteractive = /(bash|zsh)$/.test(name);
    await this.reopen();
    this.processId = /\d+$/.exec((await this.send('printf "\\n%s" "$$"')).output)?.[0] ?? "";
  }

  async reopen(): Promise<void> {
    // A Mac's Terminal starts a login shell, which alone reads .zprofile.
    const isLogin = this.isClean || process.platform === "darwin";
    if (this.isInteractive) await this.run(isLogin ? "exec $SHELL -l" : "exec $SHELL", SCRIPT_SECONDS);
  }

  async run(command: string, seconds: number, listener?: Listener): Promise<Outcome> {
    const newShell = scripts.newShellIn(command);
    const outcome = await this.runPlainly(newShell?.check ?? command, seconds, listener);
    if (typeof outcome.status === "number") this.lastStatus = outcome.status;
    if (!newShell || outcome.status !== 0) return outcome;
    // Once this line has answered, the old shell has read all that it ever will.
    // The new one's complaints go the same way as the ending, so that they come before it.
    // A login bash closes 8 and 9 when it starts another program, so they are opened afresh.
    const handOver = `exec 2>&8; exec 8>&2 9<>${shellWord(`${this.folder}/input`)}`;
    await this.channel.ask((mark) => `${scripts.ending(mark)}; ${handOver}; ${newShell.start}`, seconds);
    this.isInteractive = true;
    return { ...outcome, status: (await this.send(scripts.QUIETEN_SCRIPT, seconds)).status };
  }

  async look(path: string): Promise<Sighting> {
    const home = this.isClean ? '"$HOME"' : shellWord(`${this.folder}/home`);
    return sightingIn(await this.send(scripts.lookingScript(path, home)));
  }

  async startJob(command: string): Promise<Job> {
    const path = shellWord(`${this.folder}/job-${this.commands}`);
    const terminal = this.terminalKind === "own" ? this.openTerminal() : undefined;
    let heard = "";
    let taken = 0;
    if (terminal) terminal.onText = (text) => (heard = heard.slice(-1_000_000) + text);
    await this.send(`: >${path}.log; mkfifo ${path}.in`);
    const made = this.terminalKind === "script" ? await this.send(scripts.jobTerminalScript(path)) : undefined;
    const device = terminal?.device ?? made?.output.match(/\/dev\/\S+/)?.[0];
    const redirection = device ? `<${device} >${device}` : `<>${path}.in >>${path}.log`;
    const starting = `${this.marked(command)} ${redirection} 2>&1 &\nsteplist_job=$!; printf '\\n%s' "$steplist_job"`;
    const id = /\d+$/.exec((await this.send(starting)).output)?.[0] ?? "";
    const mark = this.commandMark();
    return {
      stop: () => this.send(`{ ${scripts.killTreeScript(id)}; ${scripts.killScript(mark)}; } 2>/dev/null; sleep 0.2`),
      type: (text) => (terminal ? terminal.type(text) : this.writeTo(`${path}.in`, text)),
      probe: () => this.probe(mark),
      read: async () => {
        const { output, status } = await this.send(`cat ${path}.log; kill -0 ${id} 2>/dev/null`);
        const text = terminal ? heard : output.slice(taken);
        heard = "";
        taken = output.length;
        return { text, isAlive: status === 0 };
      },
    };
  }

  async interrupt(): Promise<boolean> {
    this.channel.runInSecondShell(scripts.interruptScript(this.commandMark(), this.processId, this.isInteractive));
    for (const key of ["", ...ENDING_KEYS]) {
      if (key) this.press(key);
      // A full-screen program may have left the terminal raw.
      const { status } = await this.send("{ stty sane </dev/tty; } 2>/dev/null", key ? 3 : 2);
      if (status !== "timeout") return typeof status === "number";
    }
    return false;
  }

  stop(): void {
    if (this.folder) {
      const folder = shellWord(this.folder);
      const killShell = this.channel.hasExited ? "" : `kill -9 ${this.processId}`;
      const killAll = scripts.killScript(this.channel.token);
      this.channel.runInSecondShell(`${killShell}\n${killAll}\nchmod -R u+w ${folder}; rm -rf ${folder}`);
      this.folder = "";
    }
    this.channel.close();
    for (const terminal of this.terminals.splice(0)) terminal.close();
  }

  private async runPlainly(command: string, seconds: number, listener?: Listener): Promise<Outcome> {
    // The ending goes the same way as the output, so that it comes last.
    const screen = this.terminalKind ? ">/dev/tty" : ">&8";
    // What was written there earlier, such as a prompt, may still be on its way, and is not this command's output.
    await this.channel.ask((mark) => scripts.ending(mark, screen), SCRIPT_SECONDS);
    if (listener) listener.type = (text) => this.press(text);
    const withStatus = command.includes("$?") ? `(exit ${this.lastStatus}) && :\n${command}` : command;
    const marked = this.marked(this.isInteractive ? scripts.watched(withStatus) : withStatus);
    const mark = this.commandMark();
    listener?.watch(() => this.probe(mark));
    const redirected = `${marked} ${this.terminalKind ? "</dev/tty >/dev/tty" : "<&9"} 2>&1`;
    return this.channel.ask((end) => `${redirected}\n${scripts.ending(end, screen)}`, seconds, listener);
  }

  private probe(mark: string): Activity {
    const script = shippedText("defaults/verify-probe.sh");
    const said = this.channel.runInSecondShell(`mark=${mark} shell=${this.processId}\n${script}`);
    const ports = Array.from(said.matchAll(/^listens (\w+)/gm), ([, port = ""]) => Number.parseInt(port, 16));
    return { readsTerminal: /^reads$/m.test(said), ports };
  }

  /** A script that runs `command` so that `interrupt` can find its processes. */
  private marked(command: string): string {
    this.commands++;
    return `{ export STEPLIST_COMMAND=${this.commandMark()}; ${scripts.evaluation(command)}; }`;
  }

  private commandMark(): string {
    return `${this.channel.token}-${this.commands}-`;
  }

  private send(script: string, seconds = SCRIPT_SECONDS): Promise<Outcome> {
    return this.channel.ask((mark) => `${script}\n${scripts.ending(mark)}`, seconds);
  }

  private press(keys: string): void {
    if (this.terminalKind === "own") this.terminals[0]?.type(keys);
    else this.writeTo(shellWord(`${this.folder}/input`), keys);
  }

  private writeTo(fifo: string, text: string): void {
    this.channel.runInSecondShell(`printf %s ${shellWord(text)} 1<>${fifo}`);
  }

  /** It lasts as long as the shell. */
  private openTerminal(): Terminal | undefined {
    const terminal = Terminal.open();
    if (terminal) this.terminals.push(terminal);
    return terminal;
  }
}
