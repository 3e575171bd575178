/** Lines and columns count from 1. `file` is relative to the sites folder. */
export interface Position {
  file: string;
  line: number;
  column: number;
}

/** A file's decoded text, with `\n` line endings. */
export interface Source {
  file: string;
  text: string;
}

export function startOf(file: string): Position {
  return { file, line: 1, column: 1 };
}

export function describePosition({ file, line, column }: Position): string {
  return `${file}:${line}:${column}`;
}

/** The index of the last of the ascending `values` that is not above `target`. */
export function lastAtOrBelow(values: readonly number[], target: number): number {
  let low = 0;
  let high = values.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((values[middle] ?? 0) <= target) low = middle;
    else high = middle - 1;
  }
  return low;
}

export function lineStarts(text: string): number[] {
  const starts = [0];
  for (let end = text.indexOf("\n"); end !== -1; end = text.indexOf("\n", end + 1)) starts.push(end + 1);
  return starts;
}

export function offsetLocator({ file, text }: Source): (offset: number) => Position {
  const starts = lineStarts(text);
  return (offset) => {
    const index = lastAtOrBelow(starts, offset);
    return { file, line: index + 1, column: offset - (starts[index] ?? 0) + 1 };
  };
}

/** Positions in our own recipes start with this, as they are in no file of the author's. */
export const SHIPPED = "steplist:recipes/";
