import { MATCHES, type Verdict } from "../verdict.js";
import { isAtLeast } from "../versions.js";
import type { Topic } from "./topics.js";

/** A part of an example that may be something else on another laptop. */
export interface Slot {
  /** How an example shows it. */
  shown: string;
  /** What the output may have there, if that is not the same. It must hold no capturing group. */
  takes?: string;
  /** The end of the example's text before it, where it counts only after that. */
  after?: RegExp;
  topic?: Topic;
  /** Without this, whatever it takes is right. */
  judge?(shown: string, got: string): Verdict;
}

const MONTH = "(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*\\.?";
const WEEKDAY = "(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]*,? )?";
const ZONE = "(?:Z| ?[+-]\\d\\d(?::?\\d\\d)?\\b| [A-Z]{2,5}\\b)?";
const CLOCK = `\\d\\d?:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)?(?: ?[AP]M)?${ZONE}`;
const DAY = `(?:${MONTH} \\d\\d?\\b|\\d\\d? ${MONTH}|\\d{1,4}[-/]\\d\\d?[-/]\\d{1,4}|yyyy-mm-dd|YYYY-MM-DD)`;
/** `Tue Mar 4 09:15:02 UTC 2025`, `2025-03-04T09:15Z`, `09:15` */
export const MOMENT = `${WEEKDAY}${DAY}(?:,? \\d{4})?(?:[,T -]+${CLOCK})?(?: \\d{4}\\b${ZONE})?|${CLOCK}`;

/** `/Users/ada`, `C:\Users\Jo Doe`, `/mnt/c/Users/ada`, `/home/ada`, `~` */
const HOME_ROOT = "(?:(?:[A-Za-z]:|/(?:mnt/|cygdrive/)?[a-z])?[/\\\\]Users|(?:/var)?/home)[/\\\\]";
const HOME_NAME = "[^\\s/\\\\:'\"()]+";
const ONE_DRIVE = "(?:[/\\\\]OneDrive[^/\\\\]*(?=[/\\\\]))?";
const homeWith = (moreWords: string): string =>
  `${HOME_ROOT}${HOME_NAME}${moreWords}${ONE_DRIVE}|/root\\b|~(?![\\w>=])`;

/** What follows a version's numbers: `p20`, `.windows.1`, ` (2024-12-25) +PRISM [arm64-darwin24]` */
const BUILD = "(?:[-+._~]?[A-Za-z\\d]+){0,9}(?: ?\\([^()]{1,80}\\)| \\[[^\\]]{1,80}\\]| \\+[A-Z]+){0,4}";
const NUMBER_OR_X = "(?:\\d+|[xyzXYZ*]{1,3}(?![a-z]))";
const VERSION = `\\d+(?:\\.\\d+)*${BUILD}`;

/** A person's name. It has no colon, so it is no error's message. */
const WORDS = "[^\\s:<>]+(?: [^\\s:<>]+){0,5}?";
const OWN_NOUN =
  "(?:(?:user|login|account|host|full|first|last|folder|project|repo|app|branch)[-_ ]?)?name|e-?mail(?:[-_ ]?address)?|user|account|handle|token|key|id|version|hash|path";
/** `<your-name>`, `{username}`, `[your email]`, `YOUR_TOKEN`, `your-username`, `USERNAME`, `Your Name` */
const STAND_IN = [
  `<(?:[a-zA-Z]+[-_ ])*(?:${OWN_NOUN}|${OWN_NOUN.toUpperCase()})>|<(?:[Yy]our|YOUR|my|some)[\\w -]*>`,
  `[[{](?:(?:[Yy]our|YOUR)[\\w -]+|user_?name|name|email)[\\]}]`,
  `(?:[Yy]our|YOUR|my|MY)(?:[-_]?[A-Za-z]+)?[-_]?(?:[Nn]ame|NAME|[Ee]-?mail|EMAIL|[Aa]ccount|ACCOUNT|handle|TOKEN|KEY)\\b(?!@)`,
  "(?:[A-Z]+[-_])?USER_?NAME\\b|Your (?:[A-Z][a-z]+ )?Name(?: Here)?\\b|FIRST_NAME LAST_NAME",
].join("|");
const IS_STAND_IN = new RegExp(
  `^(?:${STAND_IN}|(?:you|your[\\w.-]*|email|name|user(?:name)?)@(?:example|email|domain)\\.\\w+)$`,
);
const EMAIL = "[\\w.+-]+@[\\w-]+(?:\\.[\\w-]+)+";

