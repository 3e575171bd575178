import { nameSet } from "../document/html-names.js";
import type { Audience, System } from "../document/systems.js";
import { isRare, SYSTEMS, systemsIn } from "../document/systems.js";
import { OWN_TO_A_SYSTEM, QUALIFYING_WORDS, SPELLINGS } from "../knowledge/compiled/machines.js";
import { recently } from "../recently.js";
import type { Facet } from "./machine.js";
import { facetOf, isDistribution } from "./machine.js";

const WINDOWS_SHELLS = ["powershell", "cmd", "gitbash"];
const QUALIFIERS = nameSet(QUALIFYING_WORDS);

const NAME = new RegExp(
  `(?<![a-z\\d])(?:${SPELLINGS.map(([{ source }]) => `(${source})`).join("|")})(?![a-z\\u00e0-\\u024f])`,
  "g",
);
/** What sets a machine apart from the rest of a label: "Install Python: Windows", "Installing on Linux". */
const BREAKS =
  /[:：()（）[\]–—|]| - |(?:^| )(?:on|(?<!subsystem )for|under|in|en|para|no|em|sur|sous|pour|auf|unter|für|su|для|на|در|على|if you(?:'re| are)? (?:on|us(?:e|ing)|ha(?:ve|ving)|run(?:ning)?))(?: an?)? /;
/** A label with one of these may be for everyone but the machine that it names. */
const DOUBTS =
  /\b(not|non|no(?= \w+ [a-z])|except|without|unlike|than|vs|versus|between|from|others?|what|why|also|too|(?:build|compil|develop|packag)\w* for)\b|n't/;
/** Other ways to say what our own words do. Chinese, Japanese and Korean put theirs straight after the name. */
const REWORDINGS: [RegExp, string][] = [
  [/(?:without|no|not|non)[ -]wsl ?2?/, "native"],
  [/^other (linux( distr\w+)?|distr\w+)$/, "anydistro"],
  [
    /(?:を(?:お使い|使用|ご利用))?(?:ユーザー?)?(?:の(?:場合|方|人)は?|のみ|限定|向け)|ユーザー?|用[户戶]|사용자|의 경우/g,
    " only ",
  ],
  [/(?<=[a-z\d] ?)(?:[版編用]|環境|[系操作]+[统統]|平台|環境?)/g, " "],
  [/^(?:仅限?|僅限?)|(?<=[(（])(?:仅限?|僅限?)/, "only "],
];
const SETS_UP = "(?:install|enabl|set(?:ting)? ?up|get|configur|turn(?:ing)? on)\\w* (?:the )?";
const LIST_SIGN = /[,/&]| and | or /g;
const LONGEST_LABEL = 120;

/** What a heading, a tab or a lead-in says of machines. */
export interface Label {
  /** The systems that it names, with their distribution or WSL. */
  kinds: Audience;
  /** Its chips and shells, and whether it says `native`. */
  traits: string[];
  /** What else it is about, such as "python" in "Install Python: Windows". */
  subject: string;
  /** Whether it has a word that says for whom it is, and so can be trusted with no other system beside it. */
  isMarked: boolean;
  /** Whether it leaves no doubt of that, as "Windows only" does, and "Processes in Linux" does not. */
  isPlain: boolean;
}

function wordsIn(text: string): string[] {
  return (text.match(/[\p{L}\p{N}][\p{L}\p{N}.]*/gu) ?? []).filter(
    (word) => !QUALIFIERS.has(word) && !/^v?\d/.test(word),
  );
}

function namesIn(text: string): string[] {
  return [...text.matchAll(NAME)].flatMap((name) => SPELLINGS.find((_, index) => name[index + 1])?.[1] ?? []);
}

/** "Linux (Fedora)" is for Fedora, and "Windows (WSL)" for WSL. But "Windows or WSL" is for both. */
function narrowed(kinds: Audience, text: string): Audience {
  const items = text
    .replace(/\(.*?\)/g, (inner) => inner.replace(LIST_SIGN, " "))
    .split(LIST_SIGN)
    .map((item) => namesIn(item).filter((name) => kinds.includes(name)));
  const isWider = (kind: string, than: string): boolean => than.startsWith(`${kind}+`);
  const narrowest = items.flatMap((item) => item.filter((kind) => !item.some((other) => isWider(kind, other))));
  const named = kinds.filter((kind) => narrowest.includes(kind) || !items.flat().includes(kind));
  return [...new Set(named)].filter((kind) => !named.some((other) => isWider(other, kind)));
}

function labelOfOwnTool(text: string): Label | undefined {
  const [name, kinds] =
    OWN_TO_A_SYSTEM.find(([{ source }]) => new RegExp(`^${SETS_UP}(?:${source})$`).test(text)) ?? [];
  return name && kinds && { kinds, traits: [], subject: name.exec(text)?.[0] ?? "", isMarked: true, isPlain: true };
}

/** One part of the label must hold nothing but the names of machines, so "Terminal windows" is for everyone. */
export const readLabel = recently((written: string): Label | undefined => {
  const lowered = written.length > LONGEST_LABEL ? "" : written.toLowerCase().replace("’", "'");
  if (!namesMachine(lowered) && !lowered.startsWith("other")) return undefined;
  const text = REWORDINGS.reduce((words, [spelling, ours]) => words.replace(spelling, ours), lowered).trim();
  if (DOUBTS.test(text)) return undefined;
  // In a phrase, the system has a capital and the things on a screen do not.
  if (/\b(in|for) windows\b/.test(written) || /\b(terminal|shell) windows\b/.test(text)) return undefined;
  const parts = text.split(BREAKS).map((part) => part.replace(/[.!?,]+$/, ""));
  const isNaming = (part: string): boolean =>
    wordsIn(part.replace(NAME, " ")).length === 0 && !/^\W*(install|setup)/.test(part) && part.search(NAME) !== -1;
  const named = parts.filter(isNaming).flatMap(namesIn);
  const isApple = named.includes("arm") && /apple|\bm[1-5]\b/.test(text);
  const kinds = narrowed([...named.filter((name) => systemsIn([name])), ...(isApple ? ["mac"] : [])], text);
  const traits = [...new Set(named.filter((name) => !systemsIn([name])))];
  if (named.length === 0) return labelOfOwnTool(text);
  if (SYSTEMS.every((system) => kinds.includes(system))) return undefined;
  const subject = parts
    .filter((part) => !isNaming(part))
    .flatMap(wordsIn)
    .filter((word) => !/^(step|option)$/.test(word))
    .join(" ");
  const isPlain =
    /\b(only|users|people)\b|chrome/.test(text) || kinds.every((kind) => isRare(kind) || /wsl/.test(kind));
  return { kinds, traits, subject, isMarked: parts.length > 1 || (isPlain && kinds.length > 0), isPlain };
});

function traitOf({ traits }: Label, facet: Facet): string | undefined {
  const [only, other] = traits.filter((trait) => facetOf(trait) === facet);
  return other ? undefined : only;
}

/**
 * Whom each of some labels that stand side by side is for. A distribution or a shell counts only beside another, as
 * the one Linux section of a page is all that any Linux reader has.
 */
export function audiencesOf(labels: readonly (Label | undefined)[]): (Audience | undefined)[] {
  const known = labels.filter((label) => label !== undefined);
  const hasDistributions = known.filter(({ kinds }) => kinds.some(isDistribution)).length > 1;
  const shells = known.flatMap((label) => traitOf(label, "shell") ?? []);
  const hasSystems = known.some(({ kinds }) => kinds.length > 0);
  const isAmongWindows = hasSystems || shells.filter((shell) => WINDOWS_SHELLS.includes(shell)).length > 1;
  const hasWsl = known.some(({ kinds }) => kinds.join() === "windows+wsl");
  const hasMacChip = known.some((label) => label.kinds.join() === "mac" && traitOf(label, "chip"));

  return labels.map((label) => {
    if (!label) return undefined;
    const [chip, shell] = [traitOf(label, "chip"), traitOf(label, "shell")];
    const isOfWindows = label.traits.some((trait) => trait === "native" || WINDOWS_SHELLS.includes(trait));
    const implied = isOfWindows && isAmongWindows ? ["windows"] : chip && hasMacChip ? ["mac"] : [];
    const named = label.kinds.length > 0 ? label.kinds : implied;
    const kinds = [...new Set(named.map((kind) => (isDistribution(kind) && !hasDistributions ? "linux" : kind)))];
    if (kinds.length > 1) return kinds;
    const isNative =
      kinds[0] === "windows" ? hasWsl && isOfWindows : kinds[0]?.startsWith("linux") && label.traits.includes("native");
    const traits = [kinds[0], isNative && "native", (kinds[0] || known.length > 1) && chip, shells.length > 1 && shell];
    return traits.some(Boolean) ? [traits.filter(Boolean).join("+")] : undefined;
  });
}

/** Whom one label by itself is for. */
export function systemsInLabel(label: string): Audience | undefined {
  return audiencesOf([readLabel(label)])[0];
}

/** Whether any part of a text could be a label for some machines. */
export function namesMachine(text: string): boolean {
  const lowered = text.toLowerCase();
  return lowered.search(NAME) !== -1 || /xcode|chocolatey/.test(lowered);
}

/** Whether a text names a system at all. */
export function systemsMentioned(text: string): System[] {
  const kinds = namesIn(text.toLowerCase().replace(/\b(arch|mint|win|pcs?)\b/g, ""));
  return systemsIn(kinds.filter((kind) => systemsIn([kind]))) ?? [];
}

/** The system in a page's path, and the path without it: `install/macos` and `install/linux` both give `install *`. */
export function systemInPath(path: string): { label: Label; rest: string } | undefined {
  const words = path.toLowerCase().replace(/[/_-]/g, " ");
  const label = readLabel(Array.from(words.matchAll(NAME), ([name]) => name).join(" "));
  const rest = words.replace(NAME, "*").replace(/\*(?: (?:and |or )?\*| ?[\d.]+)+/g, "*");
  return label && label.kinds.length > 0 ? { label, rest } : undefined;
}
