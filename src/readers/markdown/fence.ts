import type { Token } from "markdown-it";
import { type Diagnostic, diagnosticOf, fail, warning } from "../../document/diagnostics.js";
import { tidyCode, trimBlankLines } from "../../document/indentation.js";
import type { Position } from "../../document/source.js";
import { nearMatches } from "../../document/suggest.js";
import type { Node } from "../../document/tree.js";
import { shellOfLanguage } from "../../shell/programs.js";
import { fencedCode } from "../code-block.js";
import { COMMAND_OPTIONS, type OptionNamed, parseAtLeast, parseCommandOptions, parseWrite } from "../work-options.js";
import type { Environment } from "./environment.js";
import { type FenceInfo, parseFenceInfo } from "./options.js";

/** What a fence is, if its info line has options of ours. */
function fromOptions(text: string, { language, caption, options }: FenceInfo, position: Position): Node | undefined {
  const option: OptionNamed = (name) =>
    /^(manual|checkup)$/.test(name) && options[name] === "" ? "true" : options[name];
  const write = parseWrite(option("write"), position);
  if (write) {
    const typeInto = option("file") ?? caption;
    if (!typeInto) fail("wrong-arguments", position, '"write" names no file.', 'Add title="path/to/file".');
    return { type: "code", text, language, typeInto, write, position };
  }
  const atLeast = parseAtLeast(option("at_least"), position);
  if (atLeast) return { type: "result", expected: [{ parts: [tidyCode(text)] }], atLeast, position };

  const program = shellOfLanguage(language);
  if (!program || !COMMAND_OPTIONS.some((name) => name in options)) return undefined;
  const own = parseCommandOptions(option, position);
  const isImplied = !own.run && fencedCode(text, language, position).type !== "command";
  return { type: "command", program, language, text, caption: caption ?? "", isImplied, position, ...own };
}

const OUR_OPTIONS = [...COMMAND_OPTIONS, "at_least", "write"];

/** Other tools have options too, so only one that is nearly ours is a slip. */
function checkSpelling({ options }: FenceInfo, position: Position): Diagnostic[] {
  return Object.entries(options).flatMap(([name, value]) => {
    const meant = nearMatches(name, OUR_OPTIONS).find((ours) => Math.abs(ours.length - name.length) < 3);
    if (!meant || OUR_OPTIONS.includes(name) || (value === "" && name.length < 5)) return [];
    return warning(
      "misspelt-option",
      position,
      `"${name}" is no option, so it does nothing.`,
      `Did you mean "${meant}"?`,
    );
  });
}

/** A heading, a sentence or a link, after a blank line. */
const PROSE = /\n\s*\n\s*(?:#{2,6} \S|(?:\d+\. |[-*] )?\p{Lu}\p{Ll}* [^\n]{10,}[.:]\s*$|[^\n]*\]\(\S+\))/mu;

/** Whether a fence was mistyped or never closed, so that the words after it are shown as code. */
function swallowsProse({ content, markup, map }: Token, language = ""): boolean {
  const isUnclosed = map !== null && content.split("\n").length === map[1] - map[0];
  // Too few backticks, other marks, a mark at the end of a line of code, or the start of the next block.
  const slip = new RegExp(`^\\s*(?:\`\`|'{3}|´´´|${markup}.*)\\s*$|[^\\s\`]${markup}\\s*$`, "m");
  return !/^(md|markdown|mdx|python|py)$/.test(language) && (isUnclosed || slip.test(content)) && PROSE.test(content);
}

/** An option that makes no sense to us may be another tool's, so it is only warned of. */
export function readFence(token: Token, position: Position, environment: Environment): Node {
  const text = trimBlankLines(token.content);
  const parsed = parseFenceInfo(token.info);
  if (swallowsProse(token, parsed.language)) {
    const message = "This block of code seems to run on into the words after it.";
    environment.warn?.(warning("open-fence", position, message, `End it with ${token.markup} on a line of its own.`));
  }
  for (const slip of checkSpelling(parsed, position)) environment.warn?.(slip);
  const plain = fencedCode(text, parsed.language, position, parsed.caption);
  try {
    return fromOptions(text, parsed, position) ?? plain;
  } catch (thrown) {
    environment.warn?.({ ...diagnosticOf(thrown), severity: "warning" });
    return plain;
  }
}
