import { fix } from "../../document/fixes.js";
import { tidyCode, trimBlankLines } from "../../document/indentation.js";
import { element, oneLine, plainText, text } from "../../document/nodes.js";
import type { Node } from "../../document/tree.js";
import { openingPrompt } from "../../shell/lines.js";
import { fromElement } from "../html/from-element.js";
import { parseSteps } from "../page-steps.js";
import { COMMAND_OPTIONS, parseAtLeast, parseCommandOptions, parseSought } from "../work-options.js";
import { type Fragment, fragmentAt, textOf, trimmed } from "./fragments.js";
import { decodeEntities } from "./html-tags.js";
import type { TemplateUse } from "./template-arguments.js";
import type { SetAside } from "./wiki-page.js";

interface BuiltInCall extends TemplateUse {
  prose(): Node[];
  code: string;
  content: Fragment[];
  option(name: string): string | undefined;
}

function plainOf({ page, position }: TemplateUse, fragments: Fragment[]): string {
  return decodeEntities(page.release(textOf(fragments), position));
}

function builtIn(options: string[], make: (call: BuiltInCall) => Node[]): (use: TemplateUse) => SetAside {
  return (use) => {
    const { page, position } = use;
    // Commands are full of "=" and "|". Whatever is not an option is the text, just as it was written.
    const isOption = (key: string): boolean => options.includes(key) && use.arguments.length > 1;
    const content = use.arguments
      .filter(({ key }) => !isOption(key))
      .flatMap(({ key, value, whole }, index) => [
        ...(index > 0 ? [fragmentAt("|", position)] : []),
        ...(key === "1" ? value() : whole()),
      ]);
    const code = tidyCode(plainOf(use, content)).trimEnd();
    const option = (name: string): string | undefined => {
      const given = use.arguments.findLast(({ key }) => key === name && isOption(key));
      return given && plainOf(use, given.value());
    };
    const prose = (): Node[] => page.blocks(trimmed(content), position);
    return { text: code, pieces: () => make({ ...use, code, content, option, prose }) };
  };
}

function command({ code, option, position }: BuiltInCall): Node[] {
  return [{ type: "command", program: "shell", text: code, position, ...parseCommandOptions(option, position) }];
}

function result({ code, option, position }: BuiltInCall): Node[] {
  const atLeast = parseAtLeast(option("at_least"), position);
  return [{ type: "result", expected: [{ parts: [code] }], atLeast, position }];
}

/** `{{if_you_see|the error|the fix}}` */
function ifYouSee(use: TemplateUse): SetAside {
  const [error, ...rest] = use.arguments;
  const words = plainOf(use, (error?.key === "1" ? error.value() : error?.whole()) ?? []);
  const symptom = parseSought("if_you_see", words.trim(), use.position);
  const withBody = builtIn([], ({ prose }) => [fix(symptom, prose(), use.position)]);
  return withBody({ ...use, arguments: rest.map((one) => (one.key === "2" ? { ...one, key: "1" } : one)) });
}

/** Wikitext on one line of its own, where a `#` or a `*` in front would otherwise start a list. */
function inline({ page, position }: TemplateUse, fragments: Fragment[]): Node[] {
  return page.inline([page.hold({ text: "", pieces: () => [text("", position)] }, position), ...fragments], position);
}

function inlineCode(call: BuiltInCall): Node[] {
  return [element("code", inline(call, trimmed(call.content)), call.position)];
}

/** As an indented block: emphasis and links work, and the spacing stays. */
function preformatted(use: TemplateUse, fragments: Fragment[]): Node {
  const { position } = use;
  const lines = textOf(fragments).replace(/^\n+/, "").trimEnd().split("\n");
  const children = lines.flatMap((line, index) => {
    const nodes = line.trim() ? inline(use, [fragmentAt(line, position)]) : [];
    return index === 0 ? nodes : [text("\n", position), ...nodes];
  });
  return fromElement("pre", {}, children, position);
}

/** ArchWiki's `{{hc|head|output}}`: a command and what it prints, or a file's name and its text. */
function headedCode(use: TemplateUse): SetAside {
  const argument = (...keys: string[]): Fragment[] =>
    use.arguments.findLast(({ key }) => keys.includes(key))?.value() ?? [];
  const rest = use.arguments
    .slice(1)
    .flatMap(({ whole }, index) => [fragmentAt(index > 0 ? "|" : "", use.position), ...whole()]);
  const output = argument("2", "output");
  const pieces = (): Node[] => {
    const head = plainText([preformatted(use, argument("1", "head"))]).trim();
    const body = trimBlankLines(plainText([preformatted(use, output.length > 0 ? output : rest)]));
    const { position } = use;
    if (!openingPrompt(head)) return [{ type: "code", text: body, caption: head, position }];
    return [
      { type: "code", text: head, position },
      { type: "code", text: body, language: "output", position },
    ];
  };
  return { text: textOf(output), pieces };
}

function steps({ code, page, position }: BuiltInCall): Node[] {
  page.context.facts.steps = parseSteps(code, position, page.context.diagnostics);
  return [];
}

/** The first six give the same nodes as the StepFile directives. */
export const BUILT_IN_TEMPLATES: Record<string, (use: TemplateUse) => SetAside> = {
  note: builtIn([], ({ prose }) => prose()),
  tip: builtIn(["title"], ({ prose, option, position }) => [
    { type: "callout", kind: "tip", title: oneLine(option("title") ?? "") || undefined, children: prose(), position },
  ]),
  warning: builtIn([], ({ prose, position }) => [{ type: "callout", kind: "important", children: prose(), position }]),
  console: builtIn(COMMAND_OPTIONS, command),
  result: builtIn(["at_least"], result),
  if_you_see: ifYouSee,
  steps: builtIn([], steps),
  ic: builtIn([], inlineCode),
  tt: builtIn([], inlineCode),
  bc: builtIn([], (call) => [preformatted(call, call.content)]),
  hc: headedCode,
};
