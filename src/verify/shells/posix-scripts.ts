// What verify says to a POSIX shell. In there, 8 is the way back to us, and 9 an input that never ends.
import { shellWord } from "../../shell/quoting.js";
import { FULL_SCREEN } from "./listener.js";
import { HOME_FOLDERS, HOME_VARIABLES, NO_PAGERS, type WriteMode } from "./shell.js";
import { COLUMNS } from "./terminal.js";

/** `exec bash`, `exec $SHELL -l` or `zsh`, as all of a command or as its end. */
const NEW_SHELL =
  /(?:^|;|&&)\s*(?:exec\s+(-l\s+)?)?((?:\/\S*\/)?(?:bash|zsh)|"?\$\{?SHELL\}?"?)((?:\s+(?:-[il]+|--login))*)\s*$/;

const HAS_TERMINAL = "(true </dev/tty) 2>/dev/null";
const SIZE = `stty cols ${COLUMNS} rows 50`;

/** Makes our folder and the home, and prints the shell's name, where it can get a terminal, and that folder. */
export function setUpScript(token: string, keepsHome: boolean): string {
  const variables = Object.entries({ ...NO_PAGERS, TERM: "xterm", STEPLIST_RUN: token });
  // A program that opens an editor then shows that it did, and does not wait.
  const editor = `#!/bin/sh\nprintf '${FULL_SCREEN.replace("\x1b", "\\033")}'; exit 1`;
  return [
    "exec 8>&1 9</dev/null",
    `unset VISUAL GIT_EDITOR ${HOME_VARIABLES.join(" ")}`,
    `export ${variables.map(([name, value]) => `${name}=${value}`).join(" ")}`,
    `steplist_terminal=$(if ${HAS_TERMINAL}; then echo own; elif script -V 2>&1 | grep -q util-linux; then echo script; fi)`,
    `steplist_folder=$(mktemp -d "\${TMPDIR:-/tmp}/run.XXXXXX") &&`,
    keepsHome ? "" : 'mkdir "$steplist_folder/home" && export HOME="$steplist_folder/home" &&',
    `cd "$HOME" && mkdir -p ${HOME_FOLDERS.join(" ")} && {`,
    // With no start-up file, zsh would offer to write one.
    `[ -z "\${ZSH_NAME-}" ] || : >>.zshrc`,
    `export EDITOR="$steplist_folder/editor"; printf '%s\\n' ${shellWord(editor)} >"$EDITOR"; chmod +x "$EDITOR"`,
    'mkfifo "$steplist_folder/input" && exec 9<>"$steplist_folder/input"',
    `printf "\\n%s\\t%s\\t%s" "\${ZSH_NAME:-\${BASH:-$0}}" "$steplist_terminal" "$steplist_folder"; }`,
  ].join("\n");
}

/** Runs `command` on a new terminal, whose keyboard is the standard input and whose screen is the output. */
function onNewTerminal(command: string): string {
  const inside = `SHELL=$steplist_shell; unset steplist_shell; ${SIZE}; ${command}`;
  return `env steplist_shell="\${SHELL-}" SHELL=/bin/sh script -qfc ${shellWord(inside)} /dev/null`;
}

/** In a container, a shell has no terminal of ours. It is started again on one that is made there. */
export function moveToTerminalScript(shell: string, mark: string): string {
  return `exec ${onNewTerminal(`exec 8>&1; ${ending(mark)}; exec ${shellWord(shell)} <&3 3<&-`)} 3<&0 <&9`;
}

/** Makes a terminal for a job, whose files start with `path`, and prints its device. */
export function jobTerminalScript(path: string): string {
  const holder = onNewTerminal(`tty >${path}.tty; exec sleep 1000000`);
  return `${holder} <>${path}.in >>${path}.log 2>&1 &\nuntil [ -s ${path}.tty ]; do sleep 0.05; done; cat ${path}.tty`;
}

export function ending(mark: string, redirection = ">&8"): string {
  return `printf '\\n%s:%d%s\\n' ${mark} "$?" "\${steplist_hidden-}" ${redirection}; steplist_hidden=`;
}

/**
 * Notes each pipeline whose last part succeeded though another did not. `pipefail` would change what `&&` and
 * `if` do, and what the scripts that a guide sources do. The trap hands `$_` on, as it would otherwise be lost.
 */
const WATCH_PIPELINES = [
  `steplist_watch() { case \${ZSH_EVAL_CONTEXT-} in *shfunc:*|*file*) return 0;; esac`,
  `case $1 in *[1-9]*" 0") steplist_hidden="\${steplist_hidden-} $1";; esac; }`,
  'steplist_return() { return "$1"; }',
  `trap 'steplist_watch "\${PIPESTATUS[*]-}\${pipestatus[*]-}" "$_"' DEBUG`,
].join("; ");

