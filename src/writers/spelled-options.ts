import type { Expectation, RunOptions } from "../document/tree.js";

/** An error's words or pattern, as authors write it. */
export function spelledSought(sought: Expectation, quote: (text: string) => string): string {
  return "parts" in sought ? quote(sought.parts.join("")) : sought.written;
}

/** A command's options for `verify`. StepFile and Markdown spell their values alike. */
export function spelledRunOptions(run: RunOptions | undefined, quote: (text: string) => string): [string, string][] {
  const { until, answers, timeout, retries, compare } = run ?? {};
  const pairs = answers?.map((pair) => pair.map(quote).join(" => "));
  const values = {
    until: until && spelledSought(until, quote),
    answers: pairs && `{${pairs.join(", ")}}`,
    timeout,
    retries,
    compare,
  };
  return Object.entries(values).flatMap(([name, value]): [string, string][] =>
    value === undefined ? [] : [[name, `${value}`]],
  );
}
