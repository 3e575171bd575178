import { unlessFaulty } from "../../document/diagnostics.js";
import type { GuideFacts, Variables } from "../context.js";
import { readLiterals } from "../literals.js";
import { operandValue } from "./conditions.js";

/** `{{ name | filter }}`, `{% tag arguments %}`, Hugo's `{{< ref "a" >}}`, or MDX's `{name}` and `{props.name}`. */
const EXPRESSION =
  /\{\{-?([^{}\n]{1,300}?)-?\}\}|\{%-?\s*(\w+)\b((?:[^%{\n]|%(?!\})|\{(?!%)){0,2000}?)-?%\}|\{([A-Za-z_][\w.]{0,100})\}/;
const CODE_SPAN = /(`+)[^`\n][^\n]{0,500}?(?<!`)\1(?!`)/;
const IN_LINE = new RegExp(`${EXPRESSION.source}|(?<!\`)${CODE_SPAN.source.replace("\\1", "\\5")}`, "g");
const FENCE = /^[\s>]*(?:[-*+] |\d+[.)] )?\s*(`{3,}(?=[^`]*$)|~{3,})/;
const CAPTURE =
  /\{%-?\s*capture\s+([\w-]+)\s*-?%\}((?:[^{]|\{(?!%-?\s*(?:end)?capture\b))*)\{%-?\s*endcapture\s*-?%\}/g;
/** A tag, a blank line, or a line that starts a list, a heading, a quotation or a fence. */
const HAS_BLOCKS = /\{%|\n\s*\n|^\s*([-*>] |#+ |\d+\. |```|~~~)/m;
/** Filters that only say where a site stands, which links work out for themselves. */
const HARMLESS_FILTER = /^(relative_url|absolute_url|prepend:\s*site\.(base)?url|escape|markdownify|strip|safe|url)$/;

/** What themes call the way from a page up to its site's top. Our links from the root need none. */
const WAY_TO_ROOT = /^\s*(relative_root_path|root_path|page\.root|base_?(path|url))\s*$/;
/** MDX's `export const name = …`, as far as the next blank line. */
const EXPORTED = /^export const \w+ ?=.*(?:\n.+)*/gm;

/** Markdown that Liquid's `capture` holds, and that cannot be put into one line. It is read where it is shown. */
export class Captured {
  constructor(
    /** A variable that holds this and is never set again. */
    readonly name: string,
    readonly text: string,
    readonly line: number,
  ) {}
}

/** The plain values that an MDX page exports. */
function exportsOf(markdown: string): Map<string, unknown> {
  const outsideCode = markdown.includes("export const") ? markdown.replace(/^(`{3,}|~{3,})[\s\S]*?^\1/gm, "") : "";
  const statements = outsideCode.match(EXPORTED)?.slice(0, 100) ?? [];
  return new Map(statements.flatMap((text) => [...(unlessFaulty(() => readLiterals({ file: "", text }).named) ?? [])]));
}

/** `{{% param "a.b" %}}`, which Hugo fills in code too. */
const HUGO_PARAM = /^[<%]\s*param\s+"?([\w.-]+)"?\s*[>%]$/;

const ALWAYS_FILLED = /^[<%]\s*(?:param|meta|var)\s/;

/** The page's own comes before the site's. Hugo takes their names in any letter case. */
function hugoParam(path: string, { meta, param }: Variables): string | undefined {
  const within = (value: unknown, name: string): unknown =>
    Object.entries(Object(value)).find(([key]) => key.toLowerCase() === name)?.[1];
  const values = [within(meta, "params"), meta, param].map((top) => path.toLowerCase().split(".").reduce(within, top));
  return values.find((value) => typeof value === "string");
}

function textOf(expression: string, variables: Variables, isCode = false): string | undefined {
  const [, param] = HUGO_PARAM.exec(expression) ?? [];
  if (param) return hugoParam(param, variables);
  const hugoLink = /^<\s*(?:rel)?ref\s+"?([^"\s]+)"?\s*>$/.exec(expression);
  if (hugoLink) return hugoLink[1];
  const [, kind, name = ""] = /^<\s*(var|meta)\s+([\w.-]+)\s*>$/.exec(expression) ?? [];
  if (kind) return textOf(`${kind}.${name}`, variables);
  const [subject = "", ...filters] = expression.split("|").map((part) => part.trim());
  const held = operandValue(subject, variables);
  if (held instanceof Captured && !isCode) return `{% captured ${held.name} %}`;
  const value = held instanceof Captured ? held.text.trim() : held;
  const isPlain = filters.every((filter) => HARMLESS_FILTER.test(filter));
  // A bare text in braces is Vue's or a template lesson's, and no variable.
  const isVariable = filters.length > 0 || /^[A-Za-z$]/.test(subject);
  return typeof value === "string" && isPlain && isVariable ? value.replace(/\s*\n\s*/g, " ") : undefined;
}

/**
 * Fills in the variables that the guide defines, and honours `{% raw %}`. It comes before parsing, as it does in the
 * generators, because a variable can stand inside a link's address. Every line keeps its number.
 * Code is filled in only if its generator does so. What the text itself sets is added to `variables`.
 */
export function fillVariables(
  markdown: string,
  variables: Variables,
  { isTemplated, fillsCode = isTemplated }: Pick<GuideFacts, "isTemplated" | "fillsCode">,
): string {
  const exported = exportsOf(markdown);
  if (!/\{[{%pf]/.test(markdown) && exported.size === 0) return markdown;
  Object.assign(variables, Object.fromEntries(exported));
  let isRaw = false;
  let fence = "";

  /** An include is read later, when a variable that it is given may have been set again. */
  const lasting = (operand: string): string => {
    const value = operandValue(operand, variables);
    if (!isTemplated || !/^[a-z]/i.test(operand) || value === undefined) return operand;
    const name = `_${Object.keys(variables).length}`;
    variables[name] = value;
    return name;
  };

  const fill = (line: string, isCode: boolean): string =>
    line.replace(
      isCode ? new RegExp(EXPRESSION, "g") : IN_LINE,
      (written, expression, tag, rest, property, ticks, at) => {
        if (!isCode && ticks) return fill(written, true);
        if (isCode && !fillsCode && !ALWAYS_FILLED.test(expression?.trim() ?? "")) return written;
        if (tag === (isRaw ? "endraw" : "raw")) {
          isRaw = !isRaw;
          return "";
        }
        // As an entity, the brace shows but starts no tag.
        if (isRaw) return isCode ? written : `&#123;${written.slice(1)}`;
        if (expression !== undefined)
          return (
            textOf(expression.trim(), variables, isCode) ?? (!isCode && WAY_TO_ROOT.test(expression) ? "" : written)
          );
        if (property !== undefined) {
          const isOwn = !isCode && (/^(props|front[mM]atter)\./.test(property) || exported.has(property.split(".")[0]));
          const value = isOwn ? textOf(property, variables) : undefined;
          // An attribute's value needs its quotes.
          return value === undefined ? written : line[(at ?? 0) - 1] === "=" ? JSON.stringify(value) : value;
        }
        if (isCode) return written;
        if (tag === "link" || tag === "post_url") return `/${rest.trim().replace(/^\//, "")}`;
        if (tag?.startsWith("include")) return written.replace(/(?<==\s?)[\w.-]+/g, lasting);
        const [, name, value = ""] = (/^(set|assign)$/.test(tag) && /^\s*(\w+)\s*=(.*)$/.exec(rest)) || [];
        if (name) variables[name] = operandValue(value.trim(), variables);
        return written;
      },
    );

  const fillLine = (line: string, index: number, all: string[]): string => {
    const marks = FENCE.exec(line.slice(0, 200))?.[1] ?? "";
    const isIndented =
      /^( {4}|\t)/.test(line) && /^(\s*$| {4}|\t)/.test(all[index - 1] ?? "") && !/\]\(|^\s*[-*<]/.test(line);
    const isCode = fence !== "" || isIndented;
    if (fence) fence = marks.startsWith(fence) || /\{%-?\s*endhighlight/.test(line) ? "" : fence;
    else fence = marks || (/^\s*\{%-?\s*highlight [^{]*$/.test(line) ? "highlight" : "");
    return line.includes("{") ? fill(line, isCode) : line;
  };
  const fillText = (text: string): string => text.split("\n").map(fillLine).join("\n");

  let filled = "";
  let done = 0;
  let line = 1;
  for (const { 0: written, 1: name = "", 2: body = "", index } of isTemplated ? markdown.matchAll(CAPTURE) : []) {
    const before = fillText(markdown.slice(done, index));
    const isShown = isRaw || fence !== "";
    const text = fillText(isShown ? written : body);
    const after = isShown ? text : written.replace(/[^\n]+/g, "");
    line += before.split("\n").length - 1;
    if (!isShown) {
      const captured = new Captured(`_${Object.keys(variables).length}`, text, line);
      variables[captured.name] = captured;
      variables[name] = HAS_BLOCKS.test(text.trim()) ? captured : text.trim();
    }
    filled += before + after;
    line += after.split("\n").length - 1;
    done = index + written.length;
  }
  return filled + fillText(markdown.slice(done));
}
