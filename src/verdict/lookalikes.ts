// Outputs that fit what the guide shows, and are wrong all the same.
import type { Verdict } from "./verdict.js";

/** `#{RUBY_VERSION}`, and the variables of an `echo` that prints to the screen */
function variablesIn(command: string): string[] {
  const isEcho = /^echo [^>|\n]*$/.test(command.trim());
  return command.match(isEcho ? /\$\{?[\w:]+\}?|%\w+%/g : /#\{[^{}\n]+\}/g) ?? [];
}

const ORIGIN =
  /^(?:origin\s+|To )\S*?(?:github\.com|gitlab\.com|bitbucket\.org)[:/]([\w.<>-]+\/[\w.-]+?)(?:\.git)?(?:\s|$)/m;

/** `elsewhere` has the addresses that the page links to, which are not the reader's. */
export function lookalike(output: string, shown: string, command: string, elsewhere = ""): Verdict | undefined {
  const unexpanded = variablesIn(command).find((one) => output.includes(one) && !shown.includes(one));
  if (unexpanded) return { status: "differs", unexpanded };
  const [got, wanted] = [output, shown].map((text) => ORIGIN.exec(text)?.[1]?.toLowerCase());
  const known = `${shown} ${elsewhere}`.toLowerCase().replace(/\.git\b/g, "");
  const isOthers =
    got &&
    wanted &&
    got !== wanted &&
    known.split(/[^\w./:-]/).some((one) => /[:/]/.test(one.slice(-got.length - 1, -got.length)) && one.endsWith(got));
  return isOthers ? { status: "differs", notFork: got } : undefined;
}
