import { shippedText } from "../../installation.js";
import { Channel } from "./channel.js";
import type { Listener } from "./listener.js";
import type { Shell, WriteMode } from "./shell.js";
import {
  HOME_FOLDERS,
  HOME_VARIABLES,
  type Job,
  NO_PAGERS,
  notStarted,
  type Outcome,
  SCRIPT_SECONDS,
  type Sighting,
  sightingIn,
} from "./shell.js";

const NO_POWERSHELL = "Install PowerShell, or name another shell with --shell, such as bash.";

/** Whether a `--shell` leads to PowerShell. */
export function isPowerShell(commandLine: string): boolean {
  return /(?:^|[\s/\\"'])(?:pwsh(?:-preview)?|powershell)(?:\.exe)?["']?(?:\s+-.*)?$/i.test(commandLine.trim());
}

/** Any text, on one line and whatever the console's code page. */
function literal(text: string): string {
  return `([Text.Encoding]::UTF8.GetString([Convert]::FromBase64String('${Buffer.from(text).toString("base64")}')))`;
}

/** Its functions are in defaults/verify.ps1. Its standard input is also its commands' keyboard. */
export class PowerShell implements Shell {
  readonly program = "powershell";
  readonly notingPath = "$global:steplistPath = $env:PATH";
  readonly startingAfresh = "Set-Location -LiteralPath $HOME; $env:PATH = $global:steplistPath";
  private readonly channel: Channel;
  private folder = "";

  constructor(private readonly commandLine: string) {
    this.channel = new Channel(`${commandLine} -NoLogo -NoProfile -ExecutionPolicy Bypass -Command -`);
  }

  async start(): Promise<void> {
    const variables = [...Object.entries(NO_PAGERS), ...HOME_VARIABLES.map((name) => [name, ""])];
    const script = [
      shippedText("defaults/verify.ps1"),
      ...variables.map(([name, value]) => `$env:${name} = ${value ? `'${value}'` : "$null"}`),
      `Enter-GuideHome ${HOME_FOLDERS.join(", ")}`,
    ];
    const { output, status } = await this.send(`Invoke-Expression ${literal(script.join("\n"))}`);
    if (status !== 0) throw notStarted(this.commandLine, output, NO_POWERSHELL);
    this.folder = output.split("\n").at(-1) ?? "";
  }

  run(command: string, seconds: number, listener?: Listener): Promise<Outcome> {
    if (listener) listener.type = (text) => this.channel.write(text);
    return this.send(`Invoke-Guide ${literal(command)}`, seconds, listener);
  }

  async startJob(command: string): Promise<Job> {
    await this.send(`Start-GuideJob ${literal(command)}`);
    return {
      type: (text) => this.channel.write(text),
      read: async () => {
        const { output, status } = await this.send("Read-GuideJob");
        return { text: output, isAlive: status === 0 };
      },
    };
  }

  writing(path: string, text: string, mode: WriteMode): string {
    const file = `$ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath(${literal(path)})`;
    const method = mode === "append" ? "AppendAllText" : "WriteAllText";
    return `$null = [IO.Directory]::CreateDirectory((Split-Path ${file})); [IO.File]::${method}(${file}, ${literal(`${text}\n`)})`;
  }

  async look(path: string): Promise<Sighting> {
    const script = [
      `$file = $ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath(${literal(path)})`,
      `$top = Join-Path ${literal(this.folder)} home; $above = $file`,
      "while ($above -and $above -ne $top -and -not (Get-Item -Force -LiteralPath $above -ErrorAction Ignore).LinkType) { $above = Split-Path $above }",
      `$facts = "$(if ($above -eq $top) { 'home' }) $(if (Test-Path -LiteralPath $file) { 'there' })"`,
      '"steplist-look`t$PWD`t$facts"',
      "if ([IO.File]::Exists($file)) { [IO.File]::ReadAllText($file) }",
    ];
    return sightingIn(await this.run(`& { ${script.join("; ")} }`, SCRIPT_SECONDS));
  }

  entering(ending: string, toParent: boolean): string {
    const isNamed = `$_.FullName.Replace('\\', '/').EndsWith(${literal(`/${ending}`)})`;
    const search = `Get-ChildItem $HOME -Directory -Depth 7 | Where-Object { ${isNamed} } | Select-Object -First 1`;
    const place = `$steplistPlace = (${search})${toParent ? ".Parent" : ""}.FullName`;
    return `${place}; if (-not $steplistPlace -or $steplistPlace -eq $PWD.Path) { throw }; Set-Location -LiteralPath $steplistPlace`;
  }

  async reopen(): Promise<void> {
    // On Windows, installers add to the PATH that the registry holds.
    const stored = (scope: string): string => `[Environment]::GetEnvironmentVariable('Path', '${scope}')`;
    const path = `if ($env:OS -eq 'Windows_NT') { $env:Path = ${stored("Machine")} + ';' + ${stored("User")} + ';' + $env:Path }`;
    await this.run(`${path}; if (Test-Path $PROFILE) { . $PROFILE }`, SCRIPT_SECONDS);
  }

  async interrupt(): Promise<boolean> {
    this.channel.runInSecondShell(`[IO.File]::WriteAllText(${literal(`${this.folder}/stop`)}, '')`);
    // Read-Host cannot be stopped, so it gets an empty line.
    this.channel.write("\n");
    return typeof (await this.send("0", 10)).status === "number";
  }

  stop(): void {
    this.channel.close();
    if (this.folder) this.channel.runInSecondShell(`Remove-Item -Recurse -Force -LiteralPath ${literal(this.folder)}`);
    this.folder = "";
  }

  /** `expression` gives the status. */
  private async send(expression: string, seconds = SCRIPT_SECONDS, listener?: Listener): Promise<Outcome> {
    const script = (mark: string): string =>
      `$status = 1; try { $status = ${expression} } catch { [Console]::Out.WriteLine($_) }; [Console]::Out.Write("\`n" + '${mark}:' + $status + "\`n")`;
    const outcome = await this.channel.ask(script, seconds, listener);
    // It sets the terminal's key mode around each line that it reads.
    return { ...outcome, output: outcome.output.replace(/\x1b\[\?1[hl]/g, "") };
  }
}
