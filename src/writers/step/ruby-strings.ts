import { indent } from "../text/wrap.js";

/** A one-line Ruby string in which nothing is interpolated. */
export function quoted(text: string): string {
  return `"${text
    .replace(/["\\]|#(?=[{$@])/g, "\\$&")
    .replaceAll("\n", "\\n")
    .replaceAll("\r", "\\r")}"`;
}

/** A call whose last argument is `text`: in quotes if that needs no escapes, and else in a literal heredoc. */
export function callWithText(head: string, text: string, markerName: string, options = ""): string[] {
  if (text.length <= 80 && quoted(text) === `"${text}"`) return [`${head} ${quoted(text)}${options}`];
  const lines = text.split("\n");
  const taken = new Set(lines.map((line) => line.trim()));
  let marker = markerName;
  for (let count = 2; taken.has(marker); count++) marker = `${markerName}_${count}`;
  return [`${head} <<-'${marker}'${options}`, ...indent(lines, "  "), marker];
}
