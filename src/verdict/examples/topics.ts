import { commandsOf } from "../../shell/commands.js";
import { questionIn } from "../../shell/questions.js";

/** What a command's output is about, which says how much of it may differ. */
export type Topic = "version" | "files" | "inventory" | "account" | "identity" | "machine" | "answer";

/** By a block's last command. The first that fits counts. */
const TOPICS: [Topic, RegExp][] = [
  ["files", /^(?:ls|ll|dir|gci|Get-ChildItem|find(?!.* -exec))(?: [^|]*)?$/],
  // One word of the reader's own.
  ["account", /^(?:(?:\w+ (?:auth:)?)?whoami|id -un|logname|hostname|echo "?(?:\$USER|\$env:USERNAME|%USERNAME%)"?)$/i],
  ["identity", /^git config (?:--\w+ |get )*user\.name$/],
  // A list in any order, which may hold more than the guide's does.
  [
    "inventory",
    /^(?:git config (?:--\w+ )*(?:--list|-l|list)\b|(?:.* )?(?:pip3?|conda|gem|brew|npm) (?:env )?(?:list|ls|freeze)\b|(?:print)?env$|code --list-extensions)/,
  ],
  [
    "machine",
    /^(?:uname|arch|sw_vers|lsb_release|df|free|nproc|uptime|date|id|groups|history|ps|(?:cat|grep) .*os-release|echo "?\$(?:SHELL|PATH|0)\b)(?![\w-])/,
  ],
  // A place or a setting, of which no other is right.
  ["answer", /^(?:pwd|cd$|Get-Location|which |where(?:\.exe)? |command -v |type |git (?:config|remote)\b)/],
  ["version", /(?: --?version|__version__\S*)$|^(?:python[\d.]*|py|node)$/],
];

export function topicOf(command: string): Topic | undefined {
  const { calls = [], text = "" } = commandsOf({ text: command, program: "shell" }).at(-1) ?? {};
  const last = text.slice(calls.findLast(({ after }) => /^(|&&|;|\n)$/.test(after))?.start).trim();
  if (questionIn(last)?.asks === "version") return "version";
  return TOPICS.find(([, pattern]) => pattern.test(last))?.[0];
}
