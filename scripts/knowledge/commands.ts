// The tables that say what a command does.
import { BEHAVIOURS, ROLES } from "../../src/knowledge/schema.ts";
import type { Exports } from "./modules.ts";
import { escaped, patternOf, startOf, wholeOf } from "./phrases.ts";
import type { Program } from "./programs.ts";

/** A pattern for each behaviour and each role, under its own name in capitals. */
function patternsByName(programs: Program[]): Exports {
  const behaviours = BEHAVIOURS.map((name) => [
    name,
    startOf(programs.flatMap(({ commands }) => commands[name] ?? [])),
  ]);
  const withRole = (role) =>
    programs.flatMap(({ roles, commandPhrases }) => (roles.includes(role) ? commandPhrases : []));
  const roles = ROLES.map((role) => [role, wholeOf(withRole(role))]);
  return Object.fromEntries(
    [...behaviours, ...roles].map(([name, pattern]) => [name.toUpperCase(), ["RegExp", pattern]]),
  );
}

/** Those of one word come first, so that `python3 -m pip` is `python -m pip` before it is `pip`. */
function spellingsOf(programs: Program[]) {
  const all = programs.flatMap(({ spellings }) =>
    Object.entries(spellings).flatMap(([usual, others]) => others.map((other) => ({ usual, other }))),
  );
  const length = ({ other }) => other.split(" ").length;
  return all.sort((a, b) => length(a) - length(b)).map(({ usual, other }) => [startOf([other]), usual]);
}

function successSigns({ success }: Program) {
  return success.map(({ runs, worked, already, names, same }) => ({
    runs: startOf(runs),
    worked: patternOf(worked),
    already: patternOf(already),
    names: names === true ? true : patternOf(names),
    same: patternOf(same),
  }));
}

/** The installers of `programs`. One that is `like` another takes that one's name and options. */
export function installersOf(programs: Program[]) {
  return programs.flatMap(({ name, systems, installs }) =>
    installs.map((own) => {
      const model = programs.find((other) => other.name === own.like)?.installs[0];
      return { ...model, ...own, check: model?.check ?? own.check, manager: own.like ?? name, systems };
    }),
  );
}

function installerRow({ manager, runs, options_with_value, global_options, into, takes, only, systems }) {
  return {
    manager,
    runs: wholeOf(runs),
    optionsWithValue: options_with_value && wholeOf(options_with_value),
    globalOptions: global_options && wholeOf(global_options),
    into,
    takes,
    only,
    systems,
  };
}

/** What a tool's own row asks is safe in a guide too. `--version` is safe with any program, and needs no row. */
function questionsOf(programs: Program[]) {
  const programsByOption = new Map<string, string[]>();
  for (const { tool, programs: own, windows_programs = [], version, commandPhrases, other_programs } of programs) {
    const options = [version.ask, ...version.also].filter((option) => option && option !== "--version");
    const names = commandPhrases.filter((name) => !other_programs.map(escaped).includes(name));
    for (const option of tool && own.length + windows_programs.length > 0 ? options : [])
      programsByOption.set(option, [...(programsByOption.get(option) ?? []), ...names]);
  }
  const byOption = Array.from(programsByOption, ([option, names]) => ({
    runs: wholeOf([{ each: names, in: `… ${option}` }]),
    asks: "version",
  }));
  const written = programs.flatMap(({ questions }) => questions).map((row) => ({ ...row, runs: wholeOf(row.runs) }));
  return [...byOption, ...written];
}

/** Other programs turn up on more systems than their makers list, as `tree` does on Windows. */
function systemsRow({ programs, other_programs, systems, also_on, roles }: Program) {
  const isBound = systems && (systems.length === 1 || roles.includes("package_manager"));
  return isBound
    ? [
        [
          [...programs, ...other_programs],
          [...systems, ...also_on],
        ],
      ]
    : [];
}

export function commandTables(programs: Program[]): Exports {
  const windowsOnly = programs.filter(({ systems }) => systems?.join() === "windows");
  const openingOf = (phrase): string => /^[\w -]*/.exec(phrase.pattern?.[0] ?? phrase)?.[0] ?? "";
  const installing = programs.filter(({ installs }) => installs.length > 0);
  const otherQuestions = programs.flatMap(({ questions }) => questions.filter(({ asks }) => asks !== "version"));
  return {
    ...patternsByName(programs),
    PROGRAM_NAMES: ["string", [...new Set(programs.flatMap(({ commandWords }) => commandWords))].sort().join(" ")],
    WINDOWS_ONLY: ["RegExp", startOf(windowsOnly.flatMap(({ commandPhrases }) => commandPhrases))],
    PROGRAM_SYSTEMS: ['[string[], ("mac" | "windows" | "linux")[]][]', programs.flatMap(systemsRow)],
    SPELLINGS: ["[RegExp, string][]", spellingsOf(programs)],
    VERSION_NAMES: ["string[][]", programs.flatMap(({ version: { called } }) => (called ? [called] : []))],
    SUCCESS_SIGNS: ["Table.SuccessSigns[]", programs.flatMap(successSigns)],
    INSTALLERS: ["Table.Installer[]", installersOf(programs).map(installerRow)],
    QUESTIONS: ["Table.QuestionShape[]", questionsOf(programs)],
    QUESTION_OPENINGS: ["RegExp", new RegExp(otherQuestions.flatMap(({ runs }) => runs.map(openingOf)).join("|"))],
    INSTALLING_PROGRAMS: ["RegExp", wholeOf(installing.flatMap(({ commandPhrases }) => commandPhrases))],
  };
}
