// What can be corrected, each with the entry of site.yml that would do it.

import { explain } from "../../authoring/outline.js";
import { groupedBy } from "../../document/lists.js";
import { isElement, isOption, ownText, plainText, walk, wordsOf } from "../../document/nodes.js";
import type { Audience } from "../../document/systems.js";
import type { Command, Heading, Node } from "../../document/tree.js";
import { audienceName, statedNames } from "../../machine/names.js";
import { blockKey, keyInTurn, keyOf, Overrides, WHOLE_PAGE } from "../../outline/hints.js";
import type { Guide, Page } from "../../project/model.js";
import { givenFor } from "../../project/page-index.js";
import { systemsOf } from "../../project/page-machines.js";
import { overridesOf } from "../../project/page-reading.js";
import { titleOf } from "../../project/pages.js";
import { isTyped, shellLines } from "../../shell/lines.js";
import { placeholdersIn } from "../../shell/placeholders.js";
import { stopOf } from "../way/stops.js";
import type { Correctable } from "./protocol.js";
import { placeIn } from "./settings-text.js";

function whom(systems: Audience | undefined): Pick<Correctable, "machines" | "audience"> {
  return { machines: statedNames(systems), audience: systems && audienceName(systems) };
}

export function spotOfPage(page: Page): Correctable {
  const { offWay, isOptional, ruling, forks = [] } = stopOf(page) ?? {};
  const isChoice = givenFor(page).includes("alternative") || ruling?.id === "one-of-a-list";
  return {
    kind: "page",
    title: titleOf(page),
    now: offWay ?? (isChoice && forks.length > 0 ? "alternative" : isOptional ? "optional" : "way"),
    reason: ruling?.reason ?? "it is for everyone",
    isDoubtful: ruling?.isDoubtful,
    place: placeIn(page.guide, "outline", WHOLE_PAGE, page.name),
    ...whom(systemsOf(page)),
  };
}

/** The fields that a command's placeholders could be. `<your-name>` would be "Your name". */
export function blanksIn(block: Command, guide: Guide): NonNullable<Correctable["blanks"]> {
  const found = shellLines(block)
    .filter(isTyped)
    .flatMap((line) => placeholdersIn(line, guide.fields, block.toReplace));
  return Array.from(new Set(found.map(({ text }) => text)), (text) => {
    const words = text.includes("@") ? ["your", "email"] : (text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["value"]);
    let key = words.join("_");
    while (guide.fields.some(({ name }) => name === key)) key += "_2";
    const label = words.join(" ").replace(/^./u, (letter) => letter.toUpperCase());
    return { ...placeIn(guide, "fields", key), text, label };
  });
}

export function headingOf(node: Node): Heading | undefined {
  if (node.type === "heading") return node.decision && node.decision.ruling.id !== "page-title" ? node : undefined;
  return node.type === "step" || node.type === "section" ? node.heading : undefined;
}

/** The text of a block that site.yml can name. A transcript's output is part of its command. */
function blockTextOf(node: Node): string | undefined {
  if (node.type === "result") return node.isInTranscript ? undefined : ownText(node);
  if (isElement(node, "pre")) return plainText(node.children);
  return node.type === "command" || node.type === "code" ? node.text : undefined;
}

function nowOf(node: Node): string {
  if (headingOf(node)?.decision?.ruling.id === "part") return "part";
  if (node.type === "step") return isOption(node) ? "option" : node.isOptional ? "optional" : "step";
  if (node.type === "heading") return node.decision?.beside ?? "text";
  if (node.type === "code" && node.typeInto !== undefined) return "file";
  return node.type === "section" ? "text" : node.type === "element" ? "code" : node.type;
}

/** The key that site.yml has for a heading or a block already. */
function keyInUse(page: Page, find: (overrides: Overrides) => unknown): string | undefined {
  const overrides = new Overrides(overridesOf(page));
  find(overrides);
  return [...overrides.used][0];
}

/** A StepFile says what its parts are, and slides have no outline. */
export function spotsIn(page: Page, nodes: readonly Node[]): Map<Node, Correctable> {
  const all: Node[] = [];
  if (!page.format.isExplicit && !page.format.isDeck)
    walk(nodes, (node) => {
      all.push(node);
      // A recipe has said what each of its parts is.
      return !(node.type === "element" && node.recipe);
    });
  const alike = groupedBy(all, (node) => {
    const heading = headingOf(node);
    const key = keyOf(heading ? wordsOf(heading) : blockKey(blockTextOf(node) ?? ""));
    return key ? `${heading ? "heading" : "block"} ${key}` : undefined;
  });
  const spotOf = (node: Node, isOnly: boolean): Correctable => {
    const [heading, text = ""] = [headingOf(node), blockTextOf(node)];
    const title = heading ? wordsOf(heading) : blockKey(text);
    const find = (overrides: Overrides): unknown => (heading ? overrides.ofHeading(heading) : overrides.ofBlock(text));
    const ofMany = heading ? heading.attributes.id && `#${heading.attributes.id}` : keyInTurn(title, node.turn ?? 1);
    const key = (!isOnly && ofMany) || keyInUse(page, find) || title;
    const { reason, doubtful } = explain(node);
    return {
      kind: !heading ? "block" : heading.level ? "heading" : "label",
      title,
      now: nowOf(node),
      reason,
      isDoubtful: doubtful,
      place: placeIn(page.guide, "outline", key, page.name),
      ...whom("systems" in node ? node.systems : undefined),
      blanks: node.type === "command" ? blanksIn(node, page.guide) : undefined,
    };
  };
  const spots = new Map(
    [...alike.values()].flatMap((same) => same.map((node) => [node, spotOf(node, same.length === 1)])),
  );
  return new Map(all.flatMap((node) => (spots.has(node) ? [[node, spots.get(node) as Correctable]] : [])));
}
