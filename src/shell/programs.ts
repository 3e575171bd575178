import type { Program } from "../document/tree.js";

interface ProgramFacts {
  /** The names of code blocks that hold its commands, even with no prompt. */
  languages?: RegExp;
  /** The names of code blocks that hold its commands only after its prompt. */
  sessions?: RegExp;
  /** Whether it is a terminal's own shell, and not a program started in one. */
  isShell: boolean;
  name: string;
}

export const PROGRAMS: Record<Program, ProgramFacts> = {
  shell: {
    name: "a POSIX shell",
    isShell: true,
    languages: /^((ba|z|k|da|a)?sh|shell(script)?|(shell|sh|bash)[-_]?session|console|terminal|command-?line|cli)$/,
  },
  fish: { name: "fish or another shell", isShell: true, languages: /^(fish|t?csh|nu(shell)?|elvish|xonsh)$/ },
  powershell: {
    name: "PowerShell",
    isShell: true,
    languages: /^(powershell|pwsh|posh|ps1?|ps1con|(pwsh|powershell)-session)$/,
  },
  cmd: { name: "cmd", isShell: true, languages: /^(cmd|bat|batch(file)?|dos(batch|con)?|winbatch)$/ },
  irb: { name: "irb", isShell: false, sessions: /^(ruby|rb|irb|rbcon)$/ },
  python: { name: "Python", isShell: false, sessions: /^(python3?|py|pycon|python-repl|ipython)$/ },
  r: { name: "R", isShell: false, sessions: /^(r|rconsole|splus)$/ },
  sql: { name: "a database", isShell: false, sessions: /^(sql|mysql|psql|pgsql|postgres(ql)?|sqlite3?)$/ },
  repl: { name: "another program", isShell: false, sessions: /^(elixir|iex|julia|scala|haskell|clojure|redis)$/ },
};

const NAMES = Object.keys(PROGRAMS) as Program[];

/** The shell whose commands a code block in this language holds. */
export function shellOfLanguage(language = ""): Program | undefined {
  return NAMES.find((name) => PROGRAMS[name].languages?.test(language.toLowerCase()));
}

/** The program whose sessions a code block in this language may hold. */
export function programOfSession(language = ""): Program | undefined {
  return NAMES.find((name) => PROGRAMS[name].sessions?.test(language.toLowerCase()));
}
