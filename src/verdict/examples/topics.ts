import {
  DESCRIBES_MACHINE,
  GIVES_ANSWER,
  GIVES_VERSION,
  LISTS,
  LISTS_FILES,
  NAMES_ACCOUNT,
  NAMES_READER,
} from "../../knowledge/compiled/commands.js";
import { commandsOf } from "../../shell/commands.js";
import { questionIn } from "../../shell/questions.js";

/** What a command's output is about, which says how much of it may differ. */
export type Topic = "version" | "files" | "inventory" | "account" | "identity" | "machine" | "answer";

/** By a block's last command. The first that fits counts. */
const TOPICS: [Topic, RegExp][] = [
  ["files", LISTS_FILES],
  ["account", NAMES_ACCOUNT],
  ["identity", NAMES_READER],
  ["inventory", LISTS],
  ["machine", DESCRIBES_MACHINE],
  ["answer", GIVES_ANSWER],
  ["version", GIVES_VERSION],
  ["version", / --?version$/],
];

export function topicOf(command: string): Topic | undefined {
  const { calls = [], text = "" } = commandsOf({ text: command, program: "shell" }).at(-1) ?? {};
  const last = text.slice(calls.findLast(({ after }) => /^(|&&|;|\n)$/.test(after))?.start).trim();
  if (questionIn(last)?.asks === "version") return "version";
  return TOPICS.find(([, pattern]) => pattern.test(last))?.[0];
}
