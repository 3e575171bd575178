import type { RunOptions } from "../../document/tree.js";
import { LISTENING } from "../../knowledge/compiled/errors.js";
import { promptOf } from "../../shell/prompts.js";
import { screenLines, squeeze } from "../../verdict/terminal-text.js";

/** Programs print a question in pieces, and throw away what is typed before they are ready. */
const QUIET_MILLISECONDS = 80;
/** With no answer from the author, it takes a longer silence to tell a question from progress. */
const WAITING_MILLISECONDS = 1500;

/** A suite of tests may start a server too, but it does not fall silent for this much longer. */
const SERVING_MILLISECONDS = 3000;

/** How often the command's processes are looked at. */
const PROBE_MILLISECONDS = 1500;
/** A server that never falls silent has listened for this many looks, and a wait with no prompt has lasted this many. */
const LOOKS = { serving: 12, unprompted: 4 };
/** From here up, the system hands ports out. Build tools talk to their own daemons on those. */
const FIRST_PASSING_PORT = 32_768;

/** What a full-screen program starts with. */
export const FULL_SCREEN = "\x1b[?1049h";

const YES_OR_NO = /[[(]y(?:es)?\/no?\b[^\s]*[\])]\W*$/i;
const YES_BY_DEFAULT = /[[(]Y(?:es)?\/no?[\])]\W*$/;
const WAITS_FOR_ENTER = /\bpress \W?(?:enter|return|any key)\b/i;
/** `Overwrite?`, `Password:`, `Enter a name (none):` */
const QUESTION = /\?$|\b(?:pass(?:word|phrase)|(?:user)?name|e-?mail|enter|choose|select|choice)\b.*:$|[\])]:$/i;

