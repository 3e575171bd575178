// Reads a list of people as spreadsheets, ticket sites and mail programs save it.
import { type CsvError, type Options, parse } from "csv-parse/sync";
import { oneLine } from "../../document/nodes.js";
import { plainly, WORDS } from "../../knowledge/words.js";
import { fill } from "../../strings/fill.js";
import type { UnreadRow } from "./protocol.js";
import { Refusal } from "./refusal.js";

export interface ListEntry {
  name: string;
  email: string;
}

interface CsvRow {
  line: number;
  cells: string[];
}

const DELIMITERS = [",", ";", "\t"];
const NAME_COLUMNS = ["fullName", "firstName", "lastName"] as const;
const LENIENT: Options = { relax_column_count: true, relax_quotes: true, ltrim: true };
const ADDRESS = /^[\p{L}\p{N}_][^\s@<>(),;:"\\]{0,63}@(?:[\p{L}\p{N}-]{1,63}\.){1,8}\p{L}[\p{L}\p{N}-]{1,40}$/u;
const INVISIBLE = /[\p{Cc}\u200b\u202a-\u202e\u2066-\u2069]/gu;

/** `ann@example.org`, with a name before it or not. */
function entryIn(cell = ""): ListEntry | undefined {
  const words = cell.replace(/\bmailto:|[<>]/gi, " ").split(/\s+/);
  const [email, other] = words.filter((word) => word.includes("@"));
  if (!email || other || !ADDRESS.test(email)) return undefined;
  // "ann lee@example.org" is a slip, where "Ann lee@example.org" might not be.
  const name = words.filter((word) => word !== email).join(" ");
  if (name.trim() && !/<|^\P{Ll}.*\S\s+\S+@/u.test(cell)) return undefined;
  return { email, name: name.replaceAll('"', "").trim() };
}

function rowsIn(text: string): CsvRow[] {
  // A title or a note may hold any of them, but only the right one leaves addresses by themselves.
  const scoreOf = (delimiter: string): number => {
    const cells = text.split("\n").flatMap((line) => (line.includes(delimiter) ? line.split(delimiter) : []));
    return cells.filter((cell) => entryIn(cell.replace(/^\s*"|"\s*$/g, ""))).length;
  };
  const scores = DELIMITERS.map(scoreOf);
  const delimiter = DELIMITERS[scores.lastIndexOf(Math.max(...scores))];
  const rows: CsvRow[] = [];
  let line = 1;
  const on_record = (cells: string[], { lines }: { lines: number }): undefined => {
    rows.push({ line, cells: cells.map((cell) => oneLine(cell.replace(INVISIBLE, " "))) });
    line = lines + 1;
  };
  try {
    parse(text, { ...LENIENT, delimiter, on_record });
  } catch (thrown) {
    if (!(thrown as CsvError).code?.includes("QUOTE")) throw thrown;
    throw new Refusal("invalid", (strings) => fill(strings.roster_quote, { line }));
  }
  return rows.filter(({ cells }) => cells.some(Boolean));
}

function columnOf(header: readonly string[], kind: "email" | "fullName" | "firstName" | "lastName"): number {
  const words = header.map((cell) => plainly(cell.replace(/\(.*\)|[_*?:#.-]/g, " ")));
  return words.findIndex((cell) => WORDS[`${kind}Column`]().test(oneLine(cell.replace(WORDS.aroundColumn(), " "))));
}

/** A ticket site also has the buyer's address, which more rows share. */
function fullestColumn(rows: readonly CsvRow[]): number {
  const places = new Set(rows.flatMap(({ cells }) => [...cells.keys()]));
  const sizes = Array.from(places, (at) => new Set(rows.flatMap(({ cells }) => entryIn(cells[at])?.email ?? [])).size);
  return sizes.indexOf(Math.max(...sizes));
}

/** With no header, the name is what stands first and has no digit. */
function unlabelledName(cells: readonly string[]): string {
  const words = cells.filter((cell) => /^\p{L}[^\d@]*$/u.test(cell));
  return words.slice(0, cells.length > 3 || !entryIn(cells[1]) ? 2 : 1).join(" ");
}

/** `columns` are where `NAME_COLUMNS` stand. */
function nameIn(cells: readonly string[], columns: readonly number[]): string {
  const [full, first, last] = columns.map((at) => cells[at]);
  // Beside a first name, "Name" and "Nom" are the last; beside a last name, "Nombre" is the first.
  const parts =
    first && last ? [first, last] : [first, full, last].filter((part) => part === full || !full?.includes(part ?? ""));
  return parts.filter(Boolean).join(" ");
}

/** Every row that gives no new person is in `unread`, with why. */
export function readPeople(text: string): { people: ListEntry[]; unread: UnreadRow[] } {
  const rows = rowsIn(text);
  const starts = (["email", "firstName", "fullName"] as const).map((kind) =>
    rows.findIndex(({ cells }) => !cells.some((cell) => cell.includes("@")) && columnOf(cells, kind) !== -1),
  );
  const start = starts.find((at) => at !== -1) ?? -1;
  const header = rows[start]?.cells;
  const nameColumns = header && NAME_COLUMNS.map((kind) => columnOf(header, kind));
  const named = header ? columnOf(header, "email") : -1;
  const column = named === -1 ? fullestColumn(rows.slice(start + 1)) : named;
  const people = new Map<string, ListEntry>();
  const unread: UnreadRow[] = [];
  for (const [at, { line, cells }] of rows.entries()) {
    const refuse = (why: UnreadRow["why"]): number =>
      unread.push({ line, why, text: cells.filter(Boolean).join(", ").slice(0, 200) });
    if (at < start) refuse("title");
    if (at <= start) continue;
    // A mail program's list has everyone on one line.
    const entries = header ? [entryIn(cells[column])] : cells.filter((cell) => cell.includes("@")).map(entryIn);
    const isRow = header || cells.some((cell) => cell && !cell.includes("@"));
    for (const entry of isRow && entries.length !== 1 ? [entryIn(cells[column])] : entries) {
      const key = entry?.email.toLowerCase() ?? "";
      const name = nameColumns ? nameIn(cells, nameColumns) : oneLine(`${unlabelledName(cells)} ${entry?.name}`);
      if (!entry || people.has(key)) refuse(entry ? "twice" : "address");
      else people.set(key, { ...entry, name: name || entry.name });
    }
  }
  return { people: [...people.values()], unread };
}
