import { isFix } from "../document/fixes.js";
import { isExercise, isOption } from "../document/nodes.js";
import type { Audience } from "../document/systems.js";
import type { Command, Node, Result, Step } from "../document/tree.js";
import { commandsOf } from "../shell/commands.js";
import { questionIn } from "../shell/questions.js";
import type { Probe } from "../tools/probe.js";
import type { Wanted } from "../verdict/result-match.js";

/** One of several ways, of which a reader takes one. */
export interface Fork {
  options: { label: string; systems?: Audience }[];
  own: number;
}

/** Where a command stands in its page, and so whom it is for. */
export interface Standing {
  /** The steps and options around it, the outermost first. */
  steps: Step[];
  audiences: Audience[];
  ways: Fork[];
  /** A reader may be ready without it. */
  isOptional?: boolean;
  /** It is for looking up, or is an exercise. */
  isAside?: boolean;
}

export interface PlacedCommand {
  command: Command;
  result?: Result;
  standing: Standing;
}

function standingIn(node: Node, siblings: readonly Node[], outer: Standing): Standing {
  const standing = { ...outer };
  if (isOption(node)) {
    const options = siblings.filter(isOption);
    const way = {
      options: options.map(({ name, systems }) => ({ label: name.toLowerCase(), systems })),
      own: options.indexOf(node),
    };
    standing.ways = [...outer.ways, way];
  } else if ("systems" in node && node.systems) standing.audiences = [...outer.audiences, node.systems];
  if (node.type === "step") standing.steps = [...outer.steps, node];
  standing.isOptional ||= node.type === "step" && node.isOptional;
  standing.isAside ||= isExercise(node);
  return standing;
}

/** A page's commands, but for those in its fixes. */
export function commandsIn(page: readonly Node[]): PlacedCommand[] {
  const found: PlacedCommand[] = [];
  let waiting: PlacedCommand[] = [];
  const visit = (nodes: readonly Node[], around: Standing): void => {
    let outer = around;
    for (const node of nodes) {
      if (node.type === "heading" || node.type === "step")
        outer = { ...around, isAside: around.isAside || (node.type === "heading" && !!node.decision?.beside) };
      if (node.type === "result") for (const one of waiting.splice(0)) one.result = node;
      else if (node.type === "command") {
        const placed = { command: node, standing: standingIn(node, nodes, outer) };
        // One result may follow the same command in each system's spelling.
        waiting = [...waiting.filter(({ command }) => command.systems && node.systems), placed];
        found.push(placed);
      } else if ("children" in node && !isFix(node)) {
        if (node.type === "step") waiting = [];
        visit(node.children, standingIn(node, nodes, outer));
      }
    }
  };
  visit(page, { steps: [], audiences: [], ways: [] });
  return found;
}

/** Why the check-up cannot run a command that its author asked for. */
export function refusalOf(command: Command): string | undefined {
  const own = commandsOf(command);
  if (own.some(({ rights }) => rights)) return "it needs an administrator's rights";
  return own.every(({ shell }) => /^(shell|powershell)$/.test(shell)) || own.every(({ text }) => questionIn(text))
    ? undefined
    : "it is not for bash, zsh or PowerShell";
}

function wantedOf({ expected, example, atLeast }: Result): Wanted {
  return { expected, example, atLeast };
}

/** Every shape of question has one of these, which is quicker to look for. */
const MAY_ASK = /version|-[vV]\b|which|where|[Cc]ommand|git config|xcode-select/;

/** What the check-up runs of one block. */
export function probesOf({ command, result: shown, standing }: PlacedCommand): Probe[] {
  const { checkup } = command;
  if (!checkup && (checkup === false || standing.isAside || !MAY_ASK.test(command.text))) return [];
  const own = commandsOf(command);
  // An error is what a reader sees before the install.
  const result = shown?.isError ? undefined : shown;
  const asking = own.flatMap((one) => {
    const question = /^(shell|fish|powershell|cmd)$/.test(one.shell) && questionIn(one.text);
    return question ? { ...one, ...question } : [];
  });
  if (checkup && asking.length < own.length) {
    const text = own
      .map((one) => one.text)
      .join("\n")
      .trim();
    const probe = { command: text, program: own[0]?.shell ?? "shell", tool: text.split("\n")[0] ?? "" };
    return refusalOf(command) ? [] : [{ ...probe, wanted: result && wantedOf(result) }];
  }
  const [expected] = result?.expected ?? [];
  const resultLines = expected && "parts" in expected ? expected.parts.join("").split("\n").filter(Boolean) : [];
  return asking.map(({ text, shell: program, asks, tool, output }, at): Probe => {
    const probe = { command: text.trim(), program, asks, tool };
    if (!result) return probe;
    const isOnlyAnswer =
      asking.length === 1 && (own.length === 1 || resultLines.length <= 1) && text === own.at(-1)?.text;
    if (isOnlyAnswer && !result.isInTranscript) return { ...probe, wanted: wantedOf(result) };
    const isPaired = asking.length === own.length && resultLines.length === own.length && !result.atLeast;
    const example = result.isInTranscript ? output.trim() : isPaired ? resultLines[at] : undefined;
    if (example) return { ...probe, wanted: { expected: [{ parts: [example], isExample: true }] } };
    return { ...probe, isUncompared: example === undefined };
  });
}
