import type { PageFacts } from "../../document/document.js";
import { isElement, ownText, walk } from "../../document/nodes.js";
import type { Audience } from "../../document/systems.js";
import type { Command, Node, Section, Step } from "../../document/tree.js";
import { statedNames } from "../../machine/names.js";
import { openingPrompt } from "../../shell/lines.js";
import { PROGRAMS } from "../../shell/programs.js";
import { piecesOf } from "../../verdict/examples/lines.js";
import type { WriteContext } from "../context.js";
import { detailsSummary, isExample } from "../labels.js";
import { writeBlocks } from "../markdown/index.js";
import { spelledRunOptions, spelledSought } from "../spelled-options.js";
import { indent, spaced } from "../text/wrap.js";
import { callWithText, quoted } from "./ruby-strings.js";

function systemsOption(systems: Audience | undefined): string[] {
  const names = statedNames(systems);
  return names ? [`os: [${names.map((system) => `:${system}`).join(", ")}]`] : [];
}

function withBlock(head: string, statements: string[][]): string[] {
  return statements.length === 0 ? [head] : [`${head} do`, ...indent(spaced(statements), "  "), "end"];
}

function command({ text, program, caption, systems, manual, checkup, run }: Command): string[] {
  const { isShell } = PROGRAMS[program];
  const shell = isShell && program !== "shell" ? [`shell: :${program}`] : [];
  const forVerify = spelledRunOptions(run, quoted).map((pair) => pair.join(": "));
  const flags = [...(manual ? ["manual: true"] : []), ...(checkup === undefined ? [] : [`checkup: ${checkup}`])];
  const options = [...shell, ...systemsOption(systems), ...flags, ...forVerify].map((option) => `, ${option}`).join("");
  if (!isShell && !openingPrompt(text))
    return [
      ...(caption ? [`p ${quoted(caption)}`] : []),
      ...callWithText(`source_code ${quoted(program)},`, text, "CODE"),
    ];
  return callWithText(caption ? `console_with_message ${quoted(caption)},` : "console", text, "SHELL", options);
}

/** What may differ in an example is marked, as StepFile's results are exact. */
function result(output: string, isAnExample: boolean, atLeast?: string): string[] {
  const marked = (line: string): string =>
    piecesOf(line)
      .map(({ text, slot }) => (slot && !/^\d+$/.test(text) ? `{FUZZY}${text}{/FUZZY}` : text))
      .join("");
  const fuzzy = isAnExample && !output.includes("FUZZY}") ? output.split("\n").map(marked).join("\n") : output;
  return callWithText(
    fuzzy === output ? "result" : "fuzzy_result",
    fuzzy,
    "OUTPUT",
    atLeast && `, at_least: ${quoted(atLeast)}`,
  );
}

/** The directive for a node that has one. All else is written as Markdown. */
function directive(node: Node, context: WriteContext): string[] | undefined {
  switch (node.type) {
    case "element": {
      const given = Object.entries(node.recipe?.given ?? {}).map(([key, value]) => `, ${key}: ${quoted(value)}`);
      return node.recipe && [`recipe ${quoted(node.recipe.name)}${given.join("")}`];
    }
    case "code": {
      if (node.write)
        return callWithText(
          `type_in_file ${quoted(node.typeInto ?? "")},`,
          node.text,
          "CODE",
          `, write: :${node.write}`,
        );
      const caption = node.caption ? [`p ${quoted(node.caption)}`] : [];
      return [
        ...caption,
        ...callWithText(node.language ? `source_code ${quoted(node.language)},` : "source_code", node.text, "CODE"),
      ];
    }
    case "command":
      return node.markup ? undefined : command(node);
    case "result":
      if (node.isInTranscript) return [];
      return [
        ...(node.typed ? callWithText("source_code", node.typed, "CODE") : []),
        ...node.expected.flatMap((one) =>
          "parts" in one ? result(one.parts.join(""), isExample(one), node.atLeast) : [],
        ),
      ];
    case "step":
      return step(node.kind, node, context);
    case "section":
      if (node.systems && !node.heading)
        return withBlock(`message ${systemsOption(node.systems)}`, statements(node.children, context));
      return step(node.systems ? "option" : "section", node, context);
    case "alternatives":
      return withBlock("choice", statements(node.children, context));
    case "details":
      if (node.symptom)
        return withBlock(`if_you_see(${spelledSought(node.symptom, quoted)})`, statements(node.children, context));
      return withBlock(`details ${quoted(detailsSummary(node, context.strings))}`, statements(node.children, context));
    case "signpost":
      return [`next_step ${quoted(node.target.value)}`];
    case "callout":
      if (node.kind !== "tip" && node.kind !== "important") return undefined;
      return withBlock(
        node.title ? `${node.kind} ${quoted(node.title)}` : node.kind,
        statements(node.children, context),
      );
    default:
      return undefined;
  }
}

function statements(nodes: readonly Node[], context: WriteContext): string[][] {
  const written: string[][] = [];
  let prose: Node[] = [];
  const endProse = (): void => {
    const markdown = writeBlocks(prose, context);
    if (markdown) written.push(callWithText("message", markdown, "MARKDOWN"));
    prose = [];
  };
  for (const node of nodes) {
    const lines = directive(node, context);
    if (lines) {
      endProse();
      written.push(lines);
    } else prose.push(node);
  }
  endProse();
  return written;
}

function step(directiveName: string, node: Step | Section, context: WriteContext): string[] {
  const id = node.heading?.attributes.id;
  // A step's name is plain text, so what else the heading held goes at the top of the step.
  const extras: Node[] = [];
  walk(node.heading?.children ?? [], (inner) => {
    const isExtra = inner.type === "link" || inner.type === "image" || isElement(inner, "a");
    if (isExtra) extras.push(inner);
    return !isExtra;
  });
  const anchor = id && directiveName !== "section" ? [`anchor_name: ${quoted(id)}`] : [];
  const head = [`${directiveName} ${quoted(ownText(node))}`, ...anchor, ...systemsOption(node.systems)].join(", ");
  return withBlock(head, statements([...extras, ...node.children], context));
}

/** Writes what the Markdown and wiki readers give, with the steps that they found. */
export function writeStepFile(nodes: readonly Node[], facts: PageFacts, context: WriteContext): string {
  const stated = (["title", "description"] as const).flatMap((key) =>
    facts[key] ? `${key}: ${quoted(facts[key])}` : [],
  );
  const options = [...stated, ...systemsOption(facts.systems)];
  const page = options.length > 0 ? [[`page ${options.join(", ")}`]] : [];
  return `${spaced([...page, ...statements(nodes, context)]).join("\n")}\n`;
}
