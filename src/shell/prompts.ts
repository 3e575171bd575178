import type { Program } from "../document/tree.js";

export interface PromptKind {
  program: Program;
  pattern: RegExp;
  /** The prompt for a command's later lines. */
  more?: RegExp;
  /** Output and comments can start like this too, so it counts only where more speaks for it. */
  isDoubtful?: boolean;
  /** It counts only where the text is known to be for its program. */
  needsLanguage?: boolean;
}

export interface Prompt {
  /** As it was written, with the spaces after it. */
  text: string;
  kind: PromptKind;
}

const SHELL_MORE = /^> /;

/** Every prompt that we know. Copy, the drawn prompt, the matcher and `verify` all read this table. */
const PROMPTS: PromptKind[] = [
  // PS C:\Users\me>   PS>
  { program: "powershell", pattern: /^PS(?: ?[A-Za-z]:\\[^>]*| [~/][^>]*| )?>/, more: /^>> ?/ },
  // C:\Users\me>
  { program: "cmd", pattern: /^[A-Za-z]:\\[^<>|"]*>/, more: /^More\? / },
  // me@box:~/site$   [me@box site]$   me@Mac site %   root@box:/#
  { program: "shell", pattern: /^\[?[\w.-]+@[\w.-]+(?:[: ][^$#%]*)?\]?[$%#](?= |$)/, more: SHELL_MORE },
  // box:~$   Mac:site me$   bash-5.2$   ~/site$   /app #   $
  {
    program: "shell",
    pattern: /^(?:[\w.-]+:[~/]\S* ?\$|[\w.-]+:\S.*? [\w.-]+\$|[a-z]+-[\d.]+[$#])(?= |$)/,
    more: SHELL_MORE,
  },
  { program: "shell", pattern: /^(?:[~/]\S* ?[$%❯]|~\S*#|(?:[\w.-]+|\[[^\]]+\] ?)?\$)(?= |$)/, more: SHELL_MORE },
  // ➜  site git:(main) ✗
  { program: "shell", pattern: /^➜ +\S+(?: git:\S+)?(?: ✗)?(?= |$)/, more: SHELL_MORE, isDoubtful: true },
  // box%   %   ❯   /app #
  {
    program: "shell",
    pattern: /^(?:(?:[A-Za-z][\w.-]*)?%|[❯λ]|[~/]\S* ?#)(?= |$)/,
    more: SHELL_MORE,
    isDoubtful: true,
  },
  // irb(main):001>   3.4.1 :001 >   [1] pry(main)>
  { program: "irb", pattern: /^(?:irb\S*[>*]|[\d.]+ :\d+ ?>|\[\d+\] pry\S+[>*]|\w+\(dev\)[:\d]*>)(?= |$)/ },
  { program: "python", pattern: /^(?:>>>|In \[\d+\]:)(?= |$)/, more: /^ *\.\.\.:?(?: |$)/ },
  { program: "irb", pattern: /^>>(?= |$)/, isDoubtful: true },
  // mysql>   MariaDB [shop]>   postgres=#
  {
    program: "sql",
    pattern: /^(?:(?:mysql|sqlite|SQL|MariaDB \[.*?\])>|\w+=[#>])(?= |$)/,
    more: /^(?: *(?:-|\.\.\.)>|\w+[-(][#>]) /,
  },
  { program: "repl", pattern: /^(?:iex(?:\(\d+\))?|julia|scala|ghci|jshell|redis|127\.0\.0\.1:\d+)>(?= |$)/ },
  { program: "r", pattern: /^>(?= |$)/, more: /^\+ /, needsLanguage: true },
  // Windows guides shorten their prompt to this.
  { program: "cmd", pattern: /^>(?= |$)/, isDoubtful: true },
  // Root's.
  { program: "shell", pattern: /^#(?= |$)/, more: SHELL_MORE, isDoubtful: true },
];

/** What a virtual environment puts in front: `(venv) `. */
const ENVIRONMENT = /^(?:\([\w./:-]+\) ?)*/;
const LONGEST_PROMPT = 300;

/** The prompt that a line starts with. After an environment's name, none is doubtful. */
export function promptOf(line: string, program?: Program): Prompt | undefined {
  const environment = ENVIRONMENT.exec(line.slice(0, LONGEST_PROMPT))?.[0] ?? "";
  const rest = line.slice(environment.length, LONGEST_PROMPT);
  for (const kind of PROMPTS) {
    const sign = kind.pattern.exec(rest)?.[0];
    if (sign === undefined || (kind.needsLanguage && kind.program !== program)) continue;
    const spaces = /^ */.exec(rest.slice(sign.length))?.[0];
    return { text: environment + sign + spaces, kind: environment ? { ...kind, isDoubtful: false } : kind };
  }
  return undefined;
}
