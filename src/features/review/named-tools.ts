// Every known tool that a guide's set-up pages name at all. Most are not needed, so the review only offers them.
import { commandIn, isBlock, isElement, oneLine, ownText, plainText, walk } from "../../document/nodes.js";
import type { Node } from "../../document/tree.js";
import { hasRole, toolFrom, toolNamed, toolProviding } from "../../knowledge/tools.js";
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
    const phrases = Array.from({ length: Math.min(LONGEST_NAME, words.length - at) }, (_, more) =>
      words.slice(at, at + more + 1).join(" "),
    );
    const more = phrases.findLastIndex((phrase) => named(phrase));
    const tool = named(phrases[more] ?? "");
    // "Make sure" and "go on" name no tool, but "install Go" does.
    const isName = more > 0 || !hasRole(tool ?? "", "everyday_word") || (at > 0 && /^[A-Z]/.test(words[at] ?? ""));
    if (tool && isName) tools.push(tool);
    at += Math.max(0, more);
  }
  return tools;
}

function sentencesIn(node: Node): string[] {
  const inline = "children" in node ? node.children.filter((child) => !isBlock(child)) : [];
  const title = node.type === "step" || node.type === "section" ? ownText(node) : "";
  return oneLine(`${title} ${plainText(inline)}`).split(/(?<=[.!?]) |(?<=。)/);
}

/** By tool, the first command or link that installs it, or else the first sentence or command that names it. */
export function* namedTools(guide: Guide): Work<Map<string, Naming>> {
  const [namings, installs] = [new Map<string, Naming>(), new Map<string, Naming>()];
  const named = onceEachKey(toolNamed);
  for (const page of setupOf(guide)) {
    let anchor: string | undefined;
    let sentences: string[] = [];
    const note = (found: Map<string, Naming>, tool: string | undefined, sentence = ""): void => {
      const shown = sentence.length > LONGEST_SENTENCE ? `${sentence.slice(0, LONGEST_SENTENCE)}…` : sentence;
      if (tool && !found.has(tool)) found.set(tool, { sentence: shown, page, anchor });
    };
    const around = (node: Node): string | undefined =>
      sentences.find((one) => one.includes(oneLine(plainText([node]))));
    walk(documentOf(page).children, (node) => {
      anchor = node.type === "heading" ? node.attributes.id : ("anchor" in node && node.anchor) || anchor;
      if (isBlock(node)) sentences = sentencesIn(node);
      for (const sentence of isBlock(node) ? sentences : [])
        for (const tool of toolsInSentence(sentence, named)) note(namings, tool, sentence);
      if (isElement(node, "code")) note(namings, toolProviding(plainText([node]))?.name, around(node));
      if (node.type === "link") note(installs, toolFrom(node.target.value), around(node));
      const command = commandIn(node);
      if (!command) return;
      for (const { tool } of installsIn(command)) note(installs, tool, oneLine(command.text));
      for (const { program, typed } of callsOf(command)) note(namings, toolProviding(program)?.name, typed);
    });
    yield;
  }
  return new Map([...namings, ...installs]);
}
