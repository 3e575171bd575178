import { toolNamed } from "../knowledge/tools.js";

const NUMBER = "v?(\\d+(?:\\.\\d+){0,2})(?:\\.x)?";
const NAME = "([a-z][\\w.+-]*)";

/** How guides state a least version. Each has the tool's name and then the number. */
const STATEMENTS = [
  // "Python 3.10 or newer", "Node 18+"
  `${NAME}(?: \\(?version)? \\(?${NUMBER}(?:\\+| ?以上| (?:or|and|o|ou|oder) (?:newer|higher|later|above|greater|up|superior|posterior|supérieure?|höher|neuer))`,
  // "Git >= 2.30"
  `${NAME}(?: version)? \\(?(?:>=|≥) ?${NUMBER}`,
  // "at least Ruby 3.2"
  `(?:at least|minimum of|al menos|au moins|mindestens) ${NAME}(?: version)? ${NUMBER}`,
  // "Ruby version of at least 3.2"
  `${NAME} version (?:of |is |must be |should be )?at least ${NUMBER}`,
].map((source) => new RegExp(source, "g"));

/** The least versions that a text states, by tool. */
export function minimumsIn(text: string): [tool: string, version: string][] {
  if (!/\d(\+| ?以上| (or?|and|ou|oder) )|>=|≥|least|minimum|menos|moins|mindestens/.test(text)) return [];
  const plain = text.slice(0, 2000).toLowerCase().replaceAll("`", "");
  return STATEMENTS.flatMap((pattern) =>
    Array.from(plain.matchAll(pattern)).flatMap(([, name = "", version = ""]): [string, string][] => {
      const tool = toolNamed(name);
      return tool ? [[tool, version]] : [];
    }),
  );
}
