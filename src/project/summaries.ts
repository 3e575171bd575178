import type { Document } from "../document/document.js";
import { append } from "../document/lists.js";
import { innerLists, isElement, isOption, ownText, plainText, walk, wordsOf } from "../document/nodes.js";
import type { Position } from "../document/source.js";
import type { Audience } from "../document/systems.js";
import type { Attributes, Node, Target } from "../document/tree.js";
import { withUrls } from "../document/urls.js";
import { plainly } from "../knowledge/words.js";
import type { ForkOption } from "../machine/conditions.js";
import { namesMachine } from "../machine/labels.js";
import { shellOfLanguage } from "../shell/programs.js";
import { mayAsk } from "../shell/questions.js";
import { type LinkRole, type LinkSetting, ownWords, roleOfLink } from "./link-roles.js";

/** Something in a page that points somewhere else. */
export interface Reference extends Partial<Omit<LinkRole, "kind">> {
  target: Target;
  use: "link" | "image";
  position: Position;
  /** How it places its page in the contents. A `mention` is a link in prose, and does so only if nothing else does. */
  kind?: "next" | "child" | "mention";
  systems?: Audience;
  /** The option that it stands in, among all those of its choice. */
  option?: { own: ForkOption; choice: ForkOption[] };
  /** Set for a URL in an attribute such as `poster`, which `check` leaves alone. */
  isIncidental?: boolean;
  /** How many commands and blocks for a shell come after it in the page. */
  commandsAfter?: number;
}

/** What other pages must know of a page as it was read. These are kept when trees are not. */
export interface Summary extends Omit<Document, "children"> {
  references: Reference[];
  /** Set where it names a machine or may ask about a tool, so that every page of its guide needs its outline. */
  needsOutline: boolean;
  /** Whether most of its words are in a script that runs that way, whatever its guide's language. */
  isRightToLeft?: boolean;
  /** Whether it names its next page by a signpost. */
  hasNextStep: boolean;
  hasCommands: boolean;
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

function pointersOf(node: Node, setting: LinkSetting): Omit<Reference, "position">[] {
  const link = (target: Target, kind?: Reference["kind"]) => ({ target, use: "link" as const, kind });
  switch (node.type) {
    case "image":
      // A notebook's pictures are in their addresses, which would stay in memory.
      return node.target.value.startsWith("data:") ? [] : [{ target: node.target, use: "image" }];
    case "link":
      if (node.target.kind === "page") return [link(node.target, "child")];
      return [
        { ...link(node.target, "mention"), ...(!/^(#|https?:)/.test(node.target.value) && roleOfLink(node, setting)) },
      ];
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
  let needsOutline = false;
  let title = "";
  const visit = (nodes: readonly Node[], outer: Placement, setting: LinkSetting): void => {
    const choice: ForkOption[] = [];
    let lead = setting.block;
    for (const node of nodes) {
      if (node.type === "text") continue;
      if (node.type === "heading") title = plainly(wordsOf(node));
      const systems = "systems" in node ? node.systems : undefined;
      // A page that is only mentioned under a heading for one system is still for everyone.
      const isStated = !("heading" in node && node.heading);
      let around = isStated && systems ? { ...outer, systems } : outer;
      if (isStated && isOption(node)) {
        const own = { label: node.name.toLowerCase(), systems };
        choice.push(own);
        around = { ...around, option: { own, choice } };
      }
      for (const pointer of pointersOf(node, { ...setting, title }))
        found.push([{ ...pointer, ...around, position: node.position }, commands]);
      if (node.type === "command" || (node.type === "code" && shellOfLanguage(node.language))) commands++;
      const code = "text" in node ? node.text : isElement(node, "pre", "code", "tt") ? plainText(node.children) : "";
      needsOutline ||= !!systems || !!node.mark || (node.type === "command" && !!node.checkup) || mayAsk(code);
      const isWords = node.type === "heading" || isElement(node, "p", "li", "td", "div");
      const list = isElement(node, "ul", "ol") ? { lead: lead ? ownWords(lead).slice(-200) : "" } : setting.list;
      for (const inner of innerLists(node)) visit(inner, around, { block: isWords ? node : setting.block, list });
      if (isWords && !isElement(node, "li")) lead = node;
    }
  };
  visit(children, {}, {});
  const words = plainText(children);
  // A copy, as V8 would keep the page's whole text for the sake of the words cut from it.
  return structuredClone({
    facts,
    diagnostics,
    references: found.map(([reference, before]) => ({ ...reference, commandsAfter: commands - before })),
    needsOutline: needsOutline || namesMachine(words),
    isRightToLeft: (RIGHT_TO_LEFT.test(words) && runsRightToLeft(children)) || undefined,
    hasCommands: commands > 0,
    hasNextStep: children.some((node) => node.type === "signpost" && node.role === "next"),
  });
}
