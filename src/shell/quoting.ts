import type { Program } from "../document/tree.js";
import { quotedForPowerShell } from "./powershell-quoting.js";
import { openAtEnd } from "./scanner.js";

type Quote = (value: string) => string;

/** How a value is written after each kind of opening quote, and after none. */
type Quotes = Record<string, Quote>;

/** What no shell reads a meaning into. zsh does into `=` at the start of a word. */
const PLAIN_WORD = /^(?![=@])[\p{L}\p{N}_@+=:./-]+$/u;

const asItIs: Quote = (value) => value;

function escaping(special: RegExp, sign = "\\"): Quote {
  return (value) => value.replace(special, (character) => sign + character);
}

function asWord(mark: string, inside: Quote): Quote {
  return (value) => (PLAIN_WORD.test(value) ? value : mark + inside(value) + mark);
}

const inSingleQuotes: Quote = (value) => value.replaceAll("'", "'\\''");
const inBackticks = escaping(/[\\$`]/g);
const inFishQuotes = escaping(/[\\']/g);
const inCmdQuotes: Quote = (value) => value.replaceAll('"', '""').replaceAll("%", '"^%"');

/** At a prompt, `!` recalls history even in double quotes and heredocs, and no backslash there suits bash and zsh. */
const QUOTES: Record<Exclude<Program, "powershell">, Quotes> = {
  shell: {
    "": asWord("'", inSingleQuotes),
    "'": inSingleQuotes,
    '"': (value) => escaping(/[\\"$`]/g)(value).replaceAll("!", '"\\!"'),
    "$'": (value) => value.replaceAll("\\", "\\\\").replaceAll("'", "\\047").replaceAll("!", "\\041"),
    "<<": (value) => inBackticks(value).replaceAll("!", "$(printf '\\041')"),
  },
  fish: { "": asWord("'", inFishQuotes), "'": inFishQuotes, '"': escaping(/[\\"$]/g) },
  cmd: { "": asWord('"', inCmdQuotes), '"': inCmdQuotes },
  irb: { "'": escaping(/[\\']/g), '"': escaping(/[\\"#]/g) },
  python: { "'": escaping(/[\\']/g), '"': escaping(/[\\"]/g) },
  r: { "'": escaping(/[\\']/g), '"': escaping(/[\\"]/g) },
  sql: { "'": escaping(/'/g, "'"), '"': escaping(/"/g, '"') },
  repl: { "'": escaping(/[\\']/g), '"': escaping(/[\\"]/g) },
};

/** `value`, written so that it comes out whole when it is typed into `program` between `before` and `after`. */
export function quotedBetween(before: string, value: string, after: string, program: Program): string {
  if (program === "powershell") return quotedForPowerShell(before, value, after);
  const open = openAtEnd(before, program);
  const quoted = (QUOTES[program][open.at(-1)?.replace(/^([({`]|if)$/, "") ?? ""] ?? asItIs)(value);
  return open.includes("`") && program === "shell" ? inBackticks(quoted) : quoted;
}

/** A command on one line for each of its `\`, which only POSIX shells read as going on. They read this alike. */
export function withLinesJoined(text: string, program: Program): string {
  // Elsewhere a path may end so, as in `cd \`.
  const goesOn = program === "shell" ? / *\\\n[ \t]*/g : / +\\\n[ \t]+/g;
  return text.replace(goesOn, (gap, at: number) => {
    const open = program === "shell" ? openAtEnd(text.slice(0, at), program).at(-1) : undefined;
    const isPath = /^\S/.test(gap) && /\\\S*$/.test(text.slice(Math.max(0, at - 260), at));
    if (isPath || /['<`]/.test(open ?? "")) return gap;
    const spaces = gap.replace("\\\n", "");
    return open === '"' ? spaces : spaces.slice(0, 1);
  });
}

/** One word for a POSIX shell. */
export function shellWord(text: string): string {
  return `'${inSingleQuotes(text)}'`;
}
