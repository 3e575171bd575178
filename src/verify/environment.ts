import { systemsInLabel } from "../machine/labels.js";
import { FACETS, fitOf, type Machine, type MachineName, machineOf } from "../machine/machine.js";
import { machineTitle } from "../machine/names.js";
import { UsageError } from "../usage-error.js";
import { type BackEnd, findBackEnd, shellOn } from "./clean/index.js";
import type { RunEnvironment } from "./commands.js";
import { PosixShell } from "./shells/posix.js";
import { isPowerShell, PowerShell } from "./shells/powershell.js";
import type { Shell } from "./shells/shell.js";

export interface EnvironmentOptions {
  os?: MachineName;
  shell?: string;
  allowSudo?: boolean;
  clean?: boolean;
  image?: string;
}

/** Whose steps are taken, and where they run. */
export interface Arrangement extends RunEnvironment {
  system: MachineName;
  machine: Machine;
  backEnd?: BackEnd;
  commandLine: string;
}

const OWN_SYSTEM = process.platform === "darwin" ? "mac" : process.platform === "win32" ? "windows" : "linux";
/** Every Windows has Windows PowerShell, and not every one has pwsh. */
const OWN_SHELL = { windows: "powershell", mac: "zsh", linux: "bash" }[OWN_SYSTEM];
const OWN_CHIP = process.arch === "arm64" ? "arm" : "intel";

/** From `Debian`, or an image's name such as `docker.io/library/fedora:41`. */
function distributionOf(name: string): Machine["distribution"] {
  const audience = systemsInLabel(/([a-z]+)[^/]*$/i.exec(name)?.[1] ?? "");
  const fitting = FACETS.distribution.filter(
    (distribution) => fitOf(audience, { system: "linux", distribution }) === "yes",
  );
  return fitting.length === 1 ? fitting[0] : undefined;
}

export function settingOf({ os, shell, allowSudo = false, clean, image }: EnvironmentOptions): Arrangement {
  if (!clean) {
    if (image) throw new UsageError("--image names the system of a clean machine. Add --clean.");
    const [system, commandLine] = [os ?? OWN_SYSTEM, shell ?? OWN_SHELL];
    const program = isPowerShell(commandLine) ? "powershell" : "shell";
    const chip = system === OWN_SYSTEM ? OWN_CHIP : undefined;
    const machine: Machine = { ...machineOf(system), chip, shell: program === "powershell" ? program : undefined };
    return { system, machine, program, commandLine, isClean: false, allowsSudo: allowSudo };
  }
  const system = os ?? "linux";
  if (fitOf(["linux"], machineOf(system)) === "no")
    throw new UsageError(`--clean makes a Linux machine, which cannot take the steps for ${machineTitle(system)}.`);
  const backEnd = findBackEnd(image);
  const distribution = distributionOf(backEnd.system);
  const machine: Machine = { distribution, ...machineOf(system), chip: OWN_CHIP, shell: "bash" };
  return { system, machine, backEnd, program: "shell", commandLine: "bash", isClean: true, allowsSudo: true };
}

/** Starts the shell, and its machine. `onMade` is told of each as soon as there is something to stop. */
export async function startShell(
  { backEnd, program, commandLine }: Arrangement,
  onMade: (thing: { stop(): void }) => void,
  say: (progress: string) => void,
): Promise<Shell> {
  const machine = await backEnd?.start(say);
  if (machine) onMade(machine);
  const shell = machine
    ? new PosixShell(await shellOn(machine), true)
    : new (program === "powershell" ? PowerShell : PosixShell)(commandLine);
  onMade(shell);
  await shell.start();
  return shell;
}
