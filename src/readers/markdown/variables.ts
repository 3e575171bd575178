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
const CAPTURE = /\{%-?\s*capture\s+(\w+)\s*-?%\}((?:[^{]|\{(?!%))*)\{%-?\s*endcapture/g;
/** Filters that only say where a site stands, which links work out for themselves. */
const HARMLESS_FILTER = /^(relative_url|absolute_url|prepend:\s*site\.(base)?url|escape|markdownify|strip|safe|url)$/;

/** What themes call the way from a page up to its site's top. Our links from the root need none. */
const WAY_TO_ROOT = /^\s*(relative_root_path|root_path|page\.root|base_?(path|url))\s*$/;
/** MDX's `export const name = …`, as far as the next blank line. */
const EXPORTED = /^export const \w+ ?=.*(?:\n.+)*/gm;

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

function textOf(expression: string, variables: Variables): string | undefined {
  const [, param] = HUGO_PARAM.exec(expression) ?? [];
  if (param) return hugoParam(param, variables);
  const hugoLink = /^<\s*(?:rel)?ref\s+"?([^"\s]+)"?\s*>$/.exec(expression);
  if (hugoLink) return hugoLink[1];
  const [, kind, name = ""] = /^<\s*(var|meta)\s+([\w.-]+)\s*>$/.exec(expression) ?? [];
  if (kind) return textOf(`${kind}.${name}`, variables);
  const [subject = "", ...filters] = expression.split("|").map((part) => part.trim());
  const value = operandValue(subject, variables);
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
  for (const [, name = "", value = ""] of isTemplated ? markdown.matchAll(CAPTURE) : []) variables[name] = value.trim();
  let isRaw = false;
  let fence = "";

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
          return textOf(expression.trim(), variables) ?? (!isCode && WAY_TO_ROOT.test(expression) ? "" : written);
        if (property !== undefined) {
          const isOwn = !isCode && (/^(props|front[mM]atter)\./.test(property) || exported.has(property.split(".")[0]));
          const value = isOwn ? textOf(property, variables) : undefined;
          // An attribute's value needs its quotes.
          return value === undefined ? written : line[(at ?? 0) - 1] === "=" ? JSON.stringify(value) : value;
        }
        if (isCode) return written;
        if (tag === "link" || tag === "post_url") return `/${rest.trim().replace(/^\//, "")}`;
        const [, name, value = ""] = (/^(set|assign)$/.test(tag) && /^\s*(\w+)\s*=(.*)$/.exec(rest)) || [];
        if (name) variables[name] = operandValue(value.trim(), variables);
        return written;
      },
    );

  const lines = markdown.split("\n").map((line, index, all) => {
    const marks = FENCE.exec(line.slice(0, 200))?.[1] ?? "";
    const isIndented =
      /^( {4}|\t)/.test(line) && /^(\s*$| {4}|\t)/.test(all[index - 1] ?? "") && !/\]\(|^\s*[-*<]/.test(line);
    const isCode = fence !== "" || isIndented;
    if (fence) fence = marks.startsWith(fence) || /\{%-?\s*endhighlight/.test(line) ? "" : fence;
    else fence = marks || (/^\s*\{%-?\s*highlight [^{]*$/.test(line) ? "highlight" : "");
    return line.includes("{") ? fill(line, isCode) : line;
  });
  return lines.join("\n");
}
