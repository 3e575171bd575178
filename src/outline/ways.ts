import { oneLine, plainText } from "../document/nodes.js";
import type { Ruling } from "../document/tree.js";
import { EDITOR_TITLES, MANAGER_TITLES } from "../knowledge/compiled/tools.js";
import { MANAGER as OTHER_MANAGER } from "../knowledge/compiled/words.js";
import { toolNamed } from "../knowledge/tools.js";
import { plainly, WORDS } from "../knowledge/words.js";
import { onceEach } from "../once.js";
import type { Call } from "../shell/calls.js";
import { callsOf } from "../shell/commands.js";
import { type PackageInstall, packagesOf } from "../shell/managers.js";
import { allUnder, type HeadingSection } from "./sections.js";

/** A group for each manager of `MANAGER_TITLES`, and a last one for the other words. */
const MANAGER = new RegExp(
  `\\b(?:${[...MANAGER_TITLES.map(({ titles }) => titles), OTHER_MANAGER].map((one) => `(${one})`).join("|")})\\b`,
  "g",
);
/** Nobody needs two of these: "Sublime Text 4", "VS Code (recommended)". */
const EDITOR = new RegExp(`^${EDITOR_TITLES}( \\d)?( [(（].*)?$`, "i");

const byWords = (id: string, reason: string, isDoubtful?: true): Ruling => ({
  id,
  rank: "wording",
  reason,
  isDoubtful,
});
export const NUMBERED = byWords("numbered-way", "its title numbers it as one way");
const INSTALLERS = byWords("ways-to-install", "it and the section beside it name ways to install", true);
const EDITORS = byWords("editors", "it and the section beside it name editors");
const OTHERWISE = byWords("otherwise", "its title gives it as another way");
const BEFORE_OTHERWISE = byWords("before-otherwise", "the next section gives another way", true);

const PLACES = byWords("places", "one of it and the next works on the reader's laptop, and one elsewhere", true);
const SAME_END: Ruling = {
  id: "same-end",
  rank: "structure",
  reason: "the section beside it installs the same by other means",
};

const MOST_COMMANDS = 20;

interface InstallWay {
  isSure: boolean;
  /** What it installs, if it says. */
  subject: string;
  ruling: Ruling;
}

const callsUnder = onceEach((found: HeadingSection): Call[] =>
  [found, ...allUnder(found)].flatMap(({ commands }) => commands.slice(0, MOST_COMMANDS).flatMap(callsOf)),
);
const installsUnder = onceEach((found: HeadingSection): PackageInstall[] =>
  [found, ...allUnder(found)].some(({ commands }) => commands.some(({ text }) => /install|add|-S/.test(text)))
    ? callsUnder(found).flatMap(packagesOf)
    : [],
);

function namesIn(found: HeadingSection): string[] {
  return [...new Set(installsUnder(found).map(({ name }) => name.toLowerCase()))];
}

/** Whether most of what one installs the other does too. */
function shareEnd(one: HeadingSection, other: HeadingSection): boolean {
  const [own, theirs] = [namesIn(one), namesIn(other)];
  return own.filter((name) => theirs.includes(name)).length * 2 > Math.min(own.length, theirs.length);
}

function isSameByOtherMeans(one: HeadingSection, other: HeadingSection): boolean {
  const managers = installsUnder(one).map(({ installer }) => installer.manager);
  return shareEnd(one, other) && !installsUnder(other).some(({ installer }) => managers.includes(installer.manager));
}

/** Whether a section runs what an earlier one sets up, as `pipx install poetry` does after "pipx". */
function needs(later: HeadingSection, earlier: HeadingSection): boolean {
  const provided = [...namesIn(earlier), toolNamed(earlier.title) ?? earlier.title];
  const isBorrowed = ({ program }: Call): boolean => provided.includes(program) && !namesIn(later).includes(program);
  return !shareEnd(later, earlier) && callsUnder(later).some(isBorrowed);
}

/** Whether it installs something else with the manager that its title names. "pipx" may only install pipx. */
function usesOwnManager(name: RegExpExecArray, found: HeadingSection): boolean {
  const { programs } = MANAGER_TITLES.find((_, index) => name[index + 1]) ?? {};
  const isOwn = ({ program }: Call): boolean => programs?.test(program) ?? program === name[0];
  const installs = ({ args }: Call): boolean =>
    args.some(({ value }) => /^(install|add|i|-S\w*)$/.test(value)) && !args.some(({ value }) => value === name[0]);
  return callsUnder(found).some((call) => isOwn(call) && installs(call));
}

