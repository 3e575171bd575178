import { anchorsIn, looseAnchor } from "../document/anchors.js";
import type { Document } from "../document/document.js";
import { firstByKey } from "../document/lists.js";
import { commandIn, walk } from "../document/nodes.js";
import type { Node } from "../document/tree.js";
import { onceEach } from "../once.js";
import type { HeadingFacts } from "../outline/hints.js";
import { instructionsIn, runsAmong } from "../outline/instructions.js";
import { probesOf } from "../outline/questions.js";
import { headingFacts } from "../outline/translations.js";
import { callsOf } from "../shell/commands.js";
import { mayAsk } from "../shell/questions.js";

/** What other pages must know of a page's outline. It is worked out only when one of them asks. */
export interface OutlineSummary {
  anchors: string[];
  hasSteps: boolean;
  /** Whether a step says how long it takes. */
  isTimed: boolean;
  /** The kinds of machine that its parts are for, with a bare `wsl` if its own words may send readers there. */
  kinds: string[];
  headings: HeadingFacts[];
  /** Whether the check-up has anything to run from it, and whether its author asked for any of that. */
  probes?: "found" | "asked";
  /** The keys under `outline` in site.yml that name something in it. */
  overridden?: string[];
}

function sendsToWsl(node: Node): boolean {
  if ("systems" in node && node.systems?.some((kind) => kind.includes("wsl"))) return true;
  if (node.type === "command")
    return node.text.includes("wsl") && callsOf(node).some(({ program }) => program === "wsl");
  if (node.type !== "text" || !/WSL|Subsystem for Linux/.test(node.value)) return false;
  return !/(\bnot|n't|\bno|without|never) [^.]{0,30}WSL|WSL[^.]{0,20}(\bnot|n't) /.test(node.value);
}

export function outlineSummarized({ children, facts }: Document): OutlineSummary {
  const kinds = new Set<string>();
  let [mayProbe, hasSteps, isTimed] = [false, false, false];
  walk(children, (node) => {
    if (sendsToWsl(node)) kinds.add("wsl");
    // Every recipe has a part for WSL, which says nothing of this guide's readers.
    return !(node.type === "element" && node.recipe);
  });
  walk(children, (node) => {
    if ("systems" in node) for (const kind of node.systems ?? []) kinds.add(kind);
    hasSteps ||= node.type === "step";
    isTimed ||= node.type === "step" && !!node.heading?.minutes;
    const command = commandIn(node);
    mayProbe ||= !!command && (command.checkup ?? mayAsk(command.text));
  });
  const probed = mayProbe ? runsAmong(instructionsIn(children)).filter((run) => probesOf(run).length > 0) : [];
  return structuredClone({
    anchors: [...anchorsIn(children)],
    hasSteps,
    isTimed,
    kinds: [...kinds],
    headings: headingFacts(children),
    probes: probed.some(({ block }) => block.checkup) ? "asked" : probed[0] && "found",
    overridden: facts.overridden,
  });
}

/** Step 12 is not step 1-2, so a step's anchor has no other spelling. */
function loosely(anchor: string): string {
  return /^step[\d-]+$/.test(anchor) ? anchor : looseAnchor(anchor) || anchor;
}

const spellingsIn = onceEach(
  ({ anchors }: OutlineSummary) => new Map([...firstByKey(anchors, loosely), ...firstByKey(anchors, String)]),
);

/** The anchor in a page that `fragment` means. Wikis and Markdown spell the same heading differently. */
export function findAnchor(summary: OutlineSummary, fragment: string): string | undefined {
  return spellingsIn(summary).get(fragment) ?? spellingsIn(summary).get(loosely(fragment));
}
