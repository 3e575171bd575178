import { expect, test } from "vitest";
import { audiencesOf, readLabel, systemsInLabel } from "../../src/machine/labels.js";
import { fitOf, MACHINES, machineOf } from "../../src/machine/machine.js";

test.each([
  ["macOS and Linux", "mac linux"],
  ["Install Python: Windows", "windows"],
  ["Installing on Linux or macOS", "linux mac"],
  ["Debian or Ubuntu", "linux"],
  ["Mac OS X", "mac"],
  ["Windows 8 and Windows 10", "windows"],
  ["Homebrew (macOS)", "mac"],
  ["Shell set-up (OS X only)", "mac"],
  ["For Windows users", "windows"],
  ["Windows Subsystem for Linux", "windows+wsl"],
  ["macOS (Apple Silicon)", "mac+arm"],
  ["Chromebook", "linux+chromebook"],
  ["Instalación en Linux", "linux"],
  ["Terminal windows", ""],
  ["Terminal Windows", ""],
  ["Working in windows", ""],
  ["Windows and tabs", ""],
  ["Not on Windows", ""],
  ["Everyone except Mac users", ""],
  ["Linux containers", ""],
  ["Your MAC address", ""],
  ["Building for Windows", ""],
  ["PowerShell", ""],
  ["macOS, Windows, Linux", ""],
])("the label %j is for %j", (label, systems) => {
  expect(systemsInLabel(label)?.join(" ") ?? "").toBe(systems);
});

test.each([
  ["WSL | PowerShell", "windows+wsl | windows+native"],
  ["Ubuntu | Fedora | Other distributions", "linux+debian | linux+fedora | linux+other"],
  ["macOS | Ubuntu", "mac | linux"],
  ["Apple Silicon | Intel", "mac+arm | mac+intel"],
  ["bash | zsh", "bash | zsh"],
])("side by side, %s are for %s", (labels, expected) => {
  expect(audiencesOf(labels.split(" | ").map(readLabel)).join(" | ")).toBe(expected);
});

test.each([
  ["linux", MACHINES.wsl, "yes"],
  ["windows", MACHINES.wsl, "yes"],
  ["windows+native", MACHINES.wsl, "no"],
  ["linux", machineOf("windows", "windows"), "unknown"],
  ["linux", machineOf("windows"), "no"],
  ["mac+arm", MACHINES.mac, "unknown"],
  ["mac+arm", { system: "mac", chip: "intel" }, "no"],
  ["mac+arm", MACHINES.linux, "no"],
  ["linux+fedora", MACHINES.linux, "unknown"],
  ["linux+fedora", MACHINES.chromebook, "no"],
  ["linux", MACHINES.chromebook, "yes"],
  ["mac", {}, "unknown"],
])("whether %s is for %j is %s", (kind, machine, fit) => {
  expect(fitOf([kind], machine)).toBe(fit);
});