const UNSURE: Verdict = { status: "unsure" };

/** Whatever is the reader's own is right, unless they typed the guide's stand-in for it. */
function ownValue(_shown: string, got: string): Verdict {
  return IS_STAND_IN.test(got) ? { status: "differs", placeholder: got } : MATCHES;
}

/** Beginners copy the name in a guide's command along with the rest of it. */
function ownIdentity(shown: string, got: string): Verdict {
  return shown === got && !IS_STAND_IN.test(got) ? { ...UNSURE, placeholder: got } : ownValue(shown, got);
}

function sameOrUnsure(shown: string, got: string): Verdict {
  return shown === got ? MATCHES : UNSURE;
}

/** `22.x` asks for 22. A plain `22.1.0` is only what its author had. */
function judgeVersion(shown: string, got: string): Verdict {
  const [numbers = "", wild] = /^(?:\d+(?:\.\d+)*)?(\.?[xyzXYZ*])?/.exec(shown) ?? [];
  const wanted = numbers.match(/\d+/g)?.slice(0, 2) ?? [];
  const own = /^[\d.]*\d/.exec(got)?.[0] ?? "";
  if (wild && wanted.every((number, at) => Number(number) === Number(own.split(".")[at]))) return MATCHES;
  if (isAtLeast(own, wanted.join("."))) return wild ? UNSURE : MATCHES;
  return wild ? { status: "differs" } : { ...UNSURE, older: { got: own, shown: numbers } };
}

