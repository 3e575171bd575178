import type { Circumstances } from "../verdict/result-match.js";
import { faultIn, matchResult } from "../verdict/result-match.js";
import { MATCHES, type Verdict } from "../verdict/verdict.js";
import type { Probe } from "./probe.js";
import type { ProbeAnswer } from "./script.js";

const ANY_NAME = { expected: [{ parts: ["<your-name>"], isExample: true }] };

/** Whether one command's answer says that its tool is ready. */
export function judgeAnswer(probe: Probe, { output, status }: ProbeAnswer, circumstances: Circumstances): Verdict {
  const { command, program, tool, asks, isUncompared } = probe;
  const reader = { ...circumstances, command, program, isPasted: true };
  // `command -v` says nothing of a program that it cannot find.
  const isUnfound = asks === "place" && status !== 0 && output === "";
  if (isUnfound) return faultIn(`${tool}: command not found`, reader) ?? { status: "differs" };
  // With no example, the reader's name must at least not be a stand-in.
  const wanted = probe.wanted ?? (/^user\.(name|email)$/.test(tool) ? ANY_NAME : undefined);
  if (wanted && output !== "") {
    const verdict = matchResult(wanted, output, reader);
    // A program that does not start may still print its name and version.
    return status !== 0 && asks && verdict.status !== "differs" ? { status: "differs" } : verdict;
  }
  const fault = faultIn(output, reader);
  if (fault) return fault;
  if (status !== 0 || (output === "" && (asks || wanted))) return { status: "differs" };
  return isUncompared || (asks === "version" && !/\d/.test(output)) ? { status: "unsure" } : MATCHES;
}
