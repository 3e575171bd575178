import { terminalBehaviour } from "../../shell/behaviour.js";
import { callsOf, commandsOf } from "../../shell/commands.js";
import { downloadsOf } from "../../shell/downloads.js";
import { holesIn } from "../../shell/holes.js";
import type { ShellLine, TypedText } from "../../shell/lines.js";
import { isTyped, openingPrompt, shellLines, typedText } from "../../shell/lines.js";
import type { Placeholder } from "../../shell/placeholders.js";
import { placeholdersIn } from "../../shell/placeholders.js";
import { PROGRAMS, programOfSession, shellOfLanguage } from "../../shell/programs.js";
import { fill } from "../../strings/fill.js";
import { commandCaption, fileCaption, isFuzzy, shownResult } from "../labels.js";
import { textAfterChange } from "./diffs.js";
import { drawingHtml } from "./drawings.js";
import { audienceAttributes, escapeText, startTag } from "./escape.js";
import { highlight } from "./highlight.js";
import type { HtmlRules } from "./output.js";
import { roomCopiesHtml } from "./room-copies.js";

/** Past this much code in one page, the rest is shown plain. */
const MOST_HIGHLIGHTED = 100_000;

/** `--global`, `a/b` */
const BREAKABLE_WORD = /(?<!\S)[^\s/?|-]*[/?|-]\S+/g;

function caption(html: string, badge = ""): string {
  return html || badge ? `<p class="sl-caption">${html}${badge}</p>` : "";
}

function hintHtml(words: string | false | undefined): string {
  return words ? `<p class="sl-hint">${escapeText(words)}</p>` : "";
}

/** A browser would break a line after a hyphen or a slash, and `--` at the end of one line reads as a word of its own. */
function wholeWords(typed: string): string {
  return escapeText(typed).replace(BREAKABLE_WORD, '<span class="sl-word">$&</span>');
}

function withBlanks(typed: string, blanks: Placeholder[], write = wholeWords): string {
  let html = "";
  let done = 0;
  for (const { start, text } of blanks) {
    html += `${write(typed.slice(done, start))}<mark class="sl-blank">${escapeText(text)}</mark>`;
    done = start + text.length;
  }
  return html + write(typed.slice(done));
}

function lineHtml({ kind, prompt, text: typed, comment, program }: ShellLine, blanks: Placeholder[]): string {
  const written = prompt && `<span class="sl-written">${escapeText(prompt)}</span>`;
  const remark = comment && `<span class="sl-comment">${escapeText(comment)}</span>`;
  const drawn = PROGRAMS[program].isShell ? "prompt" : "bare";
  const name = kind === "command" ? (prompt ? "typed" : drawn) : kind;
  return `<span class="sl-line sl-${name}">${written}${kind === "output" ? withBlanks(typed, blanks, escapeText) : withBlanks(typed, blanks)}${remark}</span>`;
}

/** What the copy button takes, where that is not simply the block's text. */
function toCopy({ text, program }: TypedText, lines = shellLines({ text, program })): string | undefined {
  const isAsWritten = lines.every(({ prompt, comment, kind }) => !prompt && !comment && kind !== "output");
  return isAsWritten ? undefined : typedText(lines);
}

