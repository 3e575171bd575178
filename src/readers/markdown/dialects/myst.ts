import { dedent } from "../../../document/indentation.js";
import type { Options } from "../../blocks/containers.js";
import { HAS_NO_ARGUMENT, readDirective, takeOptions } from "../../blocks/directives.js";
import { anchorNamed } from "../../blocks/nodes.js";
import { readRole } from "../../blocks/roles.js";
import { type Dialect, HIDDEN, type Mark, PRIVATE, spanning, spelled, spelledAsLine } from "../marks.js";

/** {doc}`install` */
const ROLE = /\{([A-Za-z][\w:+-]{0,50})\}(`{1,3})(?!`)([\s\S]{1,1000}?)\2(?!`)/y;
/** `(install)=` */
const LABEL = /\(([^()\n]{1,200})\)=(?=[ \t]*$)/my;
/** What parts a notebook's cells, and a card's head and foot from its body. */
const BREAK = /(?:\+\+\+|\^\^\^)(?: \{.*\})?(?=[ \t]*$)/my;

/** Options are `:name: value` lines, or YAML between two rules. */
function optionsIn(directive: string, lines: string[]): { options: Options; count: number } {
  const end = lines[0]?.trim() === "---" ? lines.findIndex((line, index) => index > 0 && line.trim() === "---") : -1;
  const yaml = lines
    .slice(1, Math.max(1, end))
    .map((line) => line.replace(/^(?=[\w-]+:)/, ":").replace(/: [|>]-?$/, ":"));
  const { options, count } = end === -1 ? takeOptions(directive, lines) : { ...takeOptions("", yaml), count: end + 1 };
  for (const name in options) options[name] = options[name]?.replace(/^(["'])([^"']*)\1$/, "$2") ?? "";
  return { options, count };
}

/** `content` starts on `line`. Authors indent it for tidiness. */
export function directiveMark(name: string, argument: string, content: string, line: number): Mark {
  const lines = dedent(content.trimEnd()).split("\n");
  const { options, count } = optionsIn(name, lines);
  const rest = dedent(lines.slice(count).join("\n"));
  const text =
    argument && HAS_NO_ARGUMENT.test(name)
      ? { argument: "", body: `${argument}\n\n${rest}`, line: Math.max(1, line + count - 2) }
      : { argument, body: rest, line: line + count };
  return { role: "nodes", read: (reader, position) => readDirective({ name, options, ...text, position, reader }) };
}

export const MYST: Dialect = {
  spellings: [
    spelled("{", ROLE, ({ 1: name = "", 3: text = "", index, input }) =>
      // In `${HOME}` the braces are a shell's.
      input[index - 1] === "$"
        ? undefined
        : { role: "nodes", isInline: true, read: ({ context }, position) => readRole(name, text, position, context) },
    ),
    spelledAsLine("(", LABEL, ([, label = ""]) => ({
      role: "nodes",
      read: (_, position) => [anchorNamed(label, position)],
    })),
    spelledAsLine("%", /%.*/y, (_, { traits }) => (traits.isMyst ? PRIVATE : undefined)),
    // A cell that is removed lasts until the next.
    {
      ...spanning("+", /\+\+\+ *\{.*remove[-_]cell.*\}/y, /\n(?=\+\+\+|```+\{code-cell)|\n?$/g, () => PRIVATE),
      isLine: true,
    },
    spelledAsLine("+^", BREAK, (_, { traits }) => (traits.isMyst ? HIDDEN : undefined)),
  ],
};
