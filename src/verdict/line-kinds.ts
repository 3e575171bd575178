// What kind of line a program printed, where no known error says more.
import { CRASHES, ERROR_LINES, NOISE } from "../knowledge/compiled/errors.js";

const LONGEST_LINE = 500;

function fitsAny(patterns: readonly RegExp[], line: string): boolean {
  const start = line.trim().slice(0, LONGEST_LINE);
  return patterns.some((pattern) => pattern.test(start));
}

export function isCrash(line: string): boolean {
  return fitsAny(CRASHES, line);
}

export function isErrorLine(line: string): boolean {
  return fitsAny(ERROR_LINES, line) || isCrash(line);
}

/** A line that comes and goes with a program's version, its settings and the network. Its spacing must be squeezed. */
export function isNoise(line: string): boolean {
  return NOISE.some((pattern) => pattern.test(line));
}