function wayOf(found: HeadingSection): InstallWay | undefined {
  const { title } = found;
  if (WORDS.way().test(title)) return { isSure: true, subject: "", ruling: NUMBERED };
  const [manager] = title.matchAll(MANAGER);
  if (!manager && title.search(WORDS.byHand()) === -1) return undefined;
  const lead = WORDS.byMeansOf().exec(title);
  // "Install Homebrew" installs the manager itself.
  if (!lead && WORDS.doing().test(title)) return undefined;
  const [before, after] = lead ? [title.slice(0, lead.index), title.slice(lead.index)] : ["", title];
  const rest = after.replace(MANAGER, " ").replace(WORDS.byHand(), " ");
  if (rest === after) return undefined;
  const subject = `${before} ${rest}`.replace(WORDS.aroundWay(), " ");
  const isSure = lead !== null || (!!manager && usesOwnManager(manager, found));
  return { isSure, subject: oneLine(subject), ruling: INSTALLERS };
}

function saysToChoose({ title, lastWords }: HeadingSection): boolean {
  return (
    WORDS.choosing().test(title) || (lastWords !== undefined && WORDS.choosing().test(plainly(plainText([lastWords]))))
  );
}

function startsOtherwise({ title }: HeadingSection): boolean {
  return WORDS.otherwise().test(title.replace(/^[(（[]/, "")) && !/^o \p{L}/u.test(title.replace(/^o (con|bien)/, ""));
}

/** "Running locally" and "Running on Colab", but not "Test it locally" and "Deploy to the cloud". */
function arePlaces({ title: local }: HeadingSection, { title: remote }: HeadingSection): boolean {
  if (!WORDS.local().test(local) || !WORDS.remote().test(remote) || WORDS.local().test(remote)) return false;
  const [verb, other] = [local, remote].map((title) => WORDS.doing().exec(title)?.[0]);
  return (verb === other || /^(us|work)/.test(remote) || !other) && !/deploy|publish|production|hosting/.test(remote);
}

/** The sections that are other ways to do one thing, each with its rule. */
export function waysAmong(siblings: readonly HeadingSection[], parent: HeadingSection): Map<HeadingSection, Ruling> {
  const ways = new Map<HeadingSection, Ruling>();
  const known = siblings.map(wayOf);

  let run: number[] = [];
  const endRun = (): void => {
    const isChoice = run.length > 1 && (run.some((at) => known[at]?.isSure) || saysToChoose(parent));
    for (const at of isChoice ? run : []) ways.set(siblings[at] as HeadingSection, (known[at] as InstallWay).ruling);
    run = [];
  };
  for (const [at, way] of known.entries()) {
    const subject = run.map((one) => known[one]?.subject).find(Boolean);
    if (!way || (subject && way.subject && subject !== way.subject)) endRun();
    if (way) run.push(at);
  }
  endRun();

  const editors = siblings.map(({ title }) => EDITOR.test(title));
  for (const [at, found] of siblings.entries()) {
    if (editors[at] && (editors[at - 1] || editors[at + 1])) ways.set(found, EDITORS);
    const before = siblings[at - 1];
    if (startsOtherwise(found) && !WORDS.fallback().test(found.title)) {
      ways.set(found, OTHERWISE);
      if (before && !ways.has(before)) ways.set(before, BEFORE_OTHERWISE);
    }
    if (!before || found.isNumbered) continue;
    const isPlace = arePlaces(before, found) || arePlaces(found, before);
    const ruling = isSameByOtherMeans(before, found) ? SAME_END : isPlace && PLACES;
    if (ruling) for (const one of [before, found]) if (ruling === SAME_END || !ways.has(one)) ways.set(one, ruling);
  }
  // Picking one would hide what the other needs, and no words outweigh that.
  const options = siblings.filter((found) => ways.has(found)).slice(0, MOST_COMMANDS);
  for (const [at, later] of options.entries()) {
    const needed = options.slice(0, at).filter((earlier) => needs(later, earlier));
    for (const one of needed) ways.delete(one);
    if (needed.length > 0 && ways.size === 1) ways.delete(later);
  }
  return ways;
}
