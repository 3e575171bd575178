import { nameOf } from "../document/paths.js";
import type { Code, Command, Element } from "../document/tree.js";
import { shellLines, typedText } from "../shell/lines.js";
import { shellOfLanguage } from "../shell/programs.js";
import { promptOf } from "../shell/prompts.js";
import { isCommandLine, isPlain, readsAsCommands, startsWithProgram } from "./commands.js";
import type { Cue } from "./cues.js";
import { firstLineOf } from "./hints.js";
import { ranked } from "./rules.js";

export type BlockKind = "command" | "result" | "file" | "code";

export interface BlockEvidence {
  node: Code | Command | Element;
  text: string;
  language?: string;
  caption?: string;
  /** It starts with a prompt that its language allows. */
  hasPrompt: boolean;
  /** What the sentence before it says. */
  cue: Cue;
  /** The command that it would be the result of. */
  last?: Command;
  /** The file that the words before it named last. */
  file(): string | undefined;
  /** Set where the last command opened an editor, and the words since lead into some text. */
  isForEditor: boolean;
}

/** `!pip install`, `%conda install`, `%%bash` */
function startsWithMagic(text: string): boolean {
  return /^%%[a-z]+(?:\s|$)/.test(text) || (/^[!%][a-z]/.test(text) && startsWithProgram(text.slice(1)));
}
/** A caption such as `~/.zshrc` or `bin/setup.sh`. */
const FILE_CAPTION = /^(?:\S*\.\w+|\S*\/\S+|\w+file)$/;
/** Files whose lines are commands, so that looking like one says nothing. */
const SCRIPT = /(rc|profile|env|\.sh|\.fish|\.ps1|\.bat|file|PROFILE)$/;
/** `├── src`, `|-- src` */
export const BRANCH = /^[\s│|]*(?:[├└]─|[|`]-- )/m;

export function isForNotebook({ node, text }: BlockEvidence): boolean {
  return (node.type === "code" && node.isForNotebook) || startsWithMagic(text);
}

function isForShell({ node, language }: BlockEvidence): boolean {
  return node.type === "command" || shellOfLanguage(language) !== undefined;
}

function isKnown(text: string): boolean {
  return startsWithProgram(text) && readsAsCommands(text);
}

function typedIn(text: string): string {
  return typedText(shellLines({ text, program: "shell" }));
}

/** "You should see" may show the command again, over its output. */
function repeatsLast({ cue, last, text }: BlockEvidence): boolean {
  const showsOutput = (): boolean => shellLines({ text, program: "shell" }).some(({ kind }) => kind === "output");
  return cue.kind === "result" && !!last && typedText(shellLines(last)) === typedIn(text) && showsOutput();
}

const byLanguage = ({ language }: BlockEvidence): string =>
  language ? `its language is ${language}` : "its author marked it as a command";

export const BLOCK_RULES = ranked<BlockEvidence, BlockKind>({
  markup: {
    notebook: { reason: "it is for a notebook", when: isForNotebook, leaves: ["code"] },
    // An editor prints nothing, whatever the fence calls it.
    "typed-into-editor": {
      reason: "the command before it opens this file in an editor",
      when: ({ isForEditor, hasPrompt, node }) => isForEditor && !hasPrompt && node.type !== "command",
      leaves: ["file"],
    },
    "output-language": {
      reason: byLanguage,
      when: ({ language = "" }) => /^(output|error)$/i.test(language),
      leaves: ["result"],
    },
    "stated-command": {
      reason: "its author marked it so",
      when: ({ node }) => node.type === "command" && (node.run || node.manual || node.checkup || node.systems),
      leaves: ["command"],
    },
    "stated-file": {
      reason: "its author marked it so",
      when: ({ node }) => node.type === "code" && node.typeInto !== undefined,
      leaves: ["file"],
    },
    "nothing-to-type": {
      reason: "it holds nothing to type",
      when: ({ node, text }) =>
        node.type !== "command" &&
        text.length < 200 &&
        (text === "" || (!!promptOf(text) && typedIn(text) === "" && !text.startsWith("#"))),
      leaves: ["code"],
    },
    "repeated-command": {
      reason: "it shows the last command again, with its output",
      when: (block) => block.hasPrompt && repeatsLast(block),
      leaves: ["result"],
    },
    prompt: { reason: "it starts with a prompt", when: ({ hasPrompt }) => hasPrompt, leaves: ["command"] },
    script: {
      reason: "it is the text of a file",
      when: ({ node, text, caption = "" }) =>
        node.type !== "command" && (text.startsWith("#!") || FILE_CAPTION.test(caption)),
      leaves: ["code", "file"],
    },
    "tree-of-files": {
      reason: "it is a tree of files",
      when: ({ text }) => BRANCH.test(text) && !startsWithProgram(text),
      leaves: ["code", "result"],
    },
    "shell-language": {
      reason: byLanguage,
      when: isForShell,
      // Authors put output in such blocks too.
      leaves: ["command", "file", "result", "code"],
    },
    "other-language": {
      reason: byLanguage,
      when: (block) => !isForShell(block) && !isPlain(block.language) && block.language !== "json",
      leaves: ["code", "file"],
    },
  },
  structure: {
    // In a block for a shell, this matters only against words that call it something else.
    "known-program": {
      reason: "it starts with a well-known program",
      when: (block) =>
        (isForShell(block) ? block.cue.kind && block.cue.kind !== "command" : isPlain(block.language)) &&
        isKnown(block.text),
      leaves: ["command", "file", "code"],
    },

    // `touch a.txt` does the making, and `npm install` is how one adds to package.json.
    "makes-the-file": {
      reason: "it makes the change that the sentence before it asks for",
      when(block) {
        const { cue, text, file } = block;
        if (cue.kind !== "file" || !(isForShell(block) || isKnown(text))) return false;
        const name = nameOf(file() ?? "");
        return (
          (name !== "" && firstLineOf(typedIn(text)).includes(name)) || (!SCRIPT.test(name) && startsWithProgram(text))
        );
      },
      leaves: ["command"],
    },
  },
  wording: {
    "said-to-write": {
      reason: "the sentence before it says to put it in a file",
      when: (block) =>
        block.cue.kind === "file" &&
        !block.caption &&
        block.node.type !== "element" &&
        (block.cue.file || isForShell(block) || isKnown(block.text)),
      leaves: ["file"],
    },
    "said-to-run": {
      reason: "the sentence before it says to run it",
      when: ({ cue, language, text }) => cue.kind === "command" && isPlain(language) && readsAsCommands(text),
      leaves: ["command"],
    },
    "said-to-be-a-fault": {
      reason: "the sentence before it speaks of a fault",
      when: ({ cue, text }) => cue.kind === "fault" && !isCommandLine(firstLineOf(text)),
      leaves: ["code"],
    },
    "said-to-be-output": {
      reason: "the sentence before it calls it output",
      when: ({ cue }) => cue.kind === "result" && cue.weight === "sure",
      leaves: ["result"],
    },

    // "This will print the version:" may also lead into the command that does so.
    "may-be-output": {
      isDoubtful: true,
      reason: "the sentence before it calls it output",
      when: (block) => block.cue.kind === "result" && (!isForShell(block) || (!block.cue.weight && block.last)),
      leaves: ["result"],
    },
  },
});

const STATED = ["notebook", "output-language", "stated-command", "stated-file", "script", "shell-language"];

/** The rules that are left where guessing is off. They go by a block's own info line or first characters. */
export const STATED_BLOCK_RULES = BLOCK_RULES.filter(({ id }) => STATED.includes(id));
