import { type Diagnostic, warning } from "../../document/diagnostics.js";
import type { Code, Command, Node, Program } from "../../document/tree.js";
import { instructionsIn } from "../../outline/instructions.js";
import { refusalOf } from "../../outline/questions.js";
import type { Field } from "../../shell/fields.js";
import { filledIn } from "../../shell/filling.js";
import { isTyped, shellLines, typedText } from "../../shell/lines.js";
import { placeholdersIn } from "../../shell/placeholders.js";
import { shellOfLanguage } from "../../shell/programs.js";
import { openAtEnd } from "../../shell/scanner.js";
import { type LineFinder, locateIn } from "./locate.js";

interface Fault {
  code: string;
  /** Finds it in what is typed. */
  pattern: RegExp;
  programs?: Program[];
  /** Set where it does no harm in a script. */
  isOnlyAtPrompt?: true;
  /** Whether it is a fault after these characters of the command. */
  countsAfter?(before: string): boolean;
  message(found: string): string;
  hint(found: string): string;
}

const RETYPE = (): string => "Retype it in a plain-text editor.";

function codePoint(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
}

/** What breaks when it is pasted. */
const FAULTS: Fault[] = [
  {
    code: "typographic-command",
    pattern: /[‘’‚“”„‐‑‒–—―−\u00a0]/g,
    message(found) {
      const kind = `a typographic ${/[‘’‚“”„]/.test(found) ? "quote" : "dash"} (${found})`;
      return `This command has ${found === "\u00a0" ? "a no-break space" : kind}, which a terminal does not understand.`;
    },
    hint: RETYPE,
  },
  {
    code: "invisible-character",
    // Joiners belong in emoji and in some scripts, but not beside ASCII.
    pattern: /(?![\u200c\u00a0 \u200d])[\p{Cf}\p{Z}]|(?<![^\0-~])(?:\u200c|\u200d)/gu,
    message: (found) => `This command has an invisible character (${codePoint(found)}), which is pasted with it.`,
    hint: RETYPE,
  },
  {
    code: "space-after-backslash",
    pattern: /(?<!\\)\\[ \t]+$/gm,
    programs: ["shell", "fish"],
    message: () => "There is a space after this line's closing \\, so the command ends here.",
    hint: () => "Remove the space.",
  },
  {
    code: "history-expansion",
    pattern: /(?<![\\$]|\$\{)![^\s=(]/g,
    programs: ["shell"],
    isOnlyAtPrompt: true,
    countsAfter: (before) => openAtEnd(before, "shell").at(-1) === '"',
    message: () => "At a prompt, ! in double quotes recalls history: zsh hangs on it, or runs something else.",
    hint: () => "Use single quotes around this text.",
  },
];

const LONGEST_CHECKED = 10_000;

function checkBlock(
  block: Command | Code,
  program: Program,
  fields: readonly Field[],
  lineAt: LineFinder,
): Diagnostic[] {
  const lines = shellLines({ text: block.text, program });
  const typed = filledIn(typedText(lines), fields, () => "value").slice(0, LONGEST_CHECKED);
  const typedInto = lines.find(isTyped)?.program ?? program;
  const faults = FAULTS.flatMap(({ code, pattern, programs, isOnlyAtPrompt, countsAfter, message, hint }) => {
    if (programs && !programs.includes(typedInto)) return [];
    if (isOnlyAtPrompt && block.type !== "command") return [];
    const found = [...typed.matchAll(pattern)].find(({ index }) => countsAfter?.(typed.slice(0, index)) ?? true)?.[0];
    const position = found && locateIn(block, found, lineAt);
    // A wiki adds no-break spaces of its own, and Copy takes them out again.
    if (!found || (!position && found === "\u00a0")) return [];
    return warning(code, position || block.position, message(found), hint(found));
  });
  const toReplace = block.type === "command" ? block.toReplace : undefined;
  const blank = lines.filter(isTyped).flatMap((line) => placeholdersIn(line, fields, toReplace))[0]?.text;
  if (!blank) return faults;
  const message = `Readers must replace ${blank} in this command, and many will paste it as it is.`;
  const hint = `Declare a field in site.yml: fields: {mine: {label: Your value, replaces: ${JSON.stringify(blank)}}}`;
  return [...faults, warning("placeholder", locateIn(block, blank, lineAt) || block.position, message, hint)];
}

export function checkCommands(nodes: readonly Node[], fields: readonly Field[], lineAt: LineFinder): Diagnostic[] {
  return instructionsIn(nodes).flatMap((one) => {
    if ("code" in one && one.code) {
      const program = shellOfLanguage(one.code.language);
      return program ? checkBlock(one.code, program, fields, lineAt) : [];
    }
    if (one.kind !== "run") return [];
    const refusal = one.block.checkup && refusalOf(one.block);
    const hint = 'Take "checkup" off it, or put it on a command that only reads.';
    const refused = refusal
      ? [warning("checkup-refused", one.position, `The check-up leaves this command out, as ${refusal}.`, hint)]
      : [];
    return [...refused, ...checkBlock(one.block, one.block.program, fields, lineAt)];
  });
}
