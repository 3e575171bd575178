import { commandIn, isOption, ownText, wordsOf } from "../document/nodes.js";
import { nameOf } from "../document/paths.js";
import type { Audience } from "../document/systems.js";
import type { Node, OffWay, Step } from "../document/tree.js";
import type { Machine } from "../machine/machine.js";
import { mayBeFor, openAmong } from "../machine/machine.js";
import { audienceName } from "../machine/names.js";
import { firstLineOf } from "../outline/hints.js";
import type { Instruction } from "../outline/instructions.js";
import { instructionsIn } from "../outline/instructions.js";
import { namesMachines } from "../outline/rules.js";
import { whenOf } from "../outline/scope.js";
import type { Guide, Page } from "../project/model.js";
import { systemsOf } from "../project/page-machines.js";
import { documentOf } from "../project/page-reading.js";
import { commandsOf } from "../shell/commands.js";
import { stepTitle } from "../writers/labels.js";

/** One thing that a page was taken to hold, as `steplist outline` shows it. */
export interface OutlineItem {
  kind: "step" | "option" | "part" | "text" | "command" | "result" | "file" | "code";
  /** A heading, or a block's first line: what `outline` in site.yml knows it by. */
  title: string;
  file: string;
  line: number;
  reason: string;
  /** The id of the rule that decided, unless the author marked it so. */
  rule?: string;
  doubtful?: true;
  anchor?: string;
  /** For a file's text, where it goes. */
  path?: string;
  systems?: Audience;
  optional?: boolean;
  /** Why it is on nobody's way. */
  beside?: OffWay;
  /** Whether the machine that was asked about does not see it. */
  folded?: boolean;
  children: OutlineItem[];
}

type Described = Pick<OutlineItem, "kind" | "title" | "anchor" | "path" | "optional" | "beside">;

function namesOfOptions(node: Step): string {
  const options = node.children.flatMap((inner) => (inner.type === "alternatives" ? inner.children : inner));
  return options.flatMap((one) => (isOption(one) ? one.name : [])).join(" | ");
}

function describe(node: Node, guide: Guide): Described | undefined {
  switch (node.type) {
    case "heading":
      return (
        node.decision && {
          kind: "text",
          title: wordsOf(node),
          anchor: node.attributes.id,
          beside: node.decision.beside,
        }
      );
    case "step": {
      const title = node.name || stepTitle(node, guide) || namesOfOptions(node);
      return { kind: isOption(node) ? "option" : "step", title, anchor: node.anchor, optional: node.isOptional };
    }
    case "section":
      return node.systems && { kind: "part", title: node.title, anchor: node.anchor };
    case "command":
      return { kind: "command", title: firstLineOf(node.text) };
    case "element":
      return node.command && describe(node.command, guide);
    case "result":
      return { kind: "result", title: firstLineOf(ownText({ ...node, isInTranscript: false })) };
    case "code":
      return {
        kind: node.typeInto === undefined ? "code" : "file",
        title: firstLineOf(node.text),
        path: node.typeInto,
      };
    default:
      return undefined;
  }
}

export function explain(node: Node): Pick<OutlineItem, "reason" | "rule" | "doubtful"> {
  const heading = node.type === "heading" ? node : "heading" in node ? node.heading : undefined;
  const byLabel = node.type === "section" && heading ? namesMachines("label", node.systems) : undefined;
  const ruling = heading?.decision?.ruling ?? (commandIn(node) ?? node).ruling ?? byLabel;
  const unruled = heading && isOption(node) ? "it is a tab" : "its author marked it so";
  return { reason: ruling?.reason ?? unruled, rule: ruling?.id, doubtful: ruling?.isDoubtful };
}

/** A page's steps, options, commands and results. Given a `machine`, what is not for it is marked as folded. */
export function outlineOf(page: Page, machine: Machine = {}): OutlineItem[] {
  const itemsIn = (nodes: readonly Node[], isFolded: boolean): OutlineItem[] => {
    const open = openAmong(nodes.filter(isOption), ({ systems }) => systems, machine);
    return nodes.flatMap((node) => {
      const systems = "systems" in node ? node.systems : undefined;
      const folded = isFolded || (isOption(node) ? !open.includes(node) : !mayBeFor(systems, machine));
      const children = "children" in node ? itemsIn(node.children, folded) : [];
      const own = describe(node, page.guide);
      if (!own) return children;
      const { file, line } = node.position;
      return { ...own, file, line, ...explain(node), systems, folded: folded || undefined, children };
    });
  };
  return itemsIn(documentOf(page).children, !mayBeFor(systemsOf(page), machine));
}

function detailsOf(one: Instruction): object | undefined {
  if (one.kind === "run")
    return { commands: commandsOf(one.block).map(({ text, shell, rights }) => ({ text, shell, rights })) };
  if (one.kind === "write") return { path: one.path, text: one.code?.text };
  if (one.kind === "download") return { url: one.url };
  return one.kind === "expect" ? { text: ownText({ ...one.result, isInTranscript: false }) } : undefined;
}

/** What a page tells its readers to run, write, download and expect: for whom each is, and when. */
export function instructionItems(page: Page): object[] {
  return instructionsIn(documentOf(page).children).flatMap((one) => {
    const { kind, position, scope } = one;
    const details = detailsOf(one);
    if (!details) return [];
    return {
      kind,
      file: position.file,
      line: position.line,
      ...details,
      step: scope.parts.findLast((part) => part.type === "step" && !isOption(part))?.anchor,
      machines: [systemsOf(page), ...scope.audiences, ...scope.picks.map(({ own }) => own.systems)].filter(Boolean),
      picks: scope.picks.map(({ own }) => own.name),
      when: whenOf(scope),
    };
  });
}

export interface OutlineRow {
  /** The line, with its file if the page includes that. */
  place: string;
  depth: number;
  what: string;
  reason: string;
}

const LONGEST_TITLE = 70;

/** The tree as rows to print. What is folded keeps only its own row, as in the page. */
export function outlineRows(items: readonly OutlineItem[], page: Page, depth = 0): OutlineRow[] {
  return items.flatMap(({ kind, title, file, line, reason, path, systems, optional, beside, folded, children }) => {
    const notes = [
      path,
      systems && `for ${audienceName(systems)}`,
      optional && "optional",
      beside,
      folded && "folded",
    ].filter(Boolean);
    const shown = title.length > LONGEST_TITLE ? `${title.slice(0, LONGEST_TITLE - 1)}…` : title;
    const what = `${kind}  ${shown}${notes.length > 0 ? `  [${notes.join("; ")}]` : ""}`;
    const row = { place: file === page.file ? String(line) : `${nameOf(file)}:${line}`, depth, what, reason };
    return [row, ...(folded ? [] : outlineRows(children, page, depth + 1))];
  });
}
