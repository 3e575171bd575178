import type { Program } from "../document/tree.js";
import { quotedForPowerShell } from "./powershell-quoting.js";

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
  sql: { "'": escaping(/'/g, "'"), '"': escaping(/"/g, '"') },
  repl: { "'": escaping(/[\\']/g), '"': escaping(/[\\"]/g) },
};

/** A heredoc's start with its marker, or a sign that opens or closes something. */
const POSIX_SIGNS = /<<<|<<-?[ \t]*(["'\\]?)([A-Za-z_][\w-]*)["']?|\$[(']|[\\'"`()\n]/g;

/** What is open at the end of `text`, the innermost last. A heredoc is `<<`, or `<<'` if nothing in it is expanded. */
function openInPosix(text: string): string[] {
  const open: string[] = [];
  const heredocs: RegExpExecArray[] = [];
  const signs = new RegExp(POSIX_SIGNS);
  for (let found = signs.exec(text); found; found = signs.exec(text)) {
    const sign = found[0];
    const inner = open.at(-1);
    if (sign === "\\" && inner !== "'") signs.lastIndex++;
    else if (inner === "'" || inner === "$'") {
      if (sign === "'") open.pop();
      signs.lastIndex = found.index + 1;
    } else if (sign === inner && sign !== "(") open.pop();
    else if (sign === "$(" || sign === "`") open.push(sign.slice(-1));
    else if (inner === '"') signs.lastIndex = found.index + 1;
    else if (sign === ")" && inner === "(") open.pop();
    else if (/^(\$?'|"|\()$/.test(sign)) open.push(sign);
    else if (found[2]) heredocs.push(found);
    else if (sign === "\n") {
      for (const [, quote, marker] of heredocs.splice(0)) {
        const end = new RegExp(`^\\t*${marker}\\n`, "m").exec(text.slice(signs.lastIndex));
        if (!end) return [...open, quote ? "<<'" : "<<"];
        signs.lastIndex += end.index + end[0].length;
      }
    }
  }
  return open;
}

export function endsInDoubleQuotes(posixText: string): boolean {
  return openInPosix(posixText).at(-1) === '"';
}

/** Whole strings and escapes, which leave nothing open. */
const CLOSED: Partial<Record<Program, RegExp>> = {
  cmd: /"[^"]*"|(").*/gs,
  sql: /'[^']*'|"[^"]*"|(['"]).*/gs,
};
const CLOSED_ELSEWHERE = /\\.|'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|(['"]).*/gs;

/** `value`, written so that it comes out whole when it is typed into `program` between `before` and `after`. */
export function quotedBetween(before: string, value: string, after: string, program: Program): string {
  if (program === "powershell") return quotedForPowerShell(before, value, after);
  if (program !== "shell") {
    const quote = [...before.matchAll(CLOSED[program] ?? CLOSED_ELSEWHERE)].at(-1)?.[1] ?? "";
    return (QUOTES[program][quote] ?? asItIs)(value);
  }
  const open = openInPosix(before);
  const quoted = (QUOTES.shell[open.at(-1)?.replace(/[(`]/, "") ?? ""] ?? asItIs)(value);
  return open.includes("`") ? inBackticks(quoted) : quoted;
}

/** A command on one line for each of its `\`, which only POSIX shells read as going on. They read this alike. */
export function withLinesJoined(text: string, program: Program): string {
  // Elsewhere a path may end so, as in `cd \`.
  const goesOn = program === "shell" ? / *\\\n[ \t]*/g : / +\\\n[ \t]+/g;
  return text.replace(goesOn, (gap, at: number) => {
    const open = program === "shell" ? openInPosix(text.slice(0, at)).at(-1) : undefined;
    const isPath = /^\S/.test(gap) && /\\\S*$/.test(text.slice(Math.max(0, at - 260), at));
    if (isPath || (open && open !== "(" && open !== '"')) return gap;
    const spaces = gap.replace("\\\n", "");
    return open === '"' ? spaces : spaces.slice(0, 1);
  });
}

/** One word for a POSIX shell. */
export function shellWord(text: string): string {
  return `'${inSingleQuotes(text)}'`;
}
