// Commands that a guide gives only for those who met an error.

import type { Command, Node } from "../document/tree.js";
import { systemsMentioned } from "../machine/labels.js";
import { commandsOf } from "../shell/commands.js";
import { givesOtherWay, isForFailure, leadsIntoFix, showsFault } from "./prose.js";
import { type Scope, whenOf } from "./scope.js";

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
  private last: Scope | undefined;

  forget(): void {
    this.shown = "";
    this.last = undefined;
  }

  note(block: Node, lead: string): void {
    this.shown = showsFault(lead) ? errorShownBy(block).trim() : "";
  }

  /** Why not every reader runs a command, if the words before it say so. */
  aside(block: Command, lead: string, scope: Scope): Pick<Scope, "condition" | "repair"> | undefined {
    const { shown, last } = this;
    this.note(block, lead);
    this.last = scope;
    if (this.shown) return { condition: "fault" };
    const isInstead = /\binstead\b/i.test(lead);
    if (shown && (whenOf(scope) === "error" || lead === "" || leadsIntoFix(lead)))
      return { condition: "failure", repair: { symptom: { parts: [shown] }, isInstead } };
    const quoted = QUOTED_ERROR.exec(lead)?.[1];
    if (isForFailure(lead))
      return { condition: "failure", repair: { symptom: quoted ? { parts: [quoted] } : undefined, isInstead } };
    const isSiblingOfLast = last?.parts === scope.parts && last.audiences === scope.audiences;
    return isSiblingOfLast && givesOtherWay(lead)
      ? { condition: "otherwise", repair: { isInstead: true, systems: systemsMentioned(lead) } }
      : undefined;
  }
}
