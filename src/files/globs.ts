import type Picomatch from "picomatch";
import { load } from "../installation.js";

/** Sphinx and Hugo let `**` cross folders anywhere, as in `**.md`. picomatch does so only between slashes. */
const INSIDE_A_NAME = /(?<=[^/*])\*{2,}|\*{2,}(?=[^/*])/g;
/** `(old)` is part of a name, where `(a|b)` is a choice. */
const PLAIN_BRACKETS = /\(([^()|]*)\)/g;

/** A test for whole paths, in any letter case. A folder does not stand for what is in it. */
export function wholePathMatcher(...patterns: string[]): (path: string) => boolean {
  const globs = patterns
    .map((pattern) => pattern.replace(/^\.?\//, ""))
    .map((pattern) => pattern.replace(INSIDE_A_NAME, "{*,*/**/*}").replace(PLAIN_BRACKETS, "\\($1\\)"))
    .filter(Boolean);
  if (globs.length === 0) return () => false;
  const picomatch: typeof Picomatch = load("picomatch/posix");
  const matches = picomatch(globs, { dot: true, nocase: true, nonegate: true, posix: true });
  return (path) => matches(path);
}

/** The same, where a folder stands for all that is in it. */
export function generatorMatcher(patterns: readonly string[]): (path: string) => boolean {
  const names = patterns.map((pattern) => pattern.replace(/\/+$/, "")).filter(Boolean);
  return wholePathMatcher(...names, ...names.map((name) => `${name}/**`));
}
