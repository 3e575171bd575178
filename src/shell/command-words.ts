import { nameSet } from "../document/html-names.js";
import { FOR_ROOT, PROGRAM_NAMES } from "../knowledge/compiled/commands.js";

const KNOWN_PROGRAMS = nameSet(PROGRAM_NAMES);

/** `git version 2.47`, `ruby 3.4.1 (2024…)`, `psql (PostgreSQL) 17.2` */
const VERSION = /^\S+ (?:\([\w .-]+\) )?(?:version:? (?:v|go)?\d|(?:v|go)?\d+\.\d)/i;
/** `npm ERR! …`, `bash: …` */
const NOTICE = /^\S+ (?:ERR!|WARN|error|notice|is|was|has)\b|^\S+:(?: |$)/i;

/** A line of a requirements file: `flask >= 3` */
const REQUIREMENT = /^\S+ [<>=~!]=? \d[\d.]*(?:$|[ ,])/;

function firstWord(text: string): string {
  return /^\S*/.exec(text)?.[0] ?? "";
}

export function startsWithRootProgram(text: string): boolean {
  return FOR_ROOT.test(firstWord(text));
}

/** `./setup`, `.venv\Scripts\activate` */
const PROGRAM_PATH = /^(?:\.[/\\]|[\w.-]+(?:\/bin\/|\\Scripts\\)(?=[\w.-]+(?:\s|$)))\w/;

/** Whether `text` reads as a command, and not as a sentence or as output. */
export function looksLikeCommand(text: string): boolean {
  const isProgram = startsWithRootProgram(text) || KNOWN_PROGRAMS.has(firstWord(text)) || PROGRAM_PATH.test(text);
  return isProgram && !readsAsOutput(text);
}

/** Whether `text` reads as a sentence, or as what a program prints. */
export function readsAsOutput(text: string): boolean {
  const unquoted = text.replace(/(["']).*\1|<[^<>]*>/g, "");
  return (
    /(?:^|[^\w/.=-])(the|your?|is|are|will|this|users|should|to)\b(?![/.=_-])|[a-z][.:!?]$/.test(unquoted) ||
    VERSION.test(text) ||
    NOTICE.test(text) ||
    REQUIREMENT.test(text)
  );
}