/** At each place in a line, the first that fits counts. Unless it says otherwise, it must start a word. */
export const SLOTS: Slot[] = [
  // ssh-ed25519 AAAA… ada@laptop
  { shown: "(?:AAAA|\\.\\.\\.|…|<).*", takes: "AAAA[\\w+/=]{60,}(?: .*)?", after: /(?:ssh-\w+|nistp\d+) $/ },
  { shown: "\\S+(?: \\S+@\\S+)?", takes: "[\\w+/=]{43,}(?: \\S+@\\S+)?", after: /SHA256:$/ },
  {
    shown: " ?(?:\\[(?:\\.\\.\\.|…)\\]|\\.\\.\\.|…)(?!\\w)| ?\\[(?:Press|Type|Enter) [^\\]]*\\]",
    takes: ".*?",
    after: /(?:)/,
  },
  { shown: "[/\\\\]?(?:full[/\\\\])?path[/\\\\]to(?:[/\\\\]your)?(?=[/\\\\])", takes: ".*?" },
  {
    shown: homeWith(`(?:(?: ${HOME_NAME}){1,2}(?=[/\\\\]))?`),
    takes: homeWith(`(?: ${HOME_NAME}){0,2}?`),
    after: /(?:^|[^\w./~-])$/,
    // WSL also sees Windows' home, which is not its own.
    judge: (shown, got) => (/^(?:\/home|~)/.test(shown) && got.startsWith("/mnt/") ? UNSURE : MATCHES),
  },
  { shown: "(?:/private)?(?:/tmp|/var/folders)/[^\\s'\";]+", takes: "/[^\\s'\";]+", after: /(?:^|[^\w./~-])$/ },
  { shown: "(?:git|noreply)@[\\w.-]+", judge: (shown, got) => (shown === got ? MATCHES : { status: "differs" }) },
  { shown: EMAIL, after: /user\.email ?= ?$/, judge: ownIdentity },
  { shown: EMAIL, judge: ownValue },
  { shown: STAND_IN, takes: `${WORDS}|<[^<>]+>`, after: /(?:^|[^\w.-])$/, judge: ownValue },
  { shown: "[^=]+", takes: WORDS, after: /user\.name ?= ?$/, judge: ownIdentity },
  { shown: ".+", takes: WORDS, after: /^$/, topic: "identity", judge: ownIdentity },
  {
    shown: "\\S+$",
    takes: "[^\\s:]+",
    after: /^$/,
    topic: "account",
    judge: (_, got) => (got === "root" ? UNSURE : MATCHES),
  },
  { shown: "[^<]+(?= <)", takes: WORDS, after: /^(?:Author|Committer): $/, judge: ownValue },
  // Hi ada! You've successfully…   Logged in to github.com as ada   Welcome to GitLab, @ada!
  { shown: "[\\w-]+(?=! You)", takes: "[\\w-]+", after: /^Hi $/, judge: ownValue },
  { shown: "\\w[\\w.-]*", after: /(?:[Ll]ogged in.* (?:as|account) |GitLab, @)$/, judge: ownValue },
  // Your own remote is under your own account. Any other may have to be the guide's.
  {
    shown: "[\\w.-]+(?=/)",
    after: /^(?:origin|To|From) \S*(?:github\.com|gitlab\.com|bitbucket\.org)[:/]$/,
    judge: ownValue,
  },
  { shown: "[\\w.-]+(?=/)", after: /(?:github\.com|gitlab\.com|bitbucket\.org)[:/]$/, judge: sameOrUnsure },
  { shown: MOMENT },
  // 1.2s   340 kB
  { shown: "\\d+(?:\\.\\d+)? ?(?:[mµn]?s|m|sec(?:ond)?s?|[kKMG]i?B?|B|bytes)(?:/s)?\\b" },
  // An address on the reader's network.
  { shown: "(?:10|172|192)(?:\\.\\d{1,3}){3}\\b" },
  { shown: "\\d+(?:\\.\\d{1,3}){3}(?=[:/])", judge: sameOrUnsure },
  // With only two numbers, it may as well be a measurement.
  {
    shown: `${NUMBER_OR_X}(?:\\.${NUMBER_OR_X}){2,}${BUILD}|(?:\\d+|[xX]{1,2})\\.[xyXY*]{1,2}\\b`,
    takes: VERSION,
    after: /(?:^|[^\d.])$/,
    judge: judgeVersion,
  },
  {
    shown: `\\d+\\.\\d+${BUILD}`,
    takes: VERSION,
    after: /(?:[A-Za-z@-]|(?:[Vv]ersion:?|[Pp]ython) )$/,
    judge: judgeVersion,
  },
  {
    shown: `\\d+\\.\\d+${BUILD}|\\d+(?![\\w-])${BUILD}`,
    takes: VERSION,
    after: /^\D*(?:^|[\s"v])$/,
    topic: "version",
    judge: judgeVersion,
  },
  { shown: `\\d+\\.\\d+${BUILD}`, takes: VERSION, topic: "version", judge: judgeVersion },
  { shown: `\\d+\\.\\d+${BUILD}`, takes: VERSION, topic: "inventory", judge: judgeVersion },
  // 3f2a9c1   0x7f3a   a UUID   xxxxxxx
  {
    shown: "(?:(?=[a-f]*\\d)[\\da-f]{7,}|(?:abc){2,})(?:-[\\da-f]{4,}){0,4}\\b|0x[\\da-f]+",
    takes: "[\\da-f]{7,}(?:-[\\da-f]{4,}){0,4}|0x[\\da-f]+",
    judge: (shown, got) => (/^\d{8,}$/.test(shown) ? sameOrUnsure(shown, got) : MATCHES),
  },
  { shown: "(?:x{3,}|X{3,}|\\*{4,})(?!\\w)", takes: "\\S+?" },
  // darwin/arm64   x86_64-unknown-linux-gnu
  { shown: "(?:darwin|linux|windows)/\\w+|(?:x86_64|aarch64|arm64|amd64|i686)[\\w-]*", after: /\S[\s([]$/ },
  // Older Git has another name for the first branch.
  { shown: "(?:main|master)\\b", judge: sameOrUnsure },
  { shown: "\\d+(?= packages?\\b)", takes: "\\d+" },
  { shown: "\\d+", after: /\b(?:pid|PID|process)[:= ]+$/ },
  // Any other number may or may not be what the step is about. Where it is all that there is, it is.
  { shown: "\\d+(?:\\.\\d+)?\\b(?=[^.]|\\.(?!\\d))", takes: "\\d+(?:\\.\\d+)?", judge: sameOrUnsure },
  { shown: "\\d+(?:\\.\\d+)?$", takes: "\\d+(?:\\.\\d+)?", after: /[A-Za-z].*[^\w.]$/, judge: sameOrUnsure },
];
