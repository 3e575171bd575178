import { type Field, spotsIn } from "./fields.js";
import { isTyped, type ShellLine } from "./lines.js";
import { type Placeholder, placeholdersIn } from "./placeholders.js";
import { PROGRAMS } from "./programs.js";

const LONGEST_LINE = 2000;

/** For each line of a block, the placeholders that no field fills in. */
export function blanksIn(lines: readonly ShellLine[], fields: readonly Field[]): Placeholder[][] {
  return lines.map((line, index) => {
    if (!isTyped(line) || line.text.length > LONGEST_LINE) return [];
    const isPartOfCommand = line.kind === "command" || /[\\`^]$/.test(lines[index - 1]?.text ?? "");
    const found = placeholdersIn(line.text, isPartOfCommand && PROGRAMS[line.program].isShell);
    const spots = found.length > 0 ? spotsIn(line.text, fields) : [];
    return found.filter(({ start, text }) =>
      spots.every((spot) => spot.start >= start + text.length || spot.start + spot.placeholder.length <= start),
    );
  });
}
