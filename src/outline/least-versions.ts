import { plainText } from "../document/nodes.js";
import type { Node } from "../document/tree.js";
import { commandsOf } from "../shell/commands.js";
import { mayAsk, questionIn } from "../shell/questions.js";
import { toolAskedBy } from "../tools/installs.js";
import { firstVersion, isAtLeast } from "../verdict/versions.js";
import type { Hints } from "./hints.js";
import { instructionsIn, runsAmong } from "./instructions.js";

/** Where the page or site.yml states a tool's least version, an example of its version shows only what that looks like. */
export function noteVersions(nodes: readonly Node[], given: Hints["versions"] = {}, mayGuess = true): void {
  const instructions = instructionsIn(nodes);
  const stated = new Map(
    instructions
      .flatMap((one) => (one.kind === "need" && mayGuess ? [[one.tool, one.version] as const] : []))
      .reverse(),
  );
  for (const { block, results } of runsAmong(instructions)) {
    const [only, other] = results.length > 0 && mayAsk(block.text) ? commandsOf(block) : [];
    const question = only && !other ? questionIn(only.text) : undefined;
    const tool = question?.asks === "version" ? toolAskedBy(question) : "";
    const { atLeast: least = stated.get(tool), atMost = undefined } = (Object.hasOwn(given, tool) && given[tool]) || {};
    for (const result of least || atMost ? results : []) {
      if (atMost) result.atMost = atMost;
      const shown = firstVersion(plainText([{ ...result, isInTranscript: false }]))?.[0];
      const isExample = result.expected.every((one) => "parts" in one && one.isExample);
      if (isExample && shown && least && isAtLeast(shown, least)) result.atLeast ??= least;
    }
  }
}
