import { anchorsIn, looseAnchor } from "../document/anchors.js";
import type { Document } from "../document/document.js";
import { append, firstByKey } from "../document/lists.js";
import { innerLists, isElement, isOption, ownText, walk } from "../document/nodes.js";
import type { Position } from "../document/source.js";
import type { Audience } from "../document/systems.js";
import type { Attributes, Node, Signpost, Target } from "../document/tree.js";
import { withUrls } from "../document/urls.js";
import { onceEach } from "../once.js";
import type { HeadingFacts } from "../outline/hints.js";
import { instructionsIn, runsAmong } from "../outline/instructions.js";
import { headingFacts } from "../outline/translations.js";
import { callsOf } from "../shell/commands.js";
import { mayBeProbed, probesOf } from "./probes.js";

/** Something in a page that points somewhere else. */
export interface Reference {
  target: Target;
  use: "link" | "image";
  position: Position;
  /** How it places its page in the contents. A `mention` is a link in prose, and does so only if nothing else does. */
  kind?: "next" | "child" | "mention";
  systems?: Audience;
  /** The option that it stands in, and the choice that the option is part of. Each is known by an object of its own. */
  option?: { own: object; choice: object };
  /** Set for a URL in an attribute such as `poster`, which `check` leaves alone. */
  isIncidental?: boolean;
  /** How many commands come after it in the page. */
  commandsAfter?: number;
}

/** What other pages must know of a page. These are kept when trees are not. */
export interface Summary extends Omit<Document, "children"> {
  references: Reference[];
  anchors: string[];
  /** How its steps and options nest, whatever their words. */
  shape: string;
  /** The kinds of machine that its parts are for, with `wsl` if it speaks well of that. */
  kinds: string[];
  headings: HeadingFacts[];
  /** Whether the check-up has anything to run from it, and whether its author asked for any of that. */
  probes?: "found" | "asked";
  /** Whether most of its words are in a script that runs that way, whatever its guide's language. */
  isRightToLeft?: boolean;
  /** The page that it names as its next, outside any step. */
  next?: Target;
}

type Placement = Pick<Reference, "systems" | "option">;

function urlsIn(attributes: Attributes): string[] {
  const urls: string[] = [];
  withUrls(attributes, (url) => {
    urls.push(url);
    return url;
  });
  return urls;
}

function pointersOf(node: Node): Pick<Reference, "target" | "use" | "kind" | "isIncidental">[] {
  const link = (target: Target, kind?: Reference["kind"]) => ({ target, use: "link" as const, kind });
  switch (node.type) {
    case "image":
      // A notebook's pictures are in their addresses, which would stay in memory.
      return node.target.value.startsWith("data:") ? [] : [{ target: node.target, use: "image" }];
    case "link":
      return [link(node.target, node.target.kind === "page" ? "child" : "mention")];
    case "signpost":
      return [link(node.target, node.role === "unlisted" ? undefined : node.role)];
    case "prerequisites":
      return node.targets.map((target) => link(target));
    case "siteCard":
      return [link({ kind: "page", value: `/${node.site}` })];
    case "element":
      return urlsIn(node.attributes).map((value) => ({
        ...link({ kind: "url", value }),
        isIncidental: value !== node.attributes.src,
      }));
    default:
      return [];
  }
}

function sendsToWsl(node: Node): boolean {
  if (node.type === "command")
    return node.text.includes("wsl") && callsOf(node).some(({ program }) => program === "wsl");
  if (node.type !== "text" || !/WSL|Subsystem for Linux/.test(node.value)) return false;
  return !/(\bnot|n't|\bno|without|never) [^.]{0,30}WSL|WSL[^.]{0,20}(\bnot|n't) /.test(node.value);
}

/** Hebrew, Arabic, Syriac and Thaana. */
const RIGHT_TO_LEFT = /[\u0590-\u07bf]/;

/** Names of tools are in Latin letters in any language, so a third of the words is enough. Code has no say. */
function runsRightToLeft(nodes: readonly Node[]): boolean {
  const words: string[] = [];
  walk(nodes, (node) => {
    if (node.type === "text" || node.type === "step") append(words, ownText(node).match(/\p{L}[\p{L}\p{M}]*/gu) ?? []);
    return !isElement(node, "code", "pre");
  });
  return words.filter((word) => RIGHT_TO_LEFT.test(word)).length * 3 > words.length;
}

export function summarized({ children, facts, diagnostics }: Document): Summary {
  const found: [reference: Reference, commandsBefore: number][] = [];
  let commands = 0;
  let shape = "";
  let hasRightToLeft = false;
  let mayProbe = false;
  const kinds = new Set<string>();
  const visit = (nodes: readonly Node[], outer: Placement): void => {
    const choice = {};
    for (const node of nodes) {
      if (sendsToWsl(node)) kinds.add("wsl");
      hasRightToLeft ||= (node.type === "text" || node.type === "step") && RIGHT_TO_LEFT.test(ownText(node));
      if (node.type === "text") continue;
      if ("systems" in node) for (const kind of node.systems ?? []) kinds.add(kind);
      // A page that is only mentioned under a heading for one system is still for everyone.
      const isStated = !("heading" in node && node.heading);
      let around = isStated && "systems" in node && node.systems ? { ...outer, systems: node.systems } : outer;
      if (isStated && isOption(node)) around = { ...around, option: { own: {}, choice } };
      for (const pointer of pointersOf(node))
        found.push([{ ...pointer, ...around, position: node.position }, commands]);
      if (node.type === "command") commands++;
      mayProbe ||= node.type === "command" && mayBeProbed(node);
      if (node.type === "step") shape += `${node.kind}(`;
      for (const inner of innerLists(node)) visit(inner, around);
      if (node.type === "step") shape += ")";
    }
  };
  visit(children, {});
  const references = found.map(([reference, before]) => ({ ...reference, commandsAfter: commands - before }));
  const next = children.find((node) => node.type === "signpost" && node.role === "next") as Signpost | undefined;
  const probed = (mayProbe ? runsAmong(instructionsIn(children)) : []).filter((run) => probesOf(run).length > 0);
  // A copy, as V8 would keep the page's whole text for the sake of the words cut from it.
  return structuredClone({
    facts,
    diagnostics,
    references,
    anchors: [...anchorsIn(children)],
    shape,
    kinds: [...kinds],
    headings: headingFacts(children),
    probes: probed.some(({ block }) => block.checkup) ? "asked" : probed[0] && "found",
    isRightToLeft: (hasRightToLeft && runsRightToLeft(children)) || undefined,
    next: next?.target,
  });
}

/** Step 12 is not step 1-2, so a step's anchor has no other spelling. */
function loosely(anchor: string): string {
  return /^step[\d-]+$/.test(anchor) ? anchor : looseAnchor(anchor) || anchor;
}

const spellingsIn = onceEach(
  ({ anchors }: Summary) => new Map([...firstByKey(anchors, loosely), ...firstByKey(anchors, String)]),
);

/** The anchor in a page that `fragment` means. Wikis and Markdown spell the same heading differently. */
export function findAnchor(summary: Summary, fragment: string): string | undefined {
  return spellingsIn(summary).get(fragment) ?? spellingsIn(summary).get(loosely(fragment));
}
