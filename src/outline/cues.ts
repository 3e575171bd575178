import { oneLine } from "../document/nodes.js";
import { FILE_EXTENSION } from "../knowledge/compiled/words.js";
import { plainly, WORDS } from "../knowledge/words.js";

/** What the sentence before a block says that it is. */
export interface Cue {
  kind?: "result" | "fault" | "command" | "file";
  /** "You should see" is sure. "Like this" is vague, as it is said of commands and files too. */
  weight?: "sure" | "vague";
  /** The file that its paragraph names last. */
  file?: string;
}

const FOLDERS = /(?:[\w~$%.{}:\\/-]*[\\/])?/.source;
const BASE_NAME = `(?:\\.[a-z][\\w.-]*\\w|[\\w.-]+\\.${FILE_EXTENSION}|(?:Docker|Gem|Make|Proc|Vagrant|Brew)file)`;
const FROM_HOME_OR_ETC = /(?<=^|\s)(?:~|\/etc)\/[\w./-]*\w|\$PROFILE/.source;
/** `~/.bashrc`, `.env`, `config/app.yml`, `Gemfile` */
const FILE_NAME = new RegExp(`(?<=^|[\\s("'“])${FOLDERS}${BASE_NAME}(?![\\w/-]|\\.\\w)|${FROM_HOME_OR_ETC}`, "g");
/** These are programs, though they are named like files. */
const PRODUCTS = /^(node|next|nuxt|vue|react|three|d3|express)\.js$|^\.net$/i;
const LIKE_THIS = /\b(like|similar to) (this|that|so|the following|below)\b/;
const LONGEST_SENTENCE = 400;

function lastAt(pattern: RegExp, text: string): number {
  // `matchAll` would copy the pattern, which is long.
  let last = -1;
  for (let found = pattern.exec(text); found; found = pattern.exec(text)) last = found.index;
  return last;
}

/** "Type the text below", "insert this line", "which contains the following" */
export function leadsIntoText(paragraph: string): boolean {
  const sentence =
    plainly(paragraph.slice(-LONGEST_SENTENCE))
      .split(/[.!?] /)
      .at(-1) ?? "";
  return (
    (lastAt(WORDS.writes(), sentence) !== -1 || /\b(text|lines?|file|editor)\b/.test(sentence)) &&
    !RUNS_IT.test(sentence)
  );
}

export function filesNamedIn(text: string): string[] {
  // Most sentences have none of these, which are quicker to look for.
  if (!/\.[a-z]|\/|\wfile|PROFILE/.test(text)) return [];
  return (text.slice(-LONGEST_SENTENCE).match(FILE_NAME) ?? []).filter((name) => !PRODUCTS.test(name));
}

/** "the output of this command", "after running it, you will see" */
const ONLY_MENTIONED = /\b(of|from|after|when|once) (\S+ ){0,3}$/;
/** "You should see it start when you type:" */
const ENDS_IN_TYPING = /\b(run|type|execute|enter)(n?ing)?( this| the following)?:$/;
/** "To print its version:" says what a command is for. */
const PURPOSE = /\b(to|can|that|and) $/;
const RUNS_IT = /\b(run(ning)?|execut(e|ing)|by typing|with the following commands?)\b/;
const AT_TERMINAL = /\b(terminal|command line|prompt|shell)\b(?! (config|profile|start|rc|init))/;
const SENTENCE_END = /(?<=[a-z)]{2}[.!?]) (?=[A-Z])|[。！]/;

/** Of several cues in the last sentence, the last is the one that leads into the block. */
export function cueIn(paragraph: string): Cue {
  const written = oneLine(paragraph.slice(-LONGEST_SENTENCE)).split(SENTENCE_END).findLast(Boolean) ?? "";
  const file = filesNamedIn(written).at(-1);
  // A file called output.txt is no cue.
  const sentence = plainly(file ? written.replace(FILE_NAME, "FILE") : written);
  const at = (words: keyof typeof WORDS): number => lastAt(WORDS[words](), sentence);
  const [promises, types, writes] = [at("promises"), at("types"), at("writes")];
  const shows = Math.max(promises, at("shows"));

  const fromVerb = sentence.slice(Math.max(0, writes));
  const isForFile = file !== undefined || (/\b(lines?|text|contents?)\b/.test(fromVerb) && !AT_TERMINAL.test(fromVerb));
  if (writes > shows && isForFile && !RUNS_IT.test(fromVerb)) return { kind: "file", file };
  const isMentioned = shows !== -1 && ONLY_MENTIONED.test(sentence.slice(0, types)) && !ENDS_IN_TYPING.test(sentence);
  const asks = types > shows && !isMentioned;
  if (asks) return { kind: WORDS.otherConsole().test(sentence) ? undefined : "command" };
  const isExpected =
    /success|correct|already (have|installed)|work(s|ed)\b/.test(sentence) ||
    (promises !== -1 && !/\b(if|when|might|may)\b/.test(sentence));
  if (WORDS.fault().test(sentence) && !isExpected) return { kind: "fault" };
  if (promises !== -1) return { kind: "result", weight: "sure" };
  if (shows !== -1 && !PURPOSE.test(sentence.slice(0, shows))) return { kind: "result" };
  return LIKE_THIS.test(sentence) && !file ? { kind: "result", weight: "vague" } : {};
}
