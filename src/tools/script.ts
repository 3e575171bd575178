import { shellWord } from "../shell/quoting.js";
import { screenLines } from "../verdict/terminal-text.js";
import type { CheckupShell } from "./probe.js";

// The script prints `### start`, then for each command `### COMMAND`, its output and `### exit STATUS`, then `### end`.
// It is one statement, so that a shell reads all of it before any program could swallow the rest. It has no
// comments, as zsh has none at its prompt.

const SCRIPTS: Record<CheckupShell, (commands: readonly string[]) => string[]> = {
  // The pipe turns off pagers and colours.
  posix: (commands) => [
    "(",
    `checkup() { printf '### %s\\n' "$1" | head -n 1; (eval "$1"); echo "### exit $?"; }`,
    "echo '### start'",
    ...commands.map((command) => `checkup ${shellWord(command)}`),
    "echo '### end'",
    ") </dev/null 2>&1 | cat",
  ],
  // Windows PowerShell wraps whatever a program writes to standard error in an error, though nothing has failed.
  powershell: (commands) => [
    "& {",
    "function checkup($command) {",
    `  '### ' + "$command".Trim().Split("\`n")[0]`,
    "  $global:LASTEXITCODE = 0",
    `  try { $lines = @(& $command 2>&1) } catch { $lines = @($_) }`,
    `  $lines | ForEach-Object { "$_" }`,
    `  $errors = @($lines | Where-Object { $_.Exception -and $_.FullyQualifiedErrorId -notlike 'Native*' })`,
    `  "### exit $([Math]::Abs([long]$LASTEXITCODE) + $errors.Count)"`,
    "}",
    "'### start'",
    ...commands.map((command) => `checkup { ${command} }`),
    "'### end'",
    "}",
  ],
};

/** One command to paste, which runs each of `commands` whether or not those before it worked. */
export function checkupScript(commands: readonly string[], shell: CheckupShell): string {
  return SCRIPTS[shell](commands).join("\n");
}

export interface ProbeAnswer {
  output: string;
  status: number;
}

export interface Answers {
  /** For each command. Undefined if the paste lacks it, or a part of it. */
  answers: (ProbeAnswer | undefined)[];
  isWhole: boolean;
}

/** Finds each command's output in a paste. That may also hold the script itself, prompts, and earlier runs. */
export function answersIn(paste: string, commands: readonly string[]): Answers {
  const all = screenLines(paste).map((line) => line.replace(/^\s+(?=### )/, ""));
  const start = all.lastIndexOf("### start");
  const sections: (ProbeAnswer & { title: string })[] = [];
  let open: { title: string; lines: string[] } | undefined;
  for (const line of all.slice(start + 1)) {
    // An output may not end its last line.
    const [, rest, status] = /^(.*)### exit (\d+)$/.exec(line) ?? [];
    if (open && status)
      sections.push({ title: open.title, output: [...open.lines, rest].join("\n").trim(), status: Number(status) });
    if (status) open = undefined;
    else if (open) open.lines.push(line);
    else if (line.startsWith("### ")) open = { title: line.slice(4).trim(), lines: [] };
  }
  const answers = commands.map((command) => {
    const found = sections.findIndex(({ title }) => title === command.split("\n")[0]?.trim());
    return found === -1 ? undefined : sections.splice(found, 1)[0];
  });
  return { answers, isWhole: answers.every(Boolean) };
}
