// What helpers say mended an error. It has no names, so it can stay in the report.
import { oneLine } from "../../document/nodes.js";
import { LOGINS } from "../../knowledge/compiled/masks.js";
import { knownFailure } from "../../verdict/known-errors.js";
import { isCrash, isErrorLine } from "../../verdict/line-kinds.js";
import { withoutSecrets } from "../../verdict/secrets.js";
import { screenLines, squeeze } from "../../verdict/terminal-text.js";
import { quoted } from "../../writers/step/ruby-strings.js";
import { hashOf } from "./codes.js";
import { type GuideMap, inGuideOrder, pathIn } from "./guide-map.js";
import type { HelpRequest, ReportFix, StoredFix } from "./records.js";
import type { Transaction } from "./store-cache.js";

const GAP = "…";
const LONGEST_LINE = 200;

function withoutNames(line: string, names: readonly string[]): string {
  const words = names.flatMap((name) => name.match(/[\p{L}\p{N}]{2,}/gu) ?? []);
  const masked = withoutSecrets(line).replace(/(?<![\w.+-])(?!git@)[\w.+-]+@[a-z][\w.-]*|•+/gi, GAP);
  const anyWord = new RegExp(`(?<!\\p{L})(?:${words.join("|")})(?!\\p{L})`, "giu");
  return words.length > 0 ? masked.replace(anyWord, GAP) : masked;
}

/** The line that names the error, in what a learner sent. */
export function errorIn({ output, note }: Pick<HelpRequest, "output" | "note">, name: string): string | undefined {
  const text = `${output}\n${note}`;
  const lines = screenLines(text).map(squeeze).filter(Boolean);
  const errors = lines.filter(isErrorLine);
  // A traceback ends with its cause, where other programs start with it.
  const line = lines.find((one) => knownFailure(one)) ?? (errors.some(isCrash) ? errors.at(-1) : errors[0]);
  const names = [name, ...LOGINS.flatMap((place) => text.match(place) ?? [])];
  return line && withoutNames(line, names).slice(0, LONGEST_LINE).toWellFormed();
}

/** Versions, ports and names differ from one laptop to the next. */
export function keyOfError(error: string): string {
  return error.toLowerCase().replace(/^-?(?:ba|z)?sh: |[^\p{L}]/gu, "");
}

export function keepFix({ set }: Transaction, { step, error }: HelpRequest, name: string, given: string): void {
  const text = oneLine(withoutNames(given, [name]));
  if (text) set("fix", hashOf(`${step} ${keyOfError(error ?? "")} ${text}`), { step, error, text, at: Date.now() });
}

/** Backticks still mark a command. Nothing else in it may become a tag or close the block. */
const inMarkdown = (text: string): string =>
  text.replace(/(`[^`]+`)|[\\<{]|^:/g, (found, code) => code ?? `\\${found}`);
const inWikitext = (text: string): string => `<nowiki>${text.replaceAll("<", "&lt;")}</nowiki>`;

/** A page's own way to say `if-you-see`, with the longest part of the error that has no gap. */
function blockFor({ error = "", text }: StoredFix, file = ""): string | undefined {
  const parts = error.split(GAP).map((part) => part.replace(/^[^\p{L}\p{N}]+|[^\p{L}\p{N}]+$/gu, ""));
  const [words] = parts.sort((a, b) => b.length - a.length);
  if (!words) return undefined;
  if (file.endsWith(".step")) return `if_you_see ${quoted(words)} do\n  message ${quoted(inMarkdown(text))}\nend`;
  if (file.endsWith(".mw")) return `{{if_you_see|1=${inWikitext(words)}|2=${inWikitext(text)}}}`;
  return `::: if-you-see ${words}\n${inMarkdown(text)}\n:::`;
}

export function fixesByStep(fixes: readonly StoredFix[], map: GuideMap): ReportFix[] {
  const ordered = fixes.toSorted((a, b) => inGuideOrder(map.stopAt(a.step), map.stopAt(b.step)) || a.at - b.at);
  return ordered.map((fix) => {
    const { page, step } = map.stopAt(fix.step);
    return { page, step, error: fix.error, text: fix.text, block: blockFor(fix, map.pageAt(pathIn(fix.step))?.file) };
  });
}
