import type { ShellCommand } from "../../shell/commands.js";
import type { Failures } from "./failure.js";
import { DENIED, NO_FILE } from "./messages.js";

const REPLACE_IT = {
  cause: "The words between `<` and `>` are a placeholder, and were typed as they stand.",
  fix: "Replace them with your own value, leave out the `<` and `>`, and run the command again.",
};

/** Guides show Python's own lines in a terminal's block too. */
function isForShell({ text }: ShellCommand): boolean {
  return !/^(?:[\w.]+(?:\(|\[| [-+*/=]=? )|(?:import|from|def|class|for|if) .*[^;]$|[\d"'[(])/.test(text);
}

/** Slips of typing and pasting. They explain whatever follows from them. */
export const TYPING: Failures = {
  "prompt typed": { missing: /^(?:[$%>❯]|PS>?)$/, why: "why_prompt" },
  "zsh prompt typed": { sign: /fg: %: no such job|fg: no current job/, why: "why_prompt", blanks: { name: "%" } },
  "inside irb": { sign: /^\(irb\):\d+|^irb\S*[>*] /m, why: "why_repl", blanks: { name: "irb", command: "exit" } },
  "inside Python": {
    sign: /File "<(?:stdin|python-input-\d+)>"|^>>> /m,
    typed: isForShell,
    why: "why_repl",
    blanks: { name: "Python", command: "exit()" },
  },
  "inside Node": {
    sign: /npm should be run outside of the Node\.js REPL|^Uncaught (?:Syntax|Reference)Error/m,
    why: "why_repl",
    blanks: { name: "Node.js", command: ".exit" },
  },
  "placeholder at the end": {
    sign: /unexpected token .newline(?![\s\S]*<(?:!DOCTYPE|html))|parse error near .\\n|The '<' operator is reserved/i,
    ...REPLACE_IT,
  },
  "placeholder read as a file": {
    sign: new RegExp(`^\\S*sh\\S*:.*(?:${NO_FILE}|parse error)|syntax of the command is incorrect`, "im"),
    typed: ({ placeholders }) => placeholders.some(({ breaksCommand }) => breaksCommand),
    ...REPLACE_IT,
  },
  "pasted with a control code": {
    sign: /\[200~/,
    cause: "Pressing Ctrl+V put stray characters in front of the command.",
    fix: "Press Ctrl+C, then paste with Ctrl+Shift+V or a right click.",
  },
  "open quote": {
    sign: /^(?:d?quote|bquote)>|unexpected EOF while looking for matching|unmatched ["']$|string is missing the terminator/m,
    cause: "A quotation mark was opened and never closed.",
    fix: "Press Ctrl+C to start again, and use the Copy button so that nothing is left out.",
  },
  "history in quotes": {
    sign: /event not found/,
    cause: "Inside double quotes, the shell reads `!` as an earlier command.",
    fix: "Put single quotes around that text, in place of the double ones.",
  },
  "pattern with no match": {
    sign: /no matches found: /,
    cause: "zsh took `[`, `?` or `*` in the command for a pattern of file names.",
    fix: "Put single quotes around the word that it names, and run the command again.",
  },
  "space in a folder's name": {
    sign: /cd:(?:\d+:)? (?:too many arguments|string not in pwd)|Set-Location ?: A positional parameter/,
    cause: "The folder's name has a space in it, so the shell saw two names.",
    fix: 'Put quotes around the name, as in `cd "My Folder"`.',
  },
};

export const SHELLS: Failures = {
  "script from Windows": {
    sign: /\^M: bad interpreter|bad interpreter: \S*\^M|\$'\\r'|env: .{1,20}\\r|command not found: \^M/,
    cause: "The script was saved with Windows line endings.",
    fix: "Open it in your editor, change its line endings from CRLF to LF, and save it.",
  },
  "script not executable": {
    sign: new RegExp(
      `sh\\S*:(?: \\S+ \\d+:| \\d+:)? (?<file>(?!\\S*/activate)(?:\\.|bin)/[\\w./-]+) ?: ${DENIED}`,
      "i",
    ),
    notOn: "windows",
    cause: "`{file}` is not marked as a program that may be run.",
    fix: "Mark it so, then run it again.",
    run: "chmod +x {file}",
  },
  "script not executable, in zsh": {
    sign: /zsh\S*: permission denied: (?<file>(?!\S*\/activate)(?:\.|bin)\/[\w./-]+)/,
    cause: "`{file}` is not marked as a program that may be run.",
    fix: "Mark it so, then run it again.",
    run: "chmod +x {file}",
  },
  "activate run by itself": {
    sign: new RegExp(`bin/activate: ${DENIED}|permission denied: \\S*bin/activate`, "i"),
    cause: "`activate` must be read into this terminal, and cannot be run by itself.",
    fix: "Type `source` and a space in front of it.",
  },
  "source in sh": {
    missing: /^source$/,
    shell: "posix",
    cause: "This shell is a plain `sh`, or `sudo` was put in front of `source`.",
    fix: "Leave out any `sudo`. Then type `bash`, press Enter and try again.",
  },
  "startup file missing": {
    sign: /(?:\.(?:bashrc|zshrc|bash_profile|zprofile): No such file|no such file or directory: \S*\.(?:bashrc|zshrc|bash_profile|zprofile))/,
    cause: "That startup file does not exist, perhaps because your shell uses another.",
    fix: "See which shell you have: zsh reads `~/.zshrc`, and bash `~/.bashrc`. Use that name in this step.",
    run: "echo $SHELL",
  },
  "wrong password": {
    sign: /Sorry, try again\.|incorrect password attempts?/,
    cause: "`sudo` did not accept the password.",
    fix: "Type the one that you log in with, or in WSL the one that you chose for Linux. Nothing shows while you type.",
  },
  "no administrator": {
    sign: /is not in the sudoers file|may not run sudo|Need sudo access on macOS|needs to be an Administrator/,
    cause: "Your account is not an administrator of this laptop.",
    fix: "Log in with an account that is. If the laptop belongs to a school or an employer, tell a helper now.",
  },
  "wrong chip": {
    sign: /Exec format error|Bad CPU type in executable/i,
    cause: "This program was built for another kind of chip or system.",
    fix: "Download the one for your chip. This command says which you have: `arm64` and `aarch64` are Apple Silicon or ARM.",
    run: "uname -m",
  },
  "folder already there": {
    sign: /mkdir: .{1,200}File exists|An item with the specified name .{1,200} already exists|subdirectory or file .{1,200} already exists/,
    cause: "That folder is already there, probably from an earlier try.",
    fix: "If it is the one that you made, go on with the next command.",
  },
};
