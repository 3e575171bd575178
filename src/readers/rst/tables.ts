import type { Node } from "../../document/tree.js";
import { tableCell, tableOf } from "../blocks/table-directives.js";
import { indented, positionIn, type RstPassage } from "./passage.js";

export const GRID_BORDER = /^\+[-=][-=+]*\+$/;
export const SIMPLE_BORDER = /^=+( +=+)+$/;

type ReadCell = (cell: RstPassage) => Node[];

/** Columns are lined up by eye, where these take two places. */
const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6]/g;
const FILLER = "\0";

function linedUp(lines: string[]): string[] {
  return lines.map((line) => line.normalize().replace(WIDE, `$&${FILLER}`));
}

function cut(table: RstPassage, top: number, bottom: number, left: number, right?: number): RstPassage {
  const lines = table.lines.slice(top, bottom).map((line) => line.slice(left, right).replaceAll(FILLER, "").trimEnd());
  return indented({ lines, start: { ...positionIn(table, top), column: table.start.column + left } }, 0, lines.length);
}

/** Undefined if its lines do not line up. */
export function gridTable(given: RstPassage, readCell: ReadCell): Node | undefined {
  const lines = linedUp(given.lines);
  const table = { ...given, lines };
  const width = lines[0]?.length;
  if (lines.length < 3 || lines.some((line) => line.length !== width) || !GRID_BORDER.test(lines.at(-1) ?? ""))
    return undefined;
  const rules = lines.flatMap((line, y) => (/\+[-=]+\+/.test(line) ? y : []));
  const corners = rules.flatMap((y) =>
    Array.from(lines[y]?.matchAll(/\+(?=[-=])|(?<=[-=])\+/g) ?? [], ({ index }) => index),
  );
  const sides = [...new Set(corners)].sort((a, b) => a - b);
  const heads = rules.slice(0, -1).findIndex((y) => y > 0 && lines[y]?.startsWith("+="));
  const covered = new Set<number>();

  const cellAt = (row: number, column: number): Node[] => {
    if (covered.has(row * sides.length + column)) return [];
    const [top = 0, left = 0] = [rules[row], sides[column]];
    let columns = 1;
    while (
      column + columns < sides.length - 1 &&
      !/[|+]/.test(lines[top + 1]?.charAt(sides[column + columns] ?? 0) ?? "")
    )
      columns++;
    const right = sides[column + columns];
    let rows = 1;
    while (
      row + rows < rules.length - 1 &&
      !/^[-=+]+$/.test(lines[rules[row + rows] ?? 0]?.slice(left + 1, right) ?? "")
    )
      rows++;
    for (let at = 0; at < rows * columns; at++)
      covered.add((row + Math.floor(at / columns)) * sides.length + column + (at % columns));
    const spans = { ...(rows > 1 && { rowspan: `${rows}` }), ...(columns > 1 && { colspan: `${columns}` }) };
    const content = cut(table, top + 1, rules[row + rows] ?? 0, left + 1, right);
    return [tableCell(row < heads, readCell(content), content.start, spans)];
  };
  const rows = rules.slice(1).map((_, row) => sides.slice(1).flatMap((__, column) => cellAt(row, column)));
  return tableOf(rows, Math.max(0, heads), given.start);
}

/** Its last column has no right edge, and a line with nothing in its first goes on with the row above. */
export function simpleTable(given: RstPassage, readCell: ReadCell): Node | undefined {
  const lines = linedUp(given.lines);
  const table = { ...given, lines };
  const edgesOf = (rule = ""): number[] => Array.from(rule.matchAll(/[-=]+/g), ({ index }) => index);
  const edges = edgesOf(lines[0]);
  const isRule = (line = ""): boolean => /^(=[= ]*|--[- ]*)$/.test(line);
  const followsRule = (y: number): boolean =>
    lines[y - 1] === "" && y > 0 ? followsRule(y - 1) : isRule(lines[y - 1]);
  const starts = lines.flatMap((line, y) => (line && (line.slice(0, edges[1]).trim() || followsRule(y)) ? y : []));
  const headEnd = lines.findIndex((line, y) => y > 0 && y < lines.length - 1 && SIMPLE_BORDER.test(line));
  const tops = starts
    .map((top, index) => ({ top, bottom: starts[index + 1] ?? lines.length }))
    .filter(({ top }) => !isRule(lines[top]));
  // A rule of dashes under a row says which columns its cells span.
  const edgesAbove = (y: number): number[] =>
    lines[y]?.startsWith("--") && isRule(lines[y]) ? edgesOf(lines[y]) : edges;
  const cutsWord = ({ top, bottom }: (typeof tops)[number]): boolean =>
    lines
      .slice(top, bottom)
      .some((line) => edgesAbove(bottom).some((edge) => /^\S\S/.test(line.slice(edge - 1, edge + 1))));
  if (tops.some(cutsWord)) return undefined;
  const rows = tops.map(({ top, bottom }) => {
    const own = edgesAbove(bottom);
    return own.map((left, column) => {
      const right = own[column + 1];
      const columns = own === edges ? 1 : edges.filter((edge) => edge >= left && edge < (right ?? Infinity)).length;
      const content = cut(table, top, bottom, left, right);
      return tableCell(top < headEnd, readCell(content), content.start, columns > 1 ? { colspan: `${columns}` } : {});
    });
  });
  return tableOf(rows, tops.filter(({ top }) => top < headEnd).length, given.start);
}
