import { isElement, isOption, oneLine, ownText, plainText, walk } from "../document/nodes.js";
import type { Audience } from "../document/systems.js";
import { systemsIn } from "../document/systems.js";
import type {
  Alternatives,
  Callout,
  Code,
  Command,
  Details,
  Expectation,
  Result,
  Section,
  Step,
} from "../document/tree.js";
import { audienceName } from "../machine/names.js";
import { fill } from "../strings/fill.js";
import type { Strings } from "../strings/index.js";
import type { Wording } from "./context.js";

const LONGEST_OPENING = 48;

/** What stands for a name that its author left out: the step's own first words, command or file. */
function openingOf({ children }: Step, strings: Strings): string {
  let found = "";
  walk(children, (node) => {
    if (node.type === "command") found ||= node.text.trim().split("\n")[0] ?? "";
    else if (node.type === "code") found ||= node.typeInto ?? "";
    else if (node.type === "step" || node.type === "section") found ||= ownText(node);
    else if (node.type === "text" || node.type === "heading" || isElement(node, "p", "li"))
      found ||= oneLine(plainText([node])).split(/[.!?:](?: |$)|[。！？：]/)[0] ?? "";
    return !found && node.type !== "todo";
  });
  const letters = Array.from(found);
  const start = letters.slice(0, LONGEST_OPENING).join("");
  return letters.length > LONGEST_OPENING ? `${start.replace(/[,;]? \S*$/, "")}…` : found || strings.untitled_step;
}

/** A step's heading in its two parts, such as "Step 2:" and "Install Git". */
export function stepHeading(step: Step, { strings, numbering }: Wording): [string, string] {
  const { kind, name: given, numbers } = step;
  const isFromProse = step.heading ?? step.ruling;
  if (numbers.length === 0)
    return [
      "",
      given ||
        (kind === "choice" ? strings.choose_between : kind === "step" && step.ruling ? strings.untitled_step : ""),
    ];
  const number = (numbering ? numbering === "dotted" : isFromProse) ? numbers.join(".") : numbers.at(-1);
  const ofChoice = given ? fill(strings.choose, { name: given }) : strings.choose_between;
  const name = kind === "choice" ? ofChoice : given || (kind === "step" ? openingOf(step, strings) : "");
  return [fill(kind === "option" ? strings.option : strings.step, { number }) + (name && ":"), name];
}

export function stepTitle(step: Step, wording: Wording): string {
  return stepHeading(step, wording).join(" ").trim();
}

export function sectionTitle({ kind, title }: Section, strings: Strings): string {
  if (kind === "titled" || kind === "column") return title;
  return kind === "verify" ? fill(strings.verify, { name: title }).trim() : strings[kind];
}

/** What a box says before its own title. "Note" adds nothing to one. */
export function calloutLead({ kind, title, heading }: Callout, strings: Strings): string {
  return heading && kind === "note" ? "" : strings[`${kind}_box`] + (title ? ": " : "");
}

export function calloutTitle(callout: Callout, strings: Strings): string {
  return calloutLead(callout, strings) + (callout.title ?? "");
}

export function detailsSummary({ summary, kind, symptom }: Details, strings: Strings): string {
  if (symptom) return fill(strings.if_you_see, { error: summary });
  return summary || strings[kind ?? "details"];
}

/** Alternatives are tabs, unless they were sections, or some are for a system and so fold by themselves. */
export function areTabs({ children }: Alternatives): boolean {
  return (
    children.length > 1 &&
    children.every((node) => isOption(node) && !node.heading?.decision && !systemsIn(node.systems))
  );
}

export function commandCaption({ caption, program }: Command, strings: Strings): string {
  return caption ?? (program === "irb" ? strings.irb : strings.console);
}

/** The caption of a file to type in, with `{path}` still to fill. */
export function fileCaption({ write }: Code, strings: Strings): string {
  return write === "append" ? strings.append_to_file : strings.type_in_file;
}

export function systemsLabel(systems: Audience, strings: Strings): string {
  return fill(strings.for_systems, { systems: audienceName(systems) });
}

export function isFuzzy(expectation: Expectation): boolean {
  return "parts" in expectation && expectation.parts.length > 1;
}

export function isExample(expectation: Expectation): boolean {
  return "parts" in expectation && expectation.isExample === true;
}

/** A result's caption, and the texts to show under it. An example stands in for patterns. */
export function shownResult(
  { expected, example, isError, atLeast, typed }: Result,
  strings: Strings,
): { caption: string; texts: string[][] } {
  const literal = expected.flatMap((one) => ("parts" in one ? [one.parts] : []));
  if (example !== undefined) return { caption: strings.example_result, texts: [[example], ...literal] };
  const texts = expected.map((one) => ("parts" in one ? one.parts : [one.written]));
  if (typed) texts[0] = [`${typed}\n${texts[0]?.join("")}`];
  if (atLeast || expected.some(isExample))
    return { caption: isError ? strings.error_result : strings.example_result, texts };
  if (literal.length === 0) return { caption: strings.pattern_result, texts };
  return { caption: expected.some(isFuzzy) ? strings.fuzzy_result : strings.result, texts };
}
