// What is known of a command before it is run.

import type { Call } from "../shell/calls.js";
import type { ShellCommand } from "../shell/commands.js";
import { callsOf } from "../shell/commands.js";
import { EDITORS } from "../shell/habits.js";
import { holesIn } from "../shell/holes.js";
import type { Held } from "./task.js";

/** Where the commands will run. */
export interface Venue {
  program: "shell" | "powershell";
  isClean: boolean;
  allowsSudo: boolean;
}

interface Skip {
  /** For a command with no `sudo` or variables before it. */
  pattern: string;
  reason: string;
  /** The later lines of its block are typed into it: all, or those before a shell's prompt. */
  takesRest?: "all" | "until-prompt";
  /** It changes nothing that a later command could need. */
  onlyShows?: true;
  isOnlyWhenClean?: true;
}

export const NEEDS_ACCOUNT = "it needs the reader's own account";

const FLAGS_ONLY = "(?: -[iq]\\w?| --(?:quiet|simple-prompt))*$";
const PROJECT_RUNNER = "(?:(?:uv|poetry|pipenv) run |bundle exec |\\.?/?bin/)?";
/** With one of these, a database's client does its work and ends. */
const NO_SCRIPT = "(?!.*(?: -[cefl]\\b| --(?:command|eval|execute|file|list)))";

const SKIPS: Skip[] = [
  {
    pattern: `(?:${EDITORS}|visudo|crontab -e)(?:\\.exe)?`,
    reason: "it opens an editor",
  },
  { pattern: "(?:code|codium|cursor)(?! --\\w+-extension)", reason: "it opens an editor" },
  { pattern: "(?:man|info|less|more|h?top|vimtutor)", reason: "it opens a viewer", onlyShows: true },
  {
    pattern: "(?:open|xdg-open|wslview|explorer(?:\\.exe)?|firefox|google-chrome)",
    reason: "it opens a window",
    onlyShows: true,
  },
  {
    pattern: `${PROJECT_RUNNER}(?:i?python[\\d.]*|py|irb|pry|node|deno|R|julia|ghci|iex|jshell|lua|bc|php -a)${FLAGS_ONLY}`,
    reason: "it starts a REPL",
    takesRest: "until-prompt",
  },
  {
    pattern: `${PROJECT_RUNNER}(?:rails (?:c|console|db|dbconsole)|\\S+ manage\\.py (?:db)?shell|flask shell|redis-cli|sqlite3(?: \\S+)?)$`,
    reason: "it starts a REPL",
    takesRest: "until-prompt",
  },
  { pattern: `(?:psql|mysql|mariadb|mongosh)${NO_SCRIPT}`, reason: "it starts a REPL", takesRest: "until-prompt" },
  {
    pattern: "ssh(?! .*-T\\b)(?: -\\w(?: \\S+)?)* [^\\s-]\\S*$",
    reason: "it logs in to another machine",
    takesRest: "all",
  },
  {
    pattern: "(?:su(?! .*-c\\b)|sudo (?:-i?u \\S+ )?-(?:[is]|iu \\S+)$|newgrp)",
    reason: "it starts a shell as another user",
    takesRest: "all",
  },
  {
    pattern:
      "(?:ssh .*git@\\S+|git clone .*git@\\S+|gh (?:auth|repo|pr|ssh-key)|aws configure|(?:npm|docker) (?:login|publish|push)|(?:npx )?(?:surge|gh-pages)|(?:npx )?(?:heroku|vercel|netlify|fly(?:ctl)?|az|gcloud|firebase) (?:auth|login|create|deploy|launch))",
    reason: NEEDS_ACCOUNT,
  },
  {
    pattern: "(?:\\[[\\w-]+\\]|\\.\\.\\.|…)",
    reason: "it is output, and no command",
    takesRest: "all",
    onlyShows: true,
  },
  {
    pattern: "(?:git clone|curl|wget) (?:.*[ /@])?example\\.(?:com|org|net)\\b\\S*",
    reason: "its address is only an example",
    takesRest: "all",
  },
  { pattern: "(?:exit|logout)$", reason: "it closes the terminal", onlyShows: true },
  { pattern: "(?:reboot|shutdown|poweroff|Restart-Computer)", reason: "it restarts the machine", onlyShows: true },
  {
    pattern: "(?:systemctl|journalctl|timedatectl|snap|ufw|modprobe|docker(?! (?:compose )?(?:-v|version)))",
    reason: "a clean machine runs no system services",
    isOnlyWhenClean: true,
  },
];

const ROWS = SKIPS.map((skip) => ({ ...skip, test: new RegExp(`^(?:${skip.pattern})(?: |$)`) }));
const ONLY_ASKS = / (?:--version|--help|-V)\b|^\S+ -v$/;

/** A program that is handed its input, or whose output is taken, waits for nobody. */
export function skipOf(call: Call, venue: Venue): (Held & Pick<Skip, "takesRest">) | undefined {
  if (ONLY_ASKS.test(call.typed) || call.feedsAnother || call.after === "|" || call.redirections.length > 0)
    return undefined;
  const row = ROWS.find(({ test, isOnlyWhenClean }) => (venue.isClean || !isOnlyWhenClean) && test.test(call.typed));
  return row && { status: "skipped", reason: row.reason, takesRest: row.takesRest, isLeftToReader: !row.onlyShows };
}

/** Why no machine can do this for the reader, if that is so. */
export function whyNotRun(
  { calls: [first], placeholders, text }: ShellCommand,
  venue: Venue,
): ReturnType<typeof skipOf> {
  const [hole] = holesIn(text);
  if (hole) return { status: "blocked", reason: `nothing fills in ${hole.text}`, isLeftToReader: true };
  const placeholder = placeholders.find(({ text }) => text.startsWith("<"))?.text;
  const reason = `a reader must replace ${placeholder}: make it a field, and give it with --set`;
  return placeholder ? { status: "skipped", reason, isLeftToReader: true } : first && skipOf(first, venue);
}

export function whyNoRights(typed: readonly ShellCommand[], { allowsSudo }: Venue): Held | undefined {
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

const POSIX_ONLY = /^(?:export|source|\.|eval|alias|chmod|touch|which|for|fi|done|(?:ls|rm) -\w+)(?: |$)/;

/** Guides call most commands "bash", though Windows readers type them into PowerShell. These they cannot. */
export function isOnlyForPosix({ calls }: ShellCommand): boolean {
  return calls.some(
    ({ typed, program, after, isElevated, setsVariables, redirections }) =>
      isElevated ||
      setsVariables ||
      POSIX_ONLY.test(typed) ||
      redirections.some(({ sign }) => sign === "<<") ||
      (after === "|" && /^(?:ba|z)?sh$/.test(program)),
  );
}

/** These ask the system for the user's home or account, and not $HOME. */
const REACHES_HOME = /^(?:ssh(?:-keygen|-add|-copy-id)?|scp|sftp|chsh|crontab|defaults|setx|mvnw?|gradlew?|sbt|lein)$/;
const NAMES_ITS_KEY = /^ssh-keygen\b.* -\w*f ?[~$./\w]/;

/** The programs in these commands that a temporary HOME does not hold back. */
export function programsReachingHome(commands: readonly string[]): string[] {
  const calls = commands
    .flatMap(callsOf)
    .filter(({ program, typed }) => REACHES_HOME.test(program) && !NAMES_ITS_KEY.test(typed));
  return [...new Set(calls.map(({ program }) => program))];
}
