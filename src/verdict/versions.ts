import { squeeze } from "./terminal-text.js";

const VERSION = /\d+(?:\.\d+)+/;
const ANY_NUMBER = /\d+(?:\.\d+)*/;

/** By their numbers, so 2.100 is newer than 2.30. A missing number counts as 0. */
export function isAtLeast(version: string, least: string): boolean {
  const own = version.split(".").map(Number);
  const differences = least.split(".").map((number, index) => (own[index] ?? 0) - Number(number));
  return (differences.find((difference) => difference !== 0) ?? 0) >= 0;
}

/** 3.3.9 is no more than 3.3. */
export function isAtMost(version: string, most: string): boolean {
  return isAtLeast(most, version.split(".").slice(0, most.split(".").length).join("."));
}

export function firstVersion(text: string): RegExpExecArray | null {
  return VERSION.exec(text) ?? ANY_NUMBER.exec(text);
}

/** The version in `lines` that follows the same words as the example's does. A number in an error is not one. */
export function versionLike(example: string, lines: readonly string[]): string | undefined {
  const before = example.slice(0, firstVersion(example)?.index);
  const lead = squeeze(before.slice(before.lastIndexOf("\n") + 1));
  const rests = lines.map(squeeze).flatMap((line) => (line.startsWith(lead) ? line.slice(lead.length).trim() : []));
  return rests.map((rest) => ANY_NUMBER.exec(rest)).find((found) => found?.index === 0)?.[0];
}
