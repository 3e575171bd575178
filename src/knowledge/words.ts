// Where in a title or a sentence each list of knowledge/words counts. The text must be as `plainly` gives it.
import { oneLine } from "../document/nodes.js";
import { once } from "../once.js";
import * as LISTS from "./compiled/words.js";

/** Chinese and Japanese have no spaces, so a word may start or end at any of their characters. */
const LETTER = "[a-zà-ɏа-я\\u0600-\\u06ff]";
const START = `(?<!${LETTER})`;
const END = `(?!${LETTER})`;
/** `\b`, which also holds beside a word in another script. */
const EDGE = "(?:(?<!\\w)|(?!\\w))";

function pattern(source: string, flags = ""): () => RegExp {
  return once(() => new RegExp(source, flags));
}

const whole = (list: string, flags = ""): (() => RegExp) => pattern(`^${list}$`, flags);
const anywhere = (list: string, flags = ""): (() => RegExp) => pattern(START + list + END, flags);
const asWord = (list: string, flags = ""): (() => RegExp) => pattern(EDGE + list + EDGE, flags);

export const WORDS = {
  doing: pattern(`^(?:how to |let'?s |first,? |now,? |then,? |next,? |please )?${LISTS.DOING}${END}`),
  // A verb that is in no list still shows by what follows it: "Finetune the routes".
  verbAndObject: pattern(`^(?!${LISTS.NO_VERB} )[a-z]+ (?:the|your|our|an?) `),
  aside: whole(`(?:${LISTS.ASIDE}|${LISTS.TROUBLE}|${LISTS.LOOKUP})`),
  trouble: whole(LISTS.TROUBLE),
  lookup: whole(LISTS.LOOKUP),
  lookupPage: whole(LISTS.LOOKUP_PAGE),
  fallback: anywhere(LISTS.FALLBACK),
  local: anywhere(LISTS.LOCAL),
  remote: anywhere(LISTS.REMOTE),
  forSome: asWord(LISTS.FOR_SOME),
  upkeep: pattern(`^${LISTS.UPKEEP}`),
  optional: pattern(`(?:^|[(（[:–—-] ?)${LISTS.OPTIONAL}${END}`),
  setsUp: asWord(LISTS.SETS_UP, "i"),
  installs: asWord(`${LISTS.INSTALLS}(?: of| de| do| von)?`, "gi"),
  aroundToolName: pattern(`\\b${LISTS.AROUND_TOOL_NAME}\\b|[:：]`, "g"),

  otherwise: pattern(`^${LISTS.OTHERWISE}${END}`),
  // "Option 1", or "Python option 1: conda"
  way: pattern(`(?:^| (?=\\S+ \\S+(?::|$| [-–—])))${LISTS.WAY} ?#?(?:\\d|[a-e]|one|two|three|[一二三])${END}`),
  choosing: anywhere(LISTS.CHOOSING),
  byHand: asWord(LISTS.BY_HAND, "g"),
  byMeansOf: asWord(LISTS.BY_MEANS_OF),
  aroundWay: pattern(`\\b(?:${LISTS.AROUND_WAY}|${LISTS.BY_MEANS_OF})\\b|[^\\p{L}\\p{N}]+`, "gu"),

  shows: anywhere(LISTS.SHOWS, "g"),
  promises: anywhere(LISTS.PROMISES, "g"),
  types: anywhere(LISTS.TYPES, "g"),
  writes: anywhere(LISTS.WRITES, "g"),
  fault: pattern(START + LISTS.FAULT),
  runsIt: pattern(`${START}${LISTS.RUNS}[:：]?$`),
  runsThat: pattern(`^${LISTS.RUNS_AFTER}`),
  onlyOffers: pattern(`${EDGE}${LISTS.ONLY_OFFERS}${EDGE}|n't|'ll`),
  otherConsole: asWord(LISTS.OTHER_CONSOLE),
  wholeFile: pattern(`\\b${LISTS.WHOLE_FILE}`),
  placeInFile: asWord(LISTS.PLACE_IN_FILE),

  newTerminal: pattern(`\\b${LISTS.NEW_TERMINAL}`, "i"),
  leavesToReader: pattern(
    `^${LISTS.LEAVES_TO_READER}\\b|\\b(?:this|it) (?:\\w+ )?is (?:\\w+ )?(?:optional|not required|not necessary)`,
    "i",
  ),
  // "If you get an error, run:", "If that fails"
  onFailure: pattern(`^\\W*(?:note\\W*)?(?:if|in case|should)\\b.{0,120}?\\b${LISTS.TROUBLE_MET}\\b`, "i"),
  // "If you see this error:", "On some systems you may get a message like"
  someMeet: pattern(
    "\\b(?:if|may|might|in case|sometimes|should you|[io]n some)\\b" +
      `.{0,120}\\b${LISTS.MEETS}\\b.{0,40}\\b(?:errors?|warning|message|with)\\b[^,]{0,40}$`,
    "i",
  ),
  mends: asWord(LISTS.MENDS, "i"),
  asExample: pattern(`\\b${LISTS.AS_EXAMPLE}`, "i"),

  // "Next: Install Git", or "go to the next section"; and "Continue with" before a link.
  opensOnward: pattern(`^(?:(?:go to |on to )?the )?${LISTS.ONWARD}(?:$| ?[:：–—(-]| ?[^\\w\\s.]+$)`),
  leadsOnward: pattern(`${START}${LISTS.ONWARD}[\\s,:：>»→–—-]*$`),

  emailColumn: whole(LISTS.EMAIL_COLUMN),
  fullNameColumn: whole(LISTS.NAME_COLUMN),
  firstNameColumn: whole(LISTS.FIRST_NAME_COLUMN),
  lastNameColumn: whole(LISTS.LAST_NAME_COLUMN),
  aroundColumn: anywhere(LISTS.AROUND_COLUMN, "g"),

  library: whole(LISTS.LIBRARY, "i"),
  lacking: pattern(LISTS.LACKING, "i"),
};

export function plainly(text: string): string {
  return oneLine(text).toLowerCase().replaceAll("’", "'");
}
