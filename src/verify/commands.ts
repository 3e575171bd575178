// What is known of a command before it is run.

import {
  CLOSES_TERMINAL,
  DOWNLOADS,
  LOGS_IN,
  NEEDS_ACCOUNT,
  NEEDS_SERVICES,
  OPENS_CONSOLE,
  OPENS_EDITOR,
  OPENS_VIEWER,
  OPENS_WINDOW,
  OPENS_WORKSPACE,
  POSIX_ONLY,
  RESTARTS,
  SWITCHES_USER,
  USES_REAL_HOME,
} from "../knowledge/compiled/commands.js";
import type { Call } from "../shell/calls.js";
import type { ShellCommand } from "../shell/commands.js";
import { callsOf } from "../shell/commands.js";
import { holesIn } from "../shell/holes.js";
import { usualSpelling } from "../shell/spelling.js";
import type { Held } from "./task.js";

/** Where the commands will run. */
export interface RunEnvironment {
  program: "shell" | "powershell";
  isClean: boolean;
  allowsSudo: boolean;
}

interface Skip {
  /** For a command in its usual spelling, with no `sudo` or variables before it. */
  runs: RegExp;
  reason: string;
  /** The later lines of its block are typed into it: all, or those before a shell's prompt. */
  takesRest?: "all" | "until-prompt";
  /** It changes nothing that a later command could need. */
  onlyShows?: true;
  isOnlyWhenClean?: true;
}

export const ACCOUNT_REASON = "it needs the reader's own account";

/** The first that fits counts. */
const SKIPS: Skip[] = [
  { runs: OPENS_EDITOR, reason: "it opens an editor" },
  { runs: OPENS_WORKSPACE, reason: "it opens an editor" },
  { runs: OPENS_VIEWER, reason: "it opens a viewer", onlyShows: true },
  { runs: OPENS_WINDOW, reason: "it opens a window", onlyShows: true },
  { runs: OPENS_CONSOLE, reason: "it starts a REPL", takesRest: "until-prompt" },
  { runs: LOGS_IN, reason: "it logs in to another machine", takesRest: "all" },
  { runs: SWITCHES_USER, reason: "it starts a shell as another user", takesRest: "all" },
  { runs: NEEDS_ACCOUNT, reason: ACCOUNT_REASON },
  {
    runs: /^(?:\[[\w-]+\]|\.\.\.|…)(?: |$)/,
    reason: "it is output, and no command",
    takesRest: "all",
    onlyShows: true,
  },
  {
    runs: new RegExp(`${DOWNLOADS.source} (?:.*[ /@])?example\\.(?:com|org|net)\\b`),
    reason: "its address is only an example",
    takesRest: "all",
  },
  { runs: CLOSES_TERMINAL, reason: "it closes the terminal", onlyShows: true },
  { runs: RESTARTS, reason: "it restarts the machine", onlyShows: true },
  { runs: NEEDS_SERVICES, reason: "a clean machine runs no system services", isOnlyWhenClean: true },
];

const ONLY_ASKS = / (?:--version|--help|-V)\b|^\S+ -v$/;

/** A program that is handed its input, or whose output is taken, waits for nobody. */
export function skipOf(call: Call, environment: RunEnvironment): (Held & Pick<Skip, "takesRest">) | undefined {
  if (ONLY_ASKS.test(call.typed) || call.feedsAnother || call.after === "|" || call.redirections.length > 0)
    return undefined;
  const row = SKIPS.find(
    ({ runs, isOnlyWhenClean }) => (environment.isClean || !isOnlyWhenClean) && runs.test(usualSpelling(call)),
  );
  return row && { status: "skipped", reason: row.reason, takesRest: row.takesRest, isLeftToReader: !row.onlyShows };
}

/** Why no machine can do this for the reader, if that is so. */
export function whyNotRun(
  { calls: [first], placeholders, text }: ShellCommand,
  environment: RunEnvironment,
): ReturnType<typeof skipOf> {
  const [hole] = holesIn(text);
  if (hole) return { status: "blocked", reason: `nothing fills in ${hole.text}`, isLeftToReader: true };
  const placeholder = placeholders.find(({ text }) => text.startsWith("<"))?.text;
  const reason = `a reader must replace ${placeholder}: make it a field, and give it with --set`;
  return placeholder ? { status: "skipped", reason, isLeftToReader: true } : first && skipOf(first, environment);
}

export function whyNoRights(typed: readonly ShellCommand[], { allowsSudo }: RunEnvironment): Held | undefined {
  return !allowsSudo && typed.some(({ rights }) => rights)
    ? { status: "blocked", reason: "it needs --allow-sudo" }
    : undefined;
}

const ANOTHER_HOST = /(?:\b(?:https?|ssh|git):\/\/(?:[^\s/@]+@)?|\bgit@)(?!localhost|127\.)([\w-]+(?:\.[\w-]+)+)/;

/** The host that a command names, unless that is this machine or it is only printed. */
export function hostReachedBy(command: string): string | undefined {
  const calls = callsOf(command).filter(({ program }) => !/^(?:echo|printf|cat|export|)$/.test(program));
  return calls.map(({ typed }) => ANOTHER_HOST.exec(typed)?.[1]).find(Boolean);
}

/** Guides call most commands "bash", though Windows readers type them into PowerShell. These they cannot. */
export function isOnlyForPosix({ calls }: ShellCommand): boolean {
  return calls.some(
    ({ typed, program, after, isElevated, setsVariables, redirections }) =>
      isElevated ||
      setsVariables ||
      POSIX_ONLY.test(typed) ||
      redirections.some(({ operator }) => operator === "<<") ||
      (after === "|" && /^(?:ba|z)?sh$/.test(program)),
  );
}

/** The programs in these commands that a temporary HOME does not hold back. */
export function programsReachingHome(commands: readonly string[]): string[] {
  const calls = commands.flatMap(callsOf).filter((call) => USES_REAL_HOME.test(usualSpelling(call)));
  return [...new Set(calls.map(({ program }) => program))];
}
