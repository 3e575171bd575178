// Doubts about a page's sections and blocks.

import { explain } from "../../authoring/outline.js";
import { groupedBy } from "../../document/lists.js";
import { isOption, walk } from "../../document/nodes.js";
import type { Node } from "../../document/tree.js";
import { toolNamed } from "../../knowledge/tools.js";
import { plainly, WORDS } from "../../knowledge/words.js";
import type { Page } from "../../project/model.js";
import { documentOf } from "../../project/page-reading.js";
import { setupOf } from "../checkup/setup.js";
import type { Correctable } from "./protocol.js";
import { allOf, quoted, type ReviewQuestion, reply, someOf } from "./question.js";
import { spotsIn } from "./spots.js";

interface DoubtRow {
  cost: ReviewQuestion["cost"];
  ask(title: string): string;
  /** What readers get now. */
  effect: string;
  /** By the value that each writes. */
  replies: Record<string, string>;
}

const ABOUT_BLOCK = (title: string): string => `What is the block that starts ${title}?`;
const BLOCKS = {
  command: "A command to type",
  result: "What a command prints",
  file: "Text for a file",
  code: "Only code to read",
};
const offWayRow = (now: string): DoubtRow => ({
  cost: now === "fallback" ? "hidden" : "smaller",
  ask: (title) => `Does every reader need to do ${title}?`,
  effect: "It has no tick",
  replies: { [now]: "No", step: "Yes" },
});

/** By what a doubtful heading or block is now. */
const DOUBTS: Record<string, DoubtRow> = {
  command: { cost: "misled", ask: ABOUT_BLOCK, effect: "Readers are told to run it", replies: BLOCKS },
  code: { cost: "falsely-ready", ask: ABOUT_BLOCK, effect: "No paste is checked against it", replies: BLOCKS },
  result: { cost: "smaller", ask: ABOUT_BLOCK, effect: "Pastes are checked against it", replies: BLOCKS },
  step: {
    cost: "tick",
    ask: (title) => `Is there anything to do in ${title}?`,
    effect: "It has a tick",
    replies: { step: "Yes", text: "No, it is only to read" },
  },
  text: {
    cost: "tick",
    ask: (title) => `Is there anything to do in ${title}?`,
    effect: "It has no tick",
    replies: { text: "No, it is only to read", step: "Yes" },
  },
  fallback: offWayRow("fallback"),
  reference: offWayRow("reference"),
};

const anchorOf = (node: Node): string | undefined =>
  node.type === "heading" ? node.attributes.id : "anchor" in node ? node.anchor : undefined;

/** Picking one hides the others, so these come first. Tabs and systems are the author's own markup. */
function choices(page: Page, spots: Map<Node, Correctable>): ReviewQuestion[] {
  const sets: Node[][] = [];
  walk(documentOf(page).children, (node) => {
    if (node.type === "alternatives") sets.push(node.children.filter(isOption));
  });
  return sets.flatMap((options) => {
    const own = options.flatMap((option) => spots.get(option) ?? []).filter(({ kind }) => kind === "heading");
    const doubtful = own.find(({ isDoubtful }) => isDoubtful);
    if (!doubtful || own.length < 2 || own.every(({ audience }) => audience)) return [];
    const places = own.map(({ place }) => place);
    return {
      cost: "hidden",
      text: `Do readers need ${allOf(own.map(({ title }) => quoted(title)))}, or one of them?`,
      now: "They pick one, and the others fold away.",
      page,
      anchor: options[0] && anchorOf(options[0]),
      replies: [
        reply("One of them", places, "option"),
        reply("All of them", places, "step"),
        reply("None: they are only to read", places, "text"),
      ],
    };
  });
}

/** A list of ways to install often has one that our words do not know, such as "Void Linux". */
function strayWays(page: Page, spots: Map<Node, Correctable>): ReviewQuestion[] {
  const headingSection = [...spots].flatMap(([node, spot]) =>
    node.type === "step" && node.heading?.level ? { node, spot } : [],
  );
  return [...groupedBy(headingSection, ({ node }) => node.heading?.level).values()].flatMap((row) =>
    row.flatMap(({ node, spot }, at): ReviewQuestion[] => {
      const sibling = [row[at - 1], row[at + 1]].find((one) => one?.spot.now === "option" && !one.spot.audience);
      if (
        !sibling ||
        spot.now !== "step" ||
        spot.title.split(" ").length > 2 ||
        WORDS.doing().test(plainly(spot.title))
      )
        return [];
      const text = `Is ${quoted(spot.title)} another way, beside ${quoted(sibling.spot.title)}?`;
      const replies = [reply("No, it is a step", spot.place, "step"), reply("Yes", spot.place, "option")];
      return [{ cost: "misled", text, now: "Every reader is told to do it.", page, anchor: node.anchor, replies }];
    }),
  );
}

/** "Elixir 1.17 or later" may say in prose alone that it must be installed. */
function toolsAsText(page: Page, spots: Map<Node, Correctable>): ReviewQuestion[] {
  const own = [...spots].filter(([node, { title }]) => {
    const isIdle = node.type === "heading" && /^(no-work|no-steps)$/.test(explain(node).rule ?? "");
    return isIdle && title.split(/[\s,()]+/).some((word) => toolNamed(word) && word !== "go");
  });
  const places = own.map(([, { place }]) => place);
  const question: ReviewQuestion = {
    cost: "falsely-ready",
    text: `Is there something to install in ${someOf(own.map(([, { title }]) => quoted(title)))}?`,
    now: "That has no tick, as it holds no command or download.",
    page,
    anchor: own[0] && anchorOf(own[0][0]),
    replies: [reply("No, it is only to read", places, "text"), reply("Yes", places, "step")],
  };
  return own.length > 0 ? [question] : [];
}

export function pageQuestions(page: Page): ReviewQuestion[] {
  const spots = spotsIn(page, documentOf(page).children);
  let anchor: string | undefined;
  let before: Correctable | undefined;
  const single = [...spots].flatMap(([node, spot]): ReviewQuestion[] => {
    const { now, isDoubtful, title, reason, place, audience } = spot;
    const followsCommand = before?.now === "command";
    [anchor, before] = [anchorOf(node) ?? anchor, spot];
    const { rule } = explain(node);
    const doubt = DOUBTS[now];
    // A prompt is sure enough, whatever the sentence says. Output needs a command before it.
    const isIdle = rule === "prompt" || (now === "code" && !followsCommand) || (spot.kind !== "block" && !!audience);
    if (!doubt || isIdle || !(isDoubtful || rule === "fallback")) return [];
    const replies = Object.entries(doubt.replies)
      .sort(([a], [b]) => Number(b === now) - Number(a === now))
      .map(([value, label]) => reply(label, place, value));
    return [
      {
        cost: doubt.cost,
        text: doubt.ask(quoted(title)),
        now: `${doubt.effect}, as ${reason}.`,
        page,
        anchor,
        replies,
      },
    ];
  });
  const isSetup = setupOf(page.guide).has(page);
  return [
    ...choices(page, spots),
    ...(isSetup ? [...strayWays(page, spots), ...toolsAsText(page, spots)] : []),
    ...single,
  ].map((one) => (isSetup || one.cost === "tick" ? one : { ...one, cost: "smaller" }));
}