export const CODE_RULES: HtmlRules<"code" | "command" | "result"> = {
  code(node, out) {
    const { text, language, typeInto } = node;
    const drawing = drawingHtml(node, out);
    if (drawing) return drawing;
    if (language === "output" && !node.caption)
      return `<pre class="sl-output" data-copy="" translate="no"><samp>${escapeText(text)}</samp></pre>\n`;
    // Only such a line could be taken for a terminal's.
    const warns = node.isForNotebook && /^[!%]/m.test(text);
    const own = node.caption ?? (warns ? out.context.strings.in_notebook : "");
    out.highlighted += language ? text.length : 0;
    const html = highlight(text, out.highlighted > MOST_HIGHLIGHTED ? undefined : language);
    const [before = "", after = ""] = fileCaption(node, out.context.strings).split("{path}").map(escapeText);
    const label = caption(
      typeInto === undefined ? escapeText(own) : `${before}<code>${escapeText(typeInto)}</code>${after}`,
    );
    const program = shellOfLanguage(language);
    const copied = program && openingPrompt(text, program) ? toCopy({ text, program }) : textAfterChange(node);
    // R and Python are often typed at their own consoles, with no prompt shown.
    const session = typeInto === undefined ? programOfSession(language) : undefined;
    const typedIn = session === "r" || session === "python" ? session : undefined;
    const pre = startTag("pre", { ...out.codeAttributes, "data-copy": copied, "data-program": typedIn });
    const code = startTag("code", { class: language && `language-${language}` });
    return `<div class="sl-code${typedIn ? " sl-console" : ""}">${label}${pre}${code}${html}</code></pre></div>\n`;
  },
  command(node, out) {
    const { strings } = out.context;
    const lines = shellLines(node);
    const hasHoles = holesIn(node.text).length > 0;
    const blanksIn = (line: ShellLine): Placeholder[] => {
      const holes = hasHoles ? holesIn(line.text) : [];
      return holes.length > 0 || !isTyped(line) ? holes : placeholdersIn(line, out.context.fields, node.toReplace);
    };
    const isSudo = node.text.includes("sudo") && commandsOf(node).some(({ rights }) => rights === "sudo");
    const typed = toCopy(node, lines);
    const { program } = lines.find(isTyped) ?? node;
    out.lastCommand = { text: typed ?? node.text, program };
    const start = startTag("div", {
      class: `sl-command sl-${node.program}${isSudo ? " sl-sudo" : ""}`,
      ...audienceAttributes(node.systems),
    });
    const words = escapeText(commandCaption(node, strings));
    // Folding takes the caption's words along, and leaves the badge that says whom it is for.
    const label = caption(
      words && node.systems ? `<span class="sl-body">${words}</span>` : words,
      out.systemsBadge(node.systems),
    );
    const content = node.markup?.some(({ type }) => type !== "text")
      ? out.write(node.markup)
      : lines.map((line) => lineHtml(line, blanksIn(line))).join("\n");
    const pre = `${startTag("pre", { translate: out.codeAttributes.translate, "data-copy": typed, "data-program": program === "shell" ? undefined : program })}<code>${content}</code></pre>`;
    // A recipe says so in its own words.
    const explains = isSudo && !out.isInRecipe && !(node.isImplied && out.hasExplainedSudo);
    const help = `<b>${escapeText(strings.sudo_question)}</b> ${escapeText(strings.sudo_answer)}`;
    out.hasExplainedSudo ||= explains;
    const habit = PROGRAMS[program].isShell && terminalBehaviour(callsOf(node), node.text);
    // PowerShell's `mkdir` lists what it made.
    const prints =
      lines.some(({ kind }) => kind === "output") || (program === "powershell" && /\bmkdir\b/.test(node.text));
    const isTrue = habit && !(habit === "prints_nothing" && prints);
    const hint = hintHtml(hasHoles ? strings.has_hole : isTrue && strings[habit]);
    const copies = out.context.copiesOf && roomCopiesHtml(callsOf(node).flatMap(downloadsOf), out);
    return `${start}${label}<div class="sl-body">${pre}${hint}${copies ? `<p>${copies}</p>` : ""}${explains ? `<p class="sl-hint sl-sudo-hint">${help}</p>` : ""}</div></div>\n`;
  },
  result(node, out) {
    const { strings } = out.context;
    const start = startTag("div", {
      class: node.isInTranscript ? "sl-result sl-unshown" : "sl-result",
      "data-expected": JSON.stringify(node.expected),
      "data-command": out.lastCommand.text.slice(0, 2000) || undefined,
      "data-program": out.lastCommand.program === "shell" ? undefined : out.lastCommand.program,
      "data-at-least": node.atLeast,
      "data-at-most": node.atMost,
      "data-example": node.example,
    });
    if (node.isInTranscript) return `${start}</div>\n`;
    const shown = shownResult(node, strings);
    const blocks = shown.texts.map((parts) => {
      const html = parts.map((part, at) =>
        at % 2 ? `<span class="sl-fuzzy">${escapeText(part)}</span>` : withBlanks(part, holesIn(part), escapeText),
      );
      return `${startTag("pre", out.codeAttributes)}<samp>${html.join("")}</samp></pre>`;
    });
    const advice = node.atLeast
      ? fill(strings.at_least, { version: node.atLeast })
      : node.expected.some(isFuzzy) && strings.fuzzy_hint;
    const hint = hintHtml(shown.texts.flat().some((part) => holesIn(part).length > 0) ? strings.has_hole : advice);
    return `${start}${caption(escapeText(shown.caption))}${blocks.join(caption(escapeText(strings.or)))}${hint}</div>\n`;
  },
};
