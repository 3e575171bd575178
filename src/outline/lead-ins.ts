import { blocksAndRuns, element, isBlank, isElement, plainText, text, walk, wordsOf } from "../document/nodes.js";
import { labelHeading, sectionFor } from "../document/parts.js";
import type { Audience } from "../document/systems.js";
import type { Element, Heading, Node } from "../document/tree.js";
import type { Label } from "../machine/labels.js";
import { audiencesOf, readLabel, systemsMentioned } from "../machine/labels.js";
import { overlap } from "../machine/machine.js";
import type { Overrides } from "./hints.js";
import { namesMachines } from "./rules.js";

/** A paragraph that says whom the blocks after it are for. */
interface LeadIn {
  heading: Heading;
  label: Label;
  /** The rest of its paragraph. */
  rest: Node[];
  /** It stands out as a heading would. */
  isBold: boolean;
}

const LONGEST_SENTENCE = 100;
/** "On Windows, run:" */
const FIRST_CLAUSE = /^((?:on|in|for|if you)\b.*?),? (?:run|type|use|enter|execute|do|open|try|you|it|the|this)\b/i;

/** Cuts inline nodes after the words in bold that open them, or else after their first colon. */
function cutAtLabel(nodes: readonly Node[]): [label: Node[], rest: Node[]] | undefined {
  const [first, second, ...others] = nodes.filter((node, at) => at > 0 || !isBlank(node));
  if (isElement(first, "strong", "b", "em", "i")) {
    const after =
      second?.type === "text"
        ? [text(second.value.replace(/^\s*[:：.–—-]?\s*/, ""), second.position)]
        : second
          ? [second]
          : [];
    const rest = [...after, ...others];
    const isSetOff =
      /[:：.。]$/.test(wordsOf(first)) || (second?.type === "text" && /^\s*([:：.–—]|- )/.test(second.value));
    return isSetOff || rest.every(isBlank) ? [first.children, rest] : undefined;
  }
  const [label] = (first?.type === "text" && /^[^:：]{2,100}[:：](?=\s|$)/.exec(first.value)) || [];
  if (!label || first?.type !== "text") return undefined;
  return [
    [text(label, first.position)],
    [text(first.value.slice(label.length), first.position), ...(second ? [second] : []), ...others],
  ];
}

function leadInOf(inline: readonly Node[], overrides: Overrides): LeadIn | undefined {
  const [words, rest = []] = cutAtLabel(inline) ?? [];
  if (!words?.[0]) return undefined;
  const written = wordsOf({ children: words });
  const label = written.length > LONGEST_SENTENCE ? undefined : readLabel(FIRST_CLAUSE.exec(written)?.[1] ?? written);
  if (!label || (label.subject !== "" && !/^\W*(for|on)\b/i.test(written) && !/\bonly\b/i.test(written)))
    return undefined;
  // What also speaks of another system is for its readers too.
  const isForMore =
    label.kinds.length > 0 && systemsMentioned(plainText(inline)).some((system) => !overlap([system], label.kinds));
  const heading = labelHeading(words, words[0].position);
  return isForMore || overrides.audienceOf(heading) === null
    ? undefined
    : {
        heading,
        label,
        rest: rest.every(isBlank) ? [] : rest,
        isBold: isElement(
          inline.find((node) => !isBlank(node)),
          "strong",
          "b",
        ),
      };
}

function endsParts(node: Node | undefined): boolean {
  return node === undefined || node.type === "heading" || node.type === "signpost" || isElement(node, "hr");
}

/** With nothing to say where it ends, a part takes only the blocks that its own words lead to. */
function shortestEnd(nodes: readonly Node[], start: number, { rest }: LeadIn): number {
  if (rest.length > 0 && !/[:：]$/.test(wordsOf({ children: rest })) && nodes[start]?.type !== "command") return start;
  let end = rest.length === 0 && isElement(nodes[start], "p") ? start + 1 : start;
  if (!endsParts(nodes[end]) && !isElement(nodes[end], "p") && nodes[end]?.type !== "section") end++;
  while (nodes[end]?.type === "result") end++;
  return end;
}

function partOf({ heading, rest }: LeadIn, blocks: Node[], systems: Audience): Node {
  const part = sectionFor(
    heading,
    [...(rest.length > 0 ? [element("p", rest, heading.position)] : []), ...blocks],
    systems,
  );
  return { ...part, ruling: namesMachines("lead-in", systems) };
}

/** An item or a quotation such as "Windows: run the installer" is for that system as a whole. */
function markItem(item: Element, overrides: Overrides): void {
  const [first, ...others] = blocksAndRuns(item.children);
  const inline = Array.isArray(first) ? first : isElement(first, "p") ? first.children : [];
  const lead = leadInOf(inline, overrides);
  const [systems] = audiencesOf([lead?.label]);
  const isOwn = !systemsMentioned(systems ? plainText(item.children) : "").some(
    (system) => !overlap([system], systems),
  );
  if (lead && systems && isOwn && lead.rest.length + others.length > 0)
    item.children = [partOf(lead, others.flat(), systems)];
}

/** Makes a part of each item and quotation that opens with a lead-in. */
export function findMarkedItems(nodes: Node[], overrides: Overrides): void {
  walk(nodes, (node) => {
    if (isElement(node, "li", "blockquote")) markItem(node, overrides);
  });
}

/** Makes a part of what follows each lead-in, such as "**For Windows:**". */
export function findLeadIns(siblings: Node[], overrides: Overrides): Node[] {
  if (!siblings.some((node) => isElement(node, "p") && leadInOf(node.children, overrides))) return siblings;
  const nodes = siblings.filter((node) => !isBlank(node));
  const leads = nodes.map((node) => (isElement(node, "p") ? leadInOf(node.children, overrides) : undefined));
  const audiences = audiencesOf(leads.map((lead) => lead?.label));
  const made: Node[] = [];
  /** Whom the parts of the set in hand are for, and whether a rule ended the last. */
  let set: string[] = [];
  let isRuled = false;
  for (let at = 0; at < nodes.length; ) {
    const [lead, systems] = [leads[at], audiences[at]];
    const start = ++at;
    if (!lead || !systems) {
      made.push(nodes[start - 1] as Node);
      if (!isElement(nodes[start - 1], "hr")) set = [];
      continue;
    }
    let limit = start;
    while (!endsParts(nodes[limit]) && !audiences[limit]) limit++;
    const following = isElement(nodes[limit], "hr") ? limit + 1 : limit;
    const isNew = (audience: Audience): boolean => !audience.some((kind) => set.includes(kind));
    set = isNew(systems) ? [...set, ...systems] : systems;
    const isAlike = (lead.rest.length === 0) === (leads[following]?.rest.length === 0);
    const hasRival = isAlike && (lead.rest.length === 0 || lead.isBold) && isNew(audiences[following] ?? set);
    const endsAtRule: boolean = isElement(nodes[limit], "hr") && (hasRival || isRuled);
    at = hasRival || endsAtRule ? limit : Math.min(limit, shortestEnd(nodes, start, lead));
    isRuled = endsAtRule && hasRival;
    made.push(
      at === start && lead.rest.length === 0
        ? (nodes[start - 1] as Node)
        : partOf(lead, nodes.slice(start, at), systems),
    );
  }
  return made;
}
