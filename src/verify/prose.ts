import { oneLine } from "../document/nodes.js";
import { nameOf } from "../document/paths.js";
import { filesNamedIn } from "../outline/cues.js";

/** What the guide says around a task. Inline code has its backticks. */
export interface Said {
  /** The paragraphs since the task before it. */
  before: string[];
  /** The paragraph after it. */
  after?: string;
  /** The files that the reader was to make by hand since the task before it. */
  files: string[];
}

const NEW_TERMINAL =
  /\b(?:(?:open|start|launch)(?: up)? (?:a new|another|a fresh)|re-?(?:start|open|launch)(?: your| the)?) (?:terminal|shell|PowerShell)/i;
/** "the `a` folder", "directory `a/b`", "`a/`" */
const FOLDER = /(?:directory|folder) `([^`]+)`|`([^`]+)` (?:directory|folder)|`([^`]+)\/`/g;
const WARNS_OFF =
  /\bbad idea\b|\b(?:never|do not|don.t)(?: ever)? (?:run|type|do|try) (?:this|the following|something like)/i;
/** "Do not run this as root" still wants it run. */
const HAS_CONDITION = /\b(?:if|as|with|unless|until|before|yet|in|from|twice|again)\b/i;
const BY_HAND = /\bsave (?:it|this|the)\b|\b(?:create|make) a (?:\w+ )?file\b|\bin (?:your|the|a) (?:\w+ )?editor\b/i;
const MOST_FOLDERS_TRIED = 2;

/** Collects the words of a guide as it is read, for the tasks between them. */
export class Prose {
  private open = "";
  private before: string[] = [];
  private files: string[] = [];
  private latest: Said | undefined;
  private wantsNewTerminal = false;

  add(words: string): void {
    this.open += words;
  }

  /** For words that name a file as the reader's to write, such as the caption over its text. */
  showFiles(words: string): void {
    this.files.push(...filesNamedIn(words.replaceAll("`", " ")).map(nameOf));
  }

  endParagraph(): void {
    const paragraph = oneLine(this.open);
    this.open = "";
    if (paragraph === "") return;
    this.before.push(paragraph);
    for (const sentence of paragraph.split(/[.!] /)) if (BY_HAND.test(sentence)) this.showFiles(sentence);
    this.wantsNewTerminal ||= NEW_TERMINAL.test(paragraph);
    if (this.latest) this.latest.after ??= paragraph;
  }

  /** For the task that comes here. */
  take(): Said {
    this.latest = { before: this.before, files: this.files };
    this.files = [];
    this.before = [];
    return this.latest;
  }

  /** Whether a new terminal was asked for since the last call. */
  takeNewTerminal(): boolean {
    const { wantsNewTerminal } = this;
    this.wantsNewTerminal = false;
    return wantsNewTerminal;
  }
}

/** The folders that the words before a task name, the latest first. */
export function foldersNamed({ before }: Said): string[] {
  const names = Array.from(before.join("\n").matchAll(FOLDER), (match) => match.slice(1).join(""));
  const paths = names.map((name) => name.replace(/^[~.]\/|\/$/g, "")).filter((path) => /^\w[\w./ -]*$/.test(path));
  return [...new Set(paths.reverse())].slice(0, MOST_FOLDERS_TRIED);
}

/** Whether the paragraph before a block gives it as what not to do. */
export function warnsOff({ before }: Said): boolean {
  const sentences = before.at(-1)?.split(/[.!] /) ?? [];
  return sentences.slice(-2).some((sentence) => WARNS_OFF.test(sentence) && !HAS_CONDITION.test(sentence));
}