/** zsh keeps `command` for programs, and in other shells it stops a syntax error from ending the shell. */
export function evaluation(command: string): string {
  const word = shellWord(command);
  return `if [ -n "\${ZSH_VERSION-}" ]; then eval ${word}; else command eval ${word}; fi`;
}

/** The trap runs before a command, so one more must follow the last pipeline. */
export function watched(command: string): string {
  return command.includes("|") ? `${WATCH_PIPELINES}\n${command}\n\nsteplist_return $? "$_"` : command;
}

/** Processes that left the process group, or are in a container, are known by a variable that they inherited. */
export function killScript(mark: string, signal = "KILL"): string {
  return `[ ! -d /proc/self ] || for file in $(grep -l ${mark} /proc/[0-9]*/environ); do id=\${file#/proc/}; kill -s ${signal} "\${id%/*}"; done`;
}

/** A process and all that it started, for a system with no /proc, such as macOS. Each is paused first, so it starts no more. */
export function killTreeScript(id: string): string {
  const kill = 'kill -s STOP "$1"; for child in $(pgrep -P "$1"); do steplist_kill "$child"; done; kill -s KILL "$1"';
  return `steplist_kill() { ${kill}; }; steplist_kill ${id}`;
}

/** As Ctrl+C does, but for one command alone. Only an interactive shell outlives the signal. */
export function interruptScript(mark: string, shellId: string, isInteractive: boolean): string {
  return [
    isInteractive ? `kill -s INT ${shellId}` : "",
    `if [ -d /proc/self ]; then ${killScript(mark, "INT")}; sleep 0.2; ${killScript(mark)}`,
    `else pkill -KILL -n -P ${shellId}; fi`,
  ].join("\n");
}

function pathWord(path: string): string {
  return path.startsWith("~/") ? `"$HOME"/${shellWord(path.slice(2))}` : shellWord(path);
}

export function lookingScript(path: string, home: string): string {
  return [
    `( file=${pathWord(path)}; above=$(dirname -- "$file"); facts=`,
    'until [ -e "$above" ] || [ -L "$above" ]; do above=$(dirname -- "$above"); done',
    `case $(cd -P -- "$above" && pwd -P)/ in "$(cd -P ${home} && pwd -P)"/*) [ -L "$file" ] || facts=home;; esac`,
    '[ -e "$file" ] && facts="$facts there"',
    `printf 'steplist-look\\t%s\\t%s\\n' "$PWD" "$facts"; [ -f "$file" ] && head -c 200000 <"$file" ) 2>/dev/null >&8`,
  ].join("\n");
}

export function fileScript(path: string, text: string, mode: WriteMode, asRoot = false): string {
  if (asRoot) return `sudo -n sh -c ${shellWord(fileScript(path, text, mode))}`;
  const word = pathWord(path);
  const writing = `printf '%s\\n' ${shellWord(text)} ${mode === "append" ? ">>" : ">|"} ${word}`;
  return `mkdir -p -- "$(dirname -- ${word})" && ${writing}`;
}

export function enteringScript(ending: string, toParent: boolean): string {
  const search = `find "$HOME" -maxdepth 8 -type d '(' -name '.*' -o -name node_modules ')' -prune -o -type d -path ${shellWord(`*/${ending}`)} -print`;
  const place = `"$steplist_place${toParent ? "/.." : ""}"`;
  return `steplist_place=$(${search} | sort | head -n 1); [ -n "$steplist_place" ] && ! [ ${place} -ef . ] && cd ${place}`;
}

export interface NewShell {
  /** What comes before it, and then a test that there is such a shell. */
  check: string;
  start: string;
}

/** A new shell would wait for a person. Ours is interactive too, so it reads its start-up file, but listens to us. */
export function newShellIn(command: string): NewShell | undefined {
  const found = NEW_SHELL.exec(command);
  if (!found) return undefined;
  const [, execFlag = "", written = "", flags = ""] = found;
  const name = written.includes("SHELL") ? `"\${ZSH_NAME:-\${BASH:-bash}}"` : written;
  const login = /l/.test(execFlag + flags) ? "-l" : "";
  return {
    check: `${command.slice(0, found.index) || "true"} && ${name} -c true`,
    start: `case ${name} in *zsh) exec ${name} ${login} -i +Z +m -s;; *) exec ${name} --noediting ${login} -i +m;; esac`,
  };
}

/** Prompts must stay out of the output, and `!` must mean nothing in what we send. zsh prompts on the terminal. */
export const QUIETEN_SCRIPT = [
  'exec 2>/dev/null; if [ -z "$ZSH_VERSION" ]; then set +H +m +o history; else unsetopt banghist promptsp promptcr',
  "setopt interactivecomments nonotify",
  "steplist_prompt() { PS1= PS2= RPS1=; }; precmd_functions+=(steplist_prompt); fi",
].join("; ");
