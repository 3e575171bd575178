import { mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { describePosition } from "../document/source.js";
import { saveFile } from "../files/save-file.js";
import { machineTitle } from "../machine/names.js";
import { titleOf } from "../project/pages.js";
import { harmless } from "../verdict/terminal-text.js";
import { hostReachedBy, programsReachingHome } from "../verify/commands.js";
import type { Arrangement } from "../verify/environment.js";
import type { Report, Task } from "../verify/task.js";
import type { Unrun } from "../verify/task-list.js";
import { counted, fromHere, paint, print } from "./terminal.js";

const STATUS_STYLES = {
  passed: "green",
  "cannot tell": "yellow",
  failed: "red",
  blocked: "red",
  skipped: "yellow",
  accepted: "yellow",
} as const;

function indented(text: string, prefix: string): string {
  return harmless(text).replace(/^/gm, prefix);
}

/** What the commands can reach. */
function warningsFor(texts: string[], { backEnd, commandLine }: Arrangement, isOwnShell: boolean): string[] {
  if (backEnd) {
    return [
      `They run as a new user with sudo, on a clean machine that is then thrown away: ${backEnd.name}.`,
      "It has none of your files or processes. The network is not isolated: it reaches all that this machine can.",
    ];
  }
  const where = isOwnShell
    ? "on this machine with your rights, and can change it"
    : `in "${commandLine}", and can do all that it can`;
  const programs = programsReachingHome(texts);
  return [
    `This is no sandbox. They start in a temporary folder with a temporary HOME, but run ${where}.`,
    ...programs.map((name) => `Warning: ${name} can reach your real home, whatever HOME says. --clean keeps it out.`),
  ];
}

export function announce(tasks: Task[], setting: Arrangement, isOwnShell: boolean): void {
  const texts = tasks.map(({ text }) => text);
  print(`${counted(texts.length, "command")} to run, for ${machineTitle(setting.system)}:\n`);
  for (const { text, mends } of tasks) {
    const host = hostReachedBy(text);
    const notes = [mends && "  (only after an error)", host && `  (reaches ${host})`].filter(Boolean).join("");
    print(indented(text, "    ").replace("    ", "  $ ") + (notes && paint("yellow", notes)));
  }
  print(paint("yellow", `\n${warningsFor(texts, setting, isOwnShell).join("\n")}\n`));
}

export function printReport(
  { task, status, reason, output, diff, remedy }: Report,
  root: string,
  isOneLine = false,
): void {
  const [first = "", ...more] = harmless(task.text).split("\n");
  const isBrief = isOneLine || status === "passed" || status === "skipped";
  const note = isBrief && reason ? paint("dim", `  (${harmless(reason)})`) : "";
  print(`${paint(STATUS_STYLES[status], `${status} `.padEnd(8))}${first}${more.length > 0 ? " …" : ""}${note}`);
  if (isBrief) return;
  const lines = [
    `${describePosition(fromHere(root, task.position))}: ${task.step || titleOf(task.page)}`,
    reason,
    diff ?? output,
  ];
  const text = indented(lines.filter(Boolean).join("\n"), "        ");
  print(text.replace(/^ {8}[-+] .*/gm, (line) => paint(line[8] === "-" ? "red" : "green", line)));
  if (remedy)
    print(
      paint("dim", indented(`If the guide is right, add this to site.yml:\n${indented(remedy, "  ")}`, "        ")),
    );
  print();
}

export function lineOf({ position, text, reason }: Unrun, root: string): string {
  return harmless(`${describePosition(fromHere(root, position))}: ${text.split("\n")[0]}${reason && `  (${reason})`}`);
}

export function printList(title: string, lines: readonly string[]): void {
  if (lines.length > 0) print([`\n${title}:`, ...lines].join("\n  "));
}

export function saveOutput(file: string, text: string): void {
  mkdirSync(dirname(file), { recursive: true });
  saveFile(file, text);
}
