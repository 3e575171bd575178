// The tables that judge what a terminal printed.
import { join } from "node:path";
import { ERROR_RANKS, errorsFile } from "../../src/knowledge/schema.ts";
import { readFolder } from "./files.ts";
import type { Exports } from "./modules.ts";
import { patternOf, startOf, wholeOf } from "./phrases.ts";
import type { Program } from "./programs.ts";

/** Every known error as it is written, in the order of the compiled table. */
export function writtenErrors(root: string, programs: Program[]) {
  const general = [...readFolder(join(root, "errors"), errorsFile).values()];
  const rivalsOf = ({ name, job }: Program): string[] =>
    programs.flatMap((other) => (job && other.job === job && other.name !== name ? other.name : []));
  const rows = [
    ...general.flatMap(({ rank, errors }) => errors.map((row) => ({ rank, ...row }))),
    ...programs.flatMap((program) =>
      program.errors.map((row) => ({
        rank: "program",
        ...row,
        // It is the shell that misses a program, and any program may open an editor.
        family: row.missing || row.kind === "waiting" ? undefined : program.family,
        programs: row.run?.includes("{program}") ? [program.name, ...rivalsOf(program)] : undefined,
      })),
    ),
  ];
  return { general, rows };
}

function familiesOf(programs: Program[]) {
  const names = [...new Set(programs.flatMap(({ family }) => family ?? []))];
  return names.map((name) => {
    const members = programs.filter(({ family }) => family === name);
    const users = programs.filter(({ uses }) => uses.includes(name));
    return {
      name,
      runs: wholeOf([...members, ...users].flatMap(({ commandPhrases }) => commandPhrases)),
      speaks: members.flatMap(({ speaks }) => patternOf(speaks?.pattern, "m") ?? []),
    };
  });
}

export function errorTables(root: string, programs: Program[]): Exports {
  const { general, rows } = writtenErrors(root, programs);
  const messages = Object.assign({}, ...general.map((file) => file.messages));
  const compiled = (written, flags = "") => written.map(({ pattern }) => patternOf(pattern, flags, messages));
  const lines = (key: string): [string, RegExp[]] => [
    "RegExp[]",
    compiled([...general, ...programs].flatMap((file) => file[key])),
  ];
  const oneOf = (key: string): [string, RegExp] => [
    "RegExp",
    patternOf(
      general.flatMap((file) => file[key].flatMap(({ pattern }) => pattern)),
      "i",
    ),
  ];
  const notFound = (shell: string) =>
    compiled(
      general.flatMap((file) => file.not_found[shell] ?? []),
      "m",
    );
  const errors = rows.map(({ name, example, sign, missing, after, only_if, not_on, rank, ...same }) => ({
    sign: patternOf(sign, "m", messages),
    missing: missing && wholeOf(missing),
    after: after && startOf(after),
    onlyIf: only_if,
    notOn: not_on,
    ...same,
    rank: ERROR_RANKS.indexOf(rank),
  }));
  return {
    KNOWN_ERRORS: ["Table.KnownError[]", errors],
    ERROR_NAMES: ["string[]", rows.map(({ name }) => name)],
    OWN_WORDS: ["number", ERROR_RANKS.indexOf("own-words")],
    FAMILIES: ["Table.Family[]", familiesOf(programs)],
    NOT_FOUND: ['Record<"windows" | "posix", RegExp[]>', { windows: notFound("windows"), posix: notFound("posix") }],
    ERROR_LINES: lines("error_lines"),
    CRASHES: lines("crashes"),
    LISTENING: oneOf("listening"),
    REPEATED: oneOf("repeated"),
    TROUBLE: oneOf("trouble"),
    NOISE: lines("noise"),
  };
}
