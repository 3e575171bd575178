// What a page tells its reader to do, in order. Whatever runs or checks a guide reads this list, and not the tree.

import { fixesIn } from "../document/fixes.js";
import { BLOCK_TAGS } from "../document/html-names.js";
import { isOption, oneLine, wordsOf } from "../document/nodes.js";
import type { Position } from "../document/source.js";
import type {
  Code,
  Command,
  Heading,
  Link,
  Node,
  RecipeUse,
  Result,
  Section,
  Signpost,
  Step,
} from "../document/tree.js";
import { toolFrom } from "../knowledge/tools.js";
import { onceEach } from "../once.js";
import { commandsOf } from "../shell/commands.js";
import { isInstallerAddress, offersDownload } from "../shell/downloads.js";
import { mayAsk, questionIn } from "../shell/questions.js";
import { mayInstall } from "../tools/installs.js";
import { askedIn, onlyOffers, type Spoken, warnsOff } from "./prose.js";
import { RepairFinder } from "./repairs.js";
import { areExclusive, isOnTheWay, type Scope, scopeIn, scopeUnder } from "./scope.js";

interface Situated {
  scope: Scope;
  position: Position;
  /** The paragraph that leads into a block of code. */
  lead?: string;
}

export interface RunInstruction extends Situated {
  kind: "run";
  block: Command;
  results: Result[];
  /** The guide shows an error after it. */
  mayFail?: boolean;
  /** It may be there only to show what one could do. */
  isOffered?: boolean;
}

type Action =
  | Spoken
  | { kind: "write"; path: string; code: Code }
  | { kind: "download"; url: string }
  | { kind: "expect"; result: Result; of: RunInstruction[] };

/** These ask for no work, but say where a reader is, what they are shown and where they go. */
type Waymark =
  | { kind: "place"; part: Step | Section | Heading }
  | { kind: "read"; code: Code }
  | { kind: "choose"; options: Step[] }
  | { kind: "recipe"; recipe: RecipeUse }
  | { kind: "go"; signpost: Signpost };

export type Instruction = RunInstruction | ((Action | Waymark) & Situated);

/** Enough to judge by, and it keeps a page of thousands of commands quick. */
const NEARBY = 30;

class Lister {
  readonly list: Instruction[] = [];
  /** The commands that a result would belong to. There are several where each is for other readers. */
  private waiting: RunInstruction[] = [];
  private readonly repairs = new RepairFinder();
  private readonly inSentence: RunInstruction[] = [];
  private words = "";
  private wordsAt: Situated | undefined;
  private lastParagraph = "";
  private isAfterTitle = true;

  read(nodes: readonly Node[], around: Scope): void {
    const options = nodes.filter(isOption);
    let outer = around;
    for (const node of nodes) {
      const { position } = node;
      if (node.type === "text" || (node.type === "element" && (node.tag === "code" || node.command))) {
        this.words += node.type === "text" ? node.value : `\`${wordsOf(node)}\``;
        this.wordsAt ??= { scope: outer, position };
        if (node.type === "element" && node.command) this.take(node.command, { scope: outer, position });
        continue;
      }
      const isInline =
        node.type === "element" ? !BLOCK_TAGS.has(node.tag) : /^(link|image|templateCall)$/.test(node.type);
      if (!isInline) this.endParagraph();
      if (node.type === "heading" && node.decision) outer = scopeUnder(node.decision, around, outer);
      else if (node.type === "step" && !isOption(node) && node.heading?.decision) outer = around;
      if (node === options[0]) this.list.push({ kind: "choose", options, scope: outer, position });
      const scope = scopeIn(node, options, outer);
      this.take(node, { scope, position });
      this.isAfterTitle ||= node.type === "step" || node.type === "section";
      if ("children" in node && node.type !== "heading") this.read(node.children, scope);
      if (!isInline) this.endParagraph();
    }
  }

  private endParagraph(): void {
    const { wordsAt } = this;
    const paragraph = oneLine(this.words);
    Object.assign(this, { words: "", wordsAt: undefined });
    if (paragraph === "" || !wordsAt) return;
    this.lastParagraph = paragraph;
    // A command in a sentence may be one of two, or only name the one in the block below.
    for (const run of this.inSentence.splice(0))
      run.isOffered ||= paragraph.endsWith(":") || paragraph.includes(`\`${run.block.text}\` or \``);
    for (const asked of askedIn(paragraph, this.isAfterTitle)) this.list.push({ ...asked, ...wordsAt });
    this.isAfterTitle = false;
  }

