import { toolItems } from "../../src/features/checkup/report.js";
import { machineInGuide } from "../../src/project/page-machines.js";

const MARKS = { required: "", choice: "|", optional: "?" };

/** A machine's tools as items, and in one line such as `git node>=22 jq?`. `guideOf` opens a guide of some files. */
export function toolListers(guideOf) {
  const itemsOf = (files, os = "mac") => {
    const guide = guideOf(files);
    return toolItems(guide, machineInGuide(guide, os));
  };
  const toolsOf = (...args) =>
    itemsOf(...args)
      .map(({ tool, need, at_least }) => tool + MARKS[need] + (at_least ? `>=${at_least}` : ""))
      .join(" ");
  return { itemsOf, toolsOf };
}
