// Commands that a guide gives only for those who met an error.

import type { Command, Node } from "../document/tree.js";
import { commandsOf } from "../shell/commands.js";
import { givesOtherWay, isForFailure, leadsIntoFix, showsFault } from "./prose.js";
import { type Standing, whenOf } from "./standing.js";

/** "If you see `command not found`, run" */
const QUOTED_ERROR =
  /\b(?:see|get|receive|says?|error|message)\W* (?:(?:an?|the|this|like) )*[`"“]([^`"”]+ [^`"”]+)[`"”]/i;

function errorShownBy(node: Node): string {
  if (node.type === "code") return node.text;
  if (node.type === "command") return commandsOf(node).at(-1)?.output ?? "";
  const [shown] = node.type === "result" ? node.expected : [];
  return shown && "parts" in shown ? shown.parts.join("") : "";
}

/** Is told of a page's blocks in order, each with the paragraph that leads into it. */
export class RepairFinder {
  /** The error that the last block showed. */
  private shown = "";
  /** Where the last command of this section stands. */
  private last: Standing | undefined;

  forget(): void {
    this.shown = "";
    this.last = undefined;
  }

  note(block: Node, lead: string): void {
    this.shown = showsFault(lead) ? errorShownBy(block).trim() : "";
  }

  /** Why not every reader runs a command, if the words before it say so. */
  aside(block: Command, lead: string, standing: Standing): Pick<Standing, "occasion" | "repair"> | undefined {
    const { shown, last } = this;
    this.note(block, lead);
    this.last = standing;
    if (this.shown) return { occasion: "fault" };
    const isInstead = /\binstead\b/i.test(lead);
    if (shown && (whenOf(standing) === "error" || lead === "" || leadsIntoFix(lead)))
      return { occasion: "failure", repair: { symptom: { parts: [shown] }, isInstead } };
    const quoted = QUOTED_ERROR.exec(lead)?.[1];
    if (isForFailure(lead))
      return { occasion: "failure", repair: { symptom: quoted ? { parts: [quoted] } : undefined, isInstead } };
    const isBesideLast = last?.parts === standing.parts && last.audiences === standing.audiences;
    return isBesideLast && givesOtherWay(lead) ? { occasion: "otherwise", repair: { isInstead: true } } : undefined;
  }
}