  private take(node: Node, placed: Situated): void {
    const { list } = this;
    const own = (): RunInstruction[] =>
      this.waiting.filter(
        ({ scope }) => !areExclusive(scope, placed.scope) && isApart(scope) === isApart(placed.scope),
      );
    const isWritten = node.type === "code" && node.typeInto !== undefined;
    if (node.type === "command" || node.type === "step" || isWritten) {
      const ended = own();
      this.waiting = this.waiting.filter((run) => !ended.includes(run) && run.results.length === 0).slice(-NEARBY);
    }
    const lead = this.words === "" ? this.lastParagraph : "";
    if (node.type === "step" || node.type === "heading") this.repairs.forget();
    if (node.type === "code" || (node.type === "result" && !node.isInTranscript)) this.repairs.note(node, lead);
    if (/^(?:code|command|result|heading|step)$/.test(node.type)) this.lastParagraph = "";
    if (node.type === "command") this.run(node, { ...placed, lead });
    else if (node.type === "result") {
      for (const run of own()) run.results.push(node);
      list.push({ kind: "expect", result: node, of: own(), ...placed });
    } else if (isWritten) list.push({ kind: "write", path: node.typeInto ?? "", code: node, lead, ...placed });
    else if (node.type === "code") list.push({ kind: "read", code: node, lead, ...placed });
    else if (node.type === "link" && isDownload(node, this.words))
      list.push({ kind: "download", url: node.target.value, ...placed });
    else if (node.type === "callout" && node.kind === "error") for (const run of own()) run.mayFail = true;
    else if (node.type === "element" && node.recipe) list.push({ kind: "recipe", recipe: node.recipe, ...placed });
    else if (node.type === "signpost") list.push({ kind: "go", signpost: node, ...placed });
    else if (node.type === "step" || node.type === "section" || node.type === "heading")
      list.push({ kind: "place", part: node, ...placed });
  }

  private run(block: Command, { scope, position, lead = "" }: Situated): void {
    // A title's words do not overrule an author who marked a command, and none overrule one who said how to run it.
    const isOverruled = block.run
      ? !isApart(scope)
      : !block.isImplied && !scope.bySettings && /^(fallback|fix|reference)$/.test(scope.condition ?? "");
    const around = isOverruled ? undefined : scope.condition;
    const isInProse = !block.run && !block.isLiteral && this.words === "";
    const aside = isInProse ? this.repairs.aside(block, lead, scope) : undefined;
    const condition = around ?? aside?.condition ?? (isInProse && warnsOff(lead) ? "warned" : undefined);
    const own = { ...scope, condition, repair: condition && (scope.repair ?? aside?.repair) };
    const isOffered = !block.isLiteral && (scope.isInBox || onlyOffers(this.words || lead));
    const run: RunInstruction = { kind: "run", block, results: [], scope: own, position, isOffered };
    this.list.push(run);
    this.waiting.push(run);
    if (this.words !== "") this.inSentence.push(run);
  }
}

/** `before` is the paragraph so far, of which the last few words of the sentence count. */
function isDownload(link: Link, before: string): boolean {
  const url = link.target.value;
  const lead = before.slice(-30).replace(/^.*[.!?。] /s, "");
  return isInstallerAddress(url) || toolFrom(url) !== undefined || offersDownload(url, `${lead} ${wordsOf(link)}`);
}

/** The fix for a known error does not come between a command and its result. */
function isApart({ condition }: Scope): boolean {
  return condition === "known";
}

/** A block that only asks about tools is a look if the guide expects it to fail, or goes on to install one of them. */
function isLook(run: RunInstruction, earlier: RunInstruction[], later: RunInstruction[]): boolean {
  const { block, scope, results, mayFail } = run;
  const questions = (mayAsk(block.text) ? commandsOf(block) : []).map(({ text }) => questionIn(text));
  if (scope.condition || questions.length === 0 || questions.includes(undefined)) return false;
  const installs = (other: RunInstruction): boolean =>
    isOnTheWay(other.scope) &&
    !areExclusive(scope, other.scope) &&
    questions.some((one) => one && mayInstall(other.block, one));
  return !!mayFail || results.some(({ isError }) => isError) || (later.some(installs) && !earlier.some(installs));
}

export function runsAmong(instructions: readonly Instruction[]): RunInstruction[] {
  return instructions.filter((one) => one.kind === "run");
}

export const instructionsIn = onceEach((page: readonly Node[]): Instruction[] => {
  const lister = new Lister();
  lister.read(page, { parts: [], audiences: [], picks: [], fixes: fixesIn(page) });
  const runs = runsAmong(lister.list);
  for (const [at, run] of runs.entries())
    if (isLook(run, runs.slice(Math.max(0, at - NEARBY), at), runs.slice(at + 1, at + NEARBY)))
      run.scope.condition = "look";
  return lister.list;
});
