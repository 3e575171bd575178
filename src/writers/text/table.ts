import { tableRows } from "../../document/tables.js";
import type { Element, Node } from "../../document/tree.js";
import { widthOf } from "./wrap.js";

const GAP = "  ";
const NARROWEST_COLUMN = 8;
/** Each row is padded to every column, so a vast table would grow with the square of its size. */
const MOST_PADDING = 10_000_000;

/** The widest that a column may be, for all to fit in `room`. Narrow columns keep their width. */
function widthLimit(widths: number[], room: number): number {
  let left = room;
  const ascending = widths.toSorted((a, b) => a - b);
  for (const [index, width] of ascending.entries()) {
    const share = Math.floor(left / (ascending.length - index));
    if (width > share) return Math.max(NARROWEST_COLUMN, share);
    left -= width;
  }
  return Infinity;
}

/** A table in aligned columns. `layOut` gives a cell's lines at a width. */
export function tableLines(
  table: Element,
  width: number,
  layOut: (nodes: Node[], width: number) => string[],
): string[] {
  const rows = tableRows(table);
  const measure = (cells: string[][][]): number[] => {
    const widths: number[] = [];
    for (const row of cells) {
      for (const [column, lines] of row.entries()) {
        widths[column] = lines.reduce((most, line) => Math.max(most, widthOf(line)), widths[column] ?? 0);
      }
    }
    return widths;
  };
  const layOutAll = (limit: number): string[][][] =>
    rows.map((row) =>
      row.flatMap((cell) => {
        const spanned = Math.min(20, Math.max(1, Number(cell.attributes.colspan) || 1)) - 1;
        return [layOut(cell.children, limit), ...Array.from({ length: spanned }, (): string[] => [])];
      }),
    );

  // A table inside a table is laid out once, at the width that it is given.
  const holdsTable = rows.some((row) => row.some((cell) => hasTable(cell.children)));
  let cells = layOutAll(width);
  let widths = measure(cells);
  const limit = widthLimit(widths, width - GAP.length * (widths.length - 1));
  if (limit < width && !holdsTable) {
    cells = layOutAll(limit);
    widths = measure(cells);
  }
  const totalWidth = widths.reduce((sum, one) => sum + one + GAP.length, 0);
  if (totalWidth * cells.flat(2).length > MOST_PADDING) return cells.flat(2);

  return cells.flatMap((row, index) => {
    const height = row.reduce((most, lines) => Math.max(most, lines.length), 1);
    const lines = Array.from({ length: height }, (_, at) =>
      row
        .map((cell, column) => (cell[at] ?? "") + " ".repeat((widths[column] ?? 0) - widthOf(cell[at] ?? "")))
        .join(GAP)
        .trimEnd(),
    );
    const isHeader = index === 0 && rows[0]?.every((cell) => cell.tag === "th");
    return isHeader ? [...lines, widths.map((one) => "-".repeat(one)).join(GAP)] : lines;
  });
}

function hasTable(nodes: readonly Node[]): boolean {
  return nodes.some(
    (node) => (node.type === "element" && node.tag === "table") || ("children" in node && hasTable(node.children)),
  );
}
