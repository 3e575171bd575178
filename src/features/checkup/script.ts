import { CHECKUP_SETUP } from "../../knowledge/compiled/tools.js";
import type { CheckupShell } from "../../knowledge/tables.js";
import { inSingleQuotes } from "../../shell/powershell-quoting.js";
import { shellWord } from "../../shell/quoting.js";
import { screenLines } from "../../verdict/terminal-text.js";

// The script prints `### start`, then for each command `### COMMAND`, its output and `### exit STATUS`, then `### end`.
// It is one statement, so that a shell reads all of it before any program could swallow the rest. It has no
// comments, as zsh has none at its prompt.

/** The title of the part that tells of the laptop itself, a line of `name=value` each. */
export const LAPTOP = "laptop";
/** What the script prints in place of an answer. */
export const STAND_IN = "only a stand-in is installed";
export const TOO_SLOW = "no answer in time";

const LOCKED = "### locked";

const SECONDS = 20;

const { environment, macStandIns, windowsFolders } = CHECKUP_SETUP;
const VARIABLES = Object.entries(environment);
const STAND_IN_CASES = macStandIns.map(
  ({ programs, realIf }) => `(${programs.map((name) => `/usr/bin/${name}`).join("|")}) ${realIf} ;;`,
);

function foldersFor(commands: readonly string[]): string {
  const needed = windowsFolders.filter(({ programs }) => commands.some((command) => programs.test(command)));
  return needed.flatMap(({ folders }) => folders.map((folder) => `, "${folder}"`)).join("");
}

/**
 * A Mac has stand-ins for git, java and others, which open an installer's dialog, so those are never started. Git Bash
 * wraps programs in winpty, which needs a terminal. A Mac has no `timeout`. The pipe turns off pagers and colours.
 */
const posix = (commands: readonly string[], seconds: number): string => String.raw`(
export ${VARIABLES.map((pair) => pair.join("=")).join(" ")}
[ -z "$ZSH_VERSION" ] || setopt nonomatch
winpty() { "$@"; }
real() { [ "$(uname)" = Darwin ] || return 0; case "$(command -v "$1")" in ${STAND_IN_CASES.join(" ")} esac; }
finish() { for child in $(ps -ef | awk -v parent="$1" '$3 == parent { print $2 }'); do (finish "$child"); done; kill -9 "$1"; }
ask() { if real "$(echo "$1" | cut -d ' ' -f 1)" >/dev/null 2>&1; then eval "$1"; else echo '${STAND_IN}'; return 127; fi; }
checkup() { printf '### %s\n' "$1" | head -n 1; (ask "$1") & job=$! ; (sleep ${seconds} >/dev/null && echo '${TOO_SLOW}' && finish $job) 2>/dev/null & watch=$! ; wait $job 2>/dev/null; code=$?; kill $watch 2>/dev/null; wait $watch 2>/dev/null; echo "### exit $code"; }
laptop() {
  echo "system=$(uname -sr)"; echo "chip=$(uname -m) $(sysctl -n hw.optional.arm64)"
  echo "name=$(sw_vers -productVersion || (. /etc/os-release && echo "$PRETTY_NAME / $ID $ID_LIKE"))"
  echo "disk=$( (df -Pk /mnt/c || df -Pk ~) | awk 'NR == 2 { printf "%.0f", $(NF - 2) * 1024 }')"
  echo "memory=$(sysctl -n hw.memsize || awk '/MemTotal/ { printf "%.0f", $2 * 1024 }' /proc/meminfo)"
  echo "admin=$(id -Gn | grep -cwE 'admin|sudo|wheel|root')"; echo "shell=$([ -n "$ZSH_VERSION" ] && echo zsh || echo bash)"
} 2>/dev/null
echo '### start'
${[LAPTOP, ...commands].map((command) => `checkup ${shellWord(command)}`).join("\n")}
echo '### end'
) </dev/null 2>&1 | cat`;

/**
 * Each command has a runspace of its own, which can be stopped. Windows PowerShell wraps whatever a program writes to
 * standard error in an error, though nothing has failed. S-1-5-32-544 is the group of administrators.
 * Commands go in as text, so that one which does not parse fails alone. Variables are the terminal's, so they are put back.
 */
const powershell = (commands: readonly string[], seconds: number): string => String.raw`& {
if ($ExecutionContext.SessionState.LanguageMode -ne 'FullLanguage') { '### start'; '${LOCKED}'; '### end'; return }
$set = @{ ${VARIABLES.map(([name, value]) => `${name} = '${value}'; `).join("")}PATH = @($env:PATH${foldersFor(commands)}) -join [IO.Path]::PathSeparator }
$was = @{}
function checkup($command, $title = "$command".Trim().Split([char]10)[0]) {
  "### $title"
  $shell = [PowerShell]::Create().AddScript({ param($text)
    $global:LASTEXITCODE = 0
    try { $lines = @(& ([ScriptBlock]::Create($text)) 2>&1) } catch { $lines = @($_) }
    $lines | ForEach-Object { "$_" }
    $errors = @($lines | Where-Object { $_.Exception -and $_.FullyQualifiedErrorId -notlike 'Native*' })
    "### exit $([Math]::Abs([long]$LASTEXITCODE) + $errors.Count)"
  }).AddArgument("$command")
  $job = $shell.BeginInvoke()
  if ($job.AsyncWaitHandle.WaitOne(${seconds * 1000})) { $shell.EndInvoke($job) } else { $null = $shell.BeginStop($null, $null); '${TOO_SLOW}'; '### exit 1' }
}
try {
foreach ($name in $set.Keys) { $was[$name] = [Environment]::GetEnvironmentVariable($name); Set-Item "env:$name" $set[$name] }
'### start'
checkup -title ${LAPTOP} {
  function about($class) { try { @(Get-CimInstance $class -ErrorAction Stop)[0] } catch {} }
  $os = about Win32_OperatingSystem; $cpu = about Win32_Processor; $pc = about Win32_ComputerSystem
  "system=$([Environment]::OSVersion.Platform)"; "name=$($os.Caption) $($os.Version)"
  if ($cpu) { "chip=$(if ($cpu.Architecture -eq 12) { 'arm64' } else { 'x86_64' })" }
  if ($pc) { "memory=$($pc.TotalPhysicalMemory)"; "virtual=$([int]($pc.HypervisorPresent -or $cpu.VirtualizationFirmwareEnabled))" }
  "disk=$((Get-Item -Force $HOME).PSDrive.Free)"
  if ($os) { "admin=$([int][bool]((& "$env:SystemRoot\System32\whoami.exe" /groups) -match 'S-1-5-32-544'))" }
}
${commands.map((command) => `checkup '${inSingleQuotes(command)}'\n`).join("")}'### end'
} finally { foreach ($name in $was.Keys) { if ($was[$name]) { Set-Item "env:$name" $was[$name] } else { Remove-Item "env:$name" } } }
}`;

/** One command to paste, which runs each of `commands` whether or not those before it worked. */
export function checkupScript(commands: readonly string[], shell: CheckupShell, seconds = SECONDS): string {
  return (shell === "powershell" ? powershell : posix)(commands, seconds);
}

export interface ProbeAnswer {
  output: string;
  status: number;
}

export interface Answers {
  /** For each command. Undefined if the paste lacks it, or a part of it. */
  answers: (ProbeAnswer | undefined)[];
  isWhole: boolean;
  /** PowerShell is in a mode in which the script cannot run. */
  isLocked: boolean;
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
  return { answers, isWhole: answers.every(Boolean), isLocked: all[start + 1] === LOCKED };
}
