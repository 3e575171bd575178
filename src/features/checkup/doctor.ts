// The check-up, run on this machine with no paste.
import { spawnSync } from "node:child_process";
import type { CheckupShell } from "../../knowledge/tables.js";
import type { Guide } from "../../project/model.js";
import type { Probe } from "../../tools/needs.js";
import type { Status } from "../../verdict/verdict.js";
import { toolsOf } from "./guide-tools.js";
import { judgeTools, type ToolRow } from "./judge.js";
import { judgeLaptop, type LaptopFacts, type LaptopNeed, laptopIn } from "./laptop.js";
import { commandFor, commandsFor, type NeededTool, probesIn, toolsNeeded } from "./plan.js";
import { answersIn, checkupScript, LAPTOP, type ProbeAnswer } from "./script.js";

const SHELL: CheckupShell = process.platform === "win32" ? "powershell" : "posix";
const USUAL_SHELL = SHELL === "powershell" ? ["powershell", "-NoProfile", "-Command", "-"] : ["bash"];
const NOT_FOUND = 127;

/** With no terminal of its own, no program can stop to ask a question. */
function ask(commands: string[], [program = "", ...args] = USUAL_SHELL): (ProbeAnswer | undefined)[] {
  const options = {
    input: `${checkupScript(commands, SHELL)}\n\n`,
    encoding: "utf8",
    detached: SHELL === "posix",
  } as const;
  const { stdout } = spawnSync(program, args, options);
  return answersIn(stdout ?? "", [LAPTOP, ...commands]).answers;
}

/** Some tools are functions that a shell defines as it starts, and that no child of it inherits. */
function answersTo(commands: string[]): Map<string, ProbeAnswer | undefined> {
  const [, ...answers] = ask(commands);
  const unfound = commands.filter((_, at) => answers[at]?.status === NOT_FOUND);
  const { SHELL: own = "" } = process.env;
  const [, ...again] = unfound.length > 0 && /\/(ba|z)sh$/.test(own) ? ask(unfound, [own, "-i"]) : [];
  const found = unfound.flatMap((command, at) => (again[at]?.status === 0 ? [[command, again[at]] as const] : []));
  return new Map([...commands.map((command, at) => [command, answers[at]] as const), ...found]);
}

export interface Examination {
  laptop: LaptopFacts;
  tools: NeededTool[];
  /** The commands that the guide's author wrote, which nobody should run unread. */
  ownChecks: string[];
}

/** This runs only our own questions about the laptop. */
export function planExamination(guide: Guide): Examination {
  const laptop = laptopIn(ask([])[0]?.output ?? "");
  const tools = toolsNeeded(toolsOf(guide), { machine: laptop.machine }, SHELL);
  const own = probesIn(tools).filter(({ isAuthors }) => isAuthors);
  return { laptop, tools, ownChecks: [...new Set(own.map((probe) => commandFor(probe, SHELL)))] };
}

export function examine(
  guide: Guide,
  { laptop, tools }: Examination,
): { needs: [LaptopNeed, Status][]; rows: ToolRow[] } {
  const answers = answersTo(commandsFor(tools, SHELL));
  const answerTo = (probe: Probe): ProbeAnswer | undefined => answers.get(commandFor(probe, SHELL));
  const system = laptop.machine.wsl === "wsl" ? "linux" : laptop.machine.system;
  return {
    needs: judgeLaptop(laptop, guide.settings.values.needs ?? {}),
    rows: judgeTools(tools, answerTo, { system, fields: guide.fields, valueAt: () => undefined }),
  };
}
