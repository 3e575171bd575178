// What a tool's row says of it, in a few words.
import { isNoise } from "../../verdict/line-kinds.js";
import { squeeze } from "../../verdict/terminal-text.js";
import type { ToolRow } from "./judge.js";

/** The line of its answer that says most. */
export function foundIn({ answer, cause, probe, tool }: ToolRow): string {
  const lines = (cause ? "" : (answer?.output ?? "")).split("\n").map(squeeze).filter(Boolean);
  const isOwn = (line: string): boolean =>
    probe?.read
      ? new RegExp(probe.read).test(line)
      : probe?.asks === "listing" && line.toLowerCase().includes(tool.name.toLowerCase());
  const line = lines.find(isOwn) ?? lines.find((one) => !isNoise(one)) ?? lines[0] ?? "";
  return line.replace(/^(?:\(eval\):\d+|\S+: line \d+): /, "");
}

const CAUSES: Record<NonNullable<ToolRow["cause"]>, string> = {
  absent: "a new terminal does not find it",
  "stand-in": "the system has only a stand-in, which offers to install it",
  slow: "it gave no answer in time",
  unchecked: "there is no way to ask about it from here",
  unanswered: "the shell gave no answer",
  unreachable: "its package manager is not here to be asked",
  unversioned: "it is there, but does not say its version",
};

/** For the command line, which speaks English. */
export function faultOf({ cause, tooOld, tooNew, tool, probe }: ToolRow): string {
  if (tooOld) return `version ${tooOld} is too old${tool.atLeast ? `: the guide wants ${tool.atLeast}` : ""}`;
  if (tooNew) return `version ${tooNew} is too new: the guide wants ${tool.atMost} at most`;
  if (cause) return CAUSES[cause];
  return probe?.wanted ? "its answer is not the one that the guide shows" : `"${probe?.command}" did not pass`;
}
