// Which blocks are the text of a file, and how much of it they show.

import { oneLine } from "../document/nodes.js";
import { nameOf } from "../document/paths.js";
import type { Code } from "../document/tree.js";
import { WORDS } from "../knowledge/words.js";
import { fileEditedBy } from "../shell/behaviour.js";
import { callsOf } from "../shell/commands.js";
import { BRANCH } from "./block-rules.js";
import { isPlain } from "./commands.js";
import { cueIn, filesNamedIn } from "./cues.js";
import { firstLineOf } from "./hints.js";
import type { Instruction, RunInstruction } from "./instructions.js";

/**
 * A `version` may be all of the file or a part: the words do not say. A `change` is one that they put into a file
 * that is there, and an `insertion` one for which they name no place. Only the file itself can settle these three.
 */
export type Portion = "whole" | "addition" | "fragment" | "version" | "change" | "insertion";

export interface ShownFile {
  path: string;
  text: string;
  portion: Portion;
}

interface FileEvidence {
  name: string;
  text: string;
  /** The last sentences before it, in lower case. */
  words: string;
}

/** `...`, `// ...`, `[...]`, `# existing code`, `// snip` */
const OMISSION =
  /^\W*(?:\.\.\.|…)|[=,{[(] *(?:\.\.\.|…) *(?:$|[#/\]})])|(?:#|\/\/|\/\*|<!--)\W*(?:snip|(?:\w+ ){0,2}(?:existing|omitted|unchanged)|rest of|other \w+\W*$)/im;
/** Each line of these stands by itself. */
const OF_LINES = /(?:shrc|profile|env|aliases|config\.fish|ignore|gitconfig|npmrc|requirements\.txt|^config|\.list)$/i;
const STARTS_SHELL = /(?:shrc|profile|zshenv|config\.fish)$/i;
const OF_PROSE = /\.(?:txt|md)$/;
/** Nothing can simply follow the end of these. */
const CLOSED = /\.(?:json|html|xml)$/;
const AT_END = /\bappend|\b(?:end|bottom) of\b|\bat the (?:end|bottom)\b/;
const ADDS = /\b(?:add(?:ing)?|insert|put|paste|include)\b/;

function isUnbalanced(text: string): boolean {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return count(/[{[]/g) !== count(/[}\]]/g);
}

/** The first row that holds decides. */
const PORTIONS: [Portion, (file: FileEvidence) => boolean][] = [
  ["fragment", ({ name, text }) => OMISSION.test(text) || (!OF_PROSE.test(name) && isUnbalanced(text))],
  ["fragment", ({ name, text }) => name.endsWith(".json") && !/^(?:\/\/.*\s+)*[{[]/.test(text)],
  ["addition", ({ name, words }) => STARTS_SHELL.test(name) && !/\b(?:change|replace|remove|find)\b/.test(words)],
  ["whole", ({ words }) => WORDS.wholeFile().test(words)],
  [
    "addition",
    ({ name, words }) => AT_END.test(words) && !CLOSED.test(name) && !/\b(?:of the \w+ (?!file)|inside)/.test(words),
  ],
  ["change", ({ words }) => WORDS.placeInFile().test(words)],
  ["addition", ({ name, words }) => OF_LINES.test(name) && ADDS.test(words)],
  ["change", ({ name, words }) => ADDS.test(words) && CLOSED.test(name)],
  ["insertion", ({ words }) => ADDS.test(words)],
];

/** `// src/index.js`, `# content of test_a.py`, `<!-- index.html -->` */
const NAMING_COMMENT = /^(?:#|\/\/|\/\*|<!--|--) *(?:(?:file(?:name)?:|contents? of|in) +)?(\S+?) *(?:\*\/|-->)?$/i;
/** `src/index.js`, `Filename: main.rs`, `a.js (new file):` */
const LABEL = /^(?:file(?: ?name)?: *|in )?`?([^\s`]+?)`?(?: \([^)]*\))?:?$/i;

const ONLY_EXTENSION = /^\.(?!env)\w{1,4}$/;
/** "It will now contain", "which generates" */
const IS_MADE = /\b(?:(?:will|has|have) (?:\w+ )?(?:contain|generate|create|produce)d?|generates|produces)\b[^.]*$/;
const LANGUAGES: Record<string, string> = {
  js: "javascript",
  ts: "typescript",
  py: "python",
  rb: "ruby",
  rs: "rust",
  sh: "bash",
  md: "markdown",
  yml: "yaml",
};

function mayBeTextOf(path: string, { language = "" }: Code): boolean {
  const extension = path.slice(path.lastIndexOf(".") + 1).replace(/^[cm](?=[jt]s$)/, "");
  return isPlain(language || undefined) || language === extension || language === LANGUAGES[extension];
}

function asFile(name: string | undefined): string | undefined {
  return name && filesNamedIn(name).length > 0 && !name.includes("://") && !ONLY_EXTENSION.test(name)
    ? name
    : undefined;
}

/** Markup before wording. A sentence may give only the name of a file whose path the markup has. */
function pathOf({ typeInto, caption = "", text }: Code, lead: string): string | undefined {
  const cue = cueIn(lead.replaceAll("`", ""));
  return (
    asFile(LABEL.exec(caption)?.[1]) ??
    asFile(LABEL.exec(lead)?.[1]) ??
    asFile(NAMING_COMMENT.exec(firstLineOf(text))?.[1]) ??
    (ONLY_EXTENSION.test(typeInto ?? "") ? undefined : typeInto) ??
    (cue.kind === "file" ? asFile(cue.file) : undefined)
  );
}

const ALL = "the whole file";

function shownFile(path: string, { text, language }: Code, lead: string): ShownFile {
  const name = nameOf(path);
  if (/^(?:diff|patch)/.test(language ?? "")) {
    const isNew = text.split("\n").every((line) => /^(?:\+|$)/.test(line));
    return isNew ? { path, text: text.replace(/^\+ ?/gm, ""), portion: "change" } : { path, text, portion: "fragment" };
  }
  const words = oneLine(lead).toLowerCase().replaceAll("`", "").split(/[.!] /).slice(-2).join(". ");
  const [portion = "version"] = PORTIONS.find(([, holds]) => holds({ name, text, words })) ?? [];
  // JSON has no comments, so one that names the file is no part of it.
  return { path, text: name.endsWith(".json") ? text.replace(/^\/\/.*\n/, "") : text, portion };
}

/** After `nano a.txt`, the output of `cat a.txt` is the file's text. */
function shownByCat({ block, results: [result] }: RunInstruction, edited: string | undefined): ShownFile | undefined {
  const calls = callsOf(block);
  const path = fileEditedBy(calls.at(-2)) ?? edited;
  const shown = result?.expected[0];
  const isAlone = calls.slice(0, -1).every(fileEditedBy);
  return path && isAlone && calls.at(-1)?.typed === `cat ${path}` && shown && "parts" in shown
    ? shownFile(path, { ...result, type: "code", text: shown.parts.join("") }, ALL)
    : undefined;
}

/** By the instruction at which each is to be written. */
export function filesShownIn(instructions: readonly Instruction[]): Map<Instruction, ShownFile> {
  const files = new Map<Instruction, ShownFile>();
  let edited: string | undefined;
  /** A block that names no file, and a file that a sentence asked for. Each may yet get the other. */
  let unnamed: (Instruction & { code: Code }) | undefined;
  let asked: string | undefined;
  for (const one of instructions) {
    if (one.kind === "run") {
      const file = shownByCat(one, edited);
      if (file) files.set(one, file);
      edited = fileEditedBy(callsOf(one.block).at(-1));
    }
    if (one.kind === "run" || one.kind === "place") [unnamed, asked] = [undefined, undefined];
    else if ((one.kind === "read" || one.kind === "write") && one.code) {
      const { code, lead = "" } = one;
      const own = pathOf(code, lead);
      const path = own ?? (asked && mayBeTextOf(asked, code) ? asked : undefined);
      const words = own ? lead : ALL;
      if (path && !IS_MADE.test(lead) && !BRANCH.test(code.text)) files.set(one, shownFile(path, code, words));
      [unnamed, asked] = [path ? undefined : one, undefined];
    } else if (one.kind === "write" && !one.code) {
      const isSaved = one.isAfterwards && unnamed && mayBeTextOf(one.path, unnamed.code);
      if (unnamed && isSaved) files.set(unnamed, shownFile(one.path, unnamed.code, ALL));
      [unnamed, asked] = [undefined, isSaved ? undefined : (asked ?? one.path)];
    }
  }
  return files;
}