/** `Ok to proceed? (y)`, `version: (1.0.0)`, `Enter a file (/home/a/key):`, `Region [None]:`, `Enter same passphrase again:` */
const SHOWS_DEFAULT = /[?:] (?:\([^()]*\)|\[[^[\]]*\])$| (?:\([^()]*\)|\[[^[\]]*\]) ?:$|same passphrase again:$/;
/** A program that finds the real home would offer to write there. */
const OUTSIDE_HOME = /[([](?:\/(?!\S*\/run\.\w{6}\/home\/)|[A-Z]:\\)/;

/** The marks of a question that is answered with the arrow keys, or that shows its default in grey. */
const MENU = /^(?:[│ ]*[❯●◉›] \S|◆ +\S|\? .*(?:[›»]|\(Use arrow keys\)|\([Yy]\/[Nn]\)|\)$))/m;
const MENU_LINES = 40;

export interface Replies {
  answers?: RunOptions["answers"];
  /** The output that the guide shows, which may hold a question and what was typed after it. */
  shown?: string;
  /** Whether any yes-or-no question may get a yes, and not only one that has it for its default. */
  agrees?: boolean;
  /** Whether to take the default that a question shows, and to look out for a server. */
  takesDefaults?: boolean;
}

/** What the system says that a command is doing. Where it cannot say, only its output tells. */
export interface Activity {
  readsTerminal: boolean;
  ports: number[];
}

/** The line that the cursor was left on. */
export function openLineOf(output: string): string {
  return squeeze(screenLines(`\n${output.slice(-2000)}`).at(-1) ?? "");
}

/** Watches a command's output as a reader would: answers what it can, and says when only a person could go on. */
export class Listener {
  /** Set by whoever runs the command. */
  type: (text: string) => void = () => {};
  onStuck: (why: "asks" | "takes-over" | "listens") => void = () => {};
  private unanswered = "";
  private lastTyped = "";
  /** A question that comes again had no default after all. */
  private lastDefaulted = "";
  private timer: NodeJS.Timeout | undefined;
  private probing: NodeJS.Timeout | undefined;
  private heardAt = performance.now();
  /** For how many looks in a row it has done each. */
  private looks = { serving: 0, reading: 0 };
  /** A command that has been answered has done something, so it cannot simply be run again. */
  hasAnswered = false;

  constructor(private readonly replies: Replies) {}

  hear(text: string): void {
    if (text === "") return;
    this.unanswered = (this.unanswered + text).slice(-50_000);
    this.heardAt = performance.now();
    this.looks.reading = 0;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      const answer = this.givenAnswer();
      if (answer !== undefined) this.reply(answer);
      else this.timer = setTimeout(() => this.considerSilence(), WAITING_MILLISECONDS);
    }, QUIET_MILLISECONDS);
  }

  stop(): void {
    clearTimeout(this.timer);
    clearInterval(this.probing);
  }

  watch(probe: () => Activity): void {
    this.probing = setInterval(() => {
      const silence = performance.now() - this.heardAt;
      this.consider(probe(), silence);
    }, PROBE_MILLISECONDS);
  }

  private consider({ readsTerminal, ports }: Activity, silence: number): void {
    const isServing = ports.some((port) => port < FIRST_PASSING_PORT || this.unanswered.includes(`${port}`));
    const isReading = readsTerminal && !isServing && silence > QUIET_MILLISECONDS * 5;
    this.looks = { serving: isServing ? this.looks.serving + 1 : 0, reading: isReading ? this.looks.reading + 1 : 0 };
    const hasPrompt = openLineOf(this.unanswered) !== "" || this.unanswered.includes("\x1b[?25l");
    const isSettled = this.looks.serving >= (silence > SERVING_MILLISECONDS ? 2 : LOOKS.serving);
    if (isSettled && this.replies.takesDefaults) this.onStuck("listens");
    else if (this.looks.reading >= (hasPrompt ? 1 : LOOKS.unprompted)) this.considerSilence(true);
  }

  private reply(answer: string, enter = "\n"): void {
    clearTimeout(this.timer);
    this.unanswered = "";
    this.hasAnswered = true;
    this.heardAt = performance.now();
    this.looks.reading = 0;
    this.lastTyped = answer;
    this.type(`${answer}${enter}`);
  }

  /** Of several questions in view, the last is the one that waits. */
  private givenAnswer(): string | undefined {
    const isEchoed = this.lastTyped !== "" && this.unanswered.startsWith(`${this.lastTyped}\r\n`);
    const text = screenLines(this.unanswered.slice(isEchoed ? this.lastTyped.length : 0)).join("\n");
    const endOf = ([question]: [string, string]): number => {
      const start = text.lastIndexOf(question.trim());
      return start === -1 ? -1 : start + question.trim().length;
    };
    const latest = this.replies.answers?.toSorted((a, b) => endOf(b) - endOf(a))[0];
    return latest && endOf(latest) !== -1 ? latest[1] : undefined;
  }

  /** With `isWaiting`, it is known to wait for the terminal, whatever its words. */
  private considerSilence(isWaiting = false): void {
    const { shown = "", agrees, takesDefaults } = this.replies;
    const line = openLineOf(this.unanswered);
    const prompt = promptOf(line);
    const isAtPrompt = prompt?.text === line && (!prompt.kind.isDoubtful || line === ">");
    const isFullScreen = this.unanswered.lastIndexOf(FULL_SCREEN) > this.unanswered.lastIndexOf("\x1b[?1049l");
    const isQuestion = QUESTION.test(line) || YES_OR_NO.test(line);
    const hasDefault = SHOWS_DEFAULT.test(line) && !YES_OR_NO.test(line) && (agrees || !OUTSIDE_HOME.test(line));
    const lastLines = screenLines(this.unanswered.trimEnd()).slice(-MENU_LINES).join("\n");
    const menu = this.unanswered.includes("\x1b[") && MENU.test(lastLines) ? lastLines : undefined;
    // In a form whose other questions have defaults, one that shows none may be left empty.
    const mayBeEmpty = isWaiting && !isQuestion && line !== "" && this.lastDefaulted !== "" && !menu;
    const shownLine = shown
      .split("\n")
      .map(squeeze)
      .find((one) => one.startsWith(`${line} `));

    if (isAtPrompt || isFullScreen) this.onStuck("takes-over");
    else if ((isQuestion || (isWaiting && line)) && shownLine) this.reply(shownLine.slice(line.length + 1));
    else if ((agrees ? YES_OR_NO : YES_BY_DEFAULT).test(line)) this.reply(/\byes\//i.test(line) ? "yes" : "y");
    else if (WAITS_FOR_ENTER.test(line || openLineOf(this.unanswered.trimEnd()))) this.reply("");
    else if (takesDefaults && (hasDefault || mayBeEmpty) && line !== this.lastDefaulted) {
      this.lastDefaulted = line;
      this.reply("");
    } else if (takesDefaults && menu && menu !== this.lastDefaulted) {
      this.lastDefaulted = menu;
      // Such a program reads each key as it comes, and that is the one that Enter sends.
      this.reply("", "\r");
    } else if (isQuestion || isWaiting || (takesDefaults && menu)) this.onStuck("asks");
    else if (takesDefaults && new RegExp(LISTENING, "im").test(lastLines))
      this.timer = setTimeout(() => this.onStuck("listens"), SERVING_MILLISECONDS);
  }
}
