// Every known tool that a guide's set-up pages name at all. Most are not needed, so the review only offers them.
import { commandIn, isBlock, oneLine, ownText, plainText, walk } from "../../document/nodes.js";
import type { Node } from "../../document/tree.js";
import { TOOLS, toolFrom, toolNamed, toolProviding } from "../../knowledge/tools.js";
import { onceEachKey } from "../../once.js";
import type { Guide, Page } from "../../project/model.js";
import { documentOf } from "../../project/page-reading.js";
import { callsOf } from "../../shell/commands.js";
import { installsIn } from "../../tools/installs.js";
import type { Work } from "../../work.js";
import { setupOf } from "../checkup/setup.js";

export interface Naming {
  sentence: string;
  page: Page;
  anchor?: string;
}

const LONGEST_NAME = 4;
const LONGEST_SENTENCE = 200;

/** The longest name wins, so "Docker Compose" is not Docker too. */
function toolsInSentence(sentence: string, named: typeof toolNamed): string[] {
  const words = sentence.match(/[\w+#]+(?:[.-][\w+#]+)*/g) ?? [];
  const tools: string[] = [];
  for (let at = 0; at < words.length; at++) {
    const phrases = Array.from({ length: LONGEST_NAME }, (_, more) => words.slice(at, at + more + 1).join(" "));
    const more = phrases.findLastIndex((phrase) => named(phrase));
    if (more !== -1) tools.push(named(phrases[more] ?? "") ?? "");
    at += Math.max(0, more);
  }
  return tools;
}

function sentencesIn(node: Node): string[] {
  const inline = isBlock(node) && "children" in node ? node.children.filter((child) => !isBlock(child)) : [];
  const title = node.type === "step" || node.type === "section" ? ownText(node) : "";
  return oneLine(`${title} ${plainText(inline)}`).split(/(?<=[.!?]) |(?<=。)/);
}

/** By tool, the first sentence or command that names it. */
export function* namedTools(guide: Guide): Work<Map<string, Naming>> {
  const found = new Map<string, Naming>();
  const named = onceEachKey(toolNamed);
  for (const page of setupOf(guide)) {
    let anchor: string | undefined;
    const note = (tool: string | undefined, sentence: string): void => {
      const shown = sentence.length > LONGEST_SENTENCE ? `${sentence.slice(0, LONGEST_SENTENCE)}…` : sentence;
      if (tool && TOOLS.has(tool) && !found.has(tool)) found.set(tool, { sentence: shown, page, anchor });
    };
    walk(documentOf(page).children, (node) => {
      anchor = node.type === "heading" ? node.attributes.id : ("anchor" in node && node.anchor) || anchor;
      for (const sentence of sentencesIn(node))
        for (const tool of toolsInSentence(sentence, named)) note(tool, sentence);
      if (node.type === "link") note(toolFrom(node.target.value), oneLine(plainText([node])));
      const command = commandIn(node);
      if (!command) return;
      for (const { tool } of installsIn(command)) note(tool, oneLine(command.text));
      for (const { program, typed } of callsOf(command)) note(toolProviding(program)?.name, typed);
    });
    yield;
  }
  return found;
}
