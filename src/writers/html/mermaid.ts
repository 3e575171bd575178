import { parseMermaid, renderMermaidSVG } from "beautiful-mermaid";

/** Laying out more would hold the server up. */
const MOST_LINES = 200;

/** Text in quotes or brackets, which is kept as it is; a semicolon; a link with words inside it; any other link. */
const FLOWCHART_TOKEN =
  /("[^"\n]*"|\[[^\]\n]*\]|\([^)\n]*\)|\{[^}\n]*\}|\|[^|\n]*\|)|(;)|(--|==|-\.) ?([^-=.>|\s][^>|\n]{0,100}?) ?(?:-{2,}|={2,}|\.-+)(>|[-=])|(<?)(-{2,}[>-]|={2,}[>=]|-\.+->?|--[ox]\b|~~~)/g;

/** The package loses a link that has no spaces round it or is longer than usual, and says nothing. So each is respelled, and counted. */
function tidiedFlowchart(source: string): string {
  let links = 0;
  const tidied = source.replace(FLOWCHART_TOKEN, (_, kept, semicolon, opening, words, head, back = "", whole) => {
    if (kept || semicolon) return kept ?? "\n";
    const written: string = whole ?? opening + head;
    if (/[ox~]/.test(written)) throw new Error(`it has a link of the kind ${written}`);
    links++;
    const [arrow, line] = written.includes("=")
      ? ["==>", "==="]
      : written.includes(".")
        ? ["-.->", "-.-"]
        : ["-->", "---"];
    return ` ${back}${written.endsWith(">") ? arrow : line}${words ? `|${words.replaceAll('"', "")}|` : ""} `;
  });
  const joined = tidied.replace(/([>=-]) +\|/g, "$1|");
  if (parseMermaid(joined).edges.length < links) throw new Error("some of its links are not understood");
  return joined;
}

/** Its fonts are on the web, and Safari before 16.2 has no `color-mix`. */
function selfContained(svg: string): string {
  const grey = (_: string, share: string): string => `hsl(0, 0%, ${100 - Number(share) * 0.85}%)`;
  return svg.replace(/^\s*@import .*$/gm, "").replace(/color-mix\(in srgb, var\(--fg\) (\d+)%, var\(--bg\)\)/g, grey);
}

/** It throws for a kind of diagram that the package does not have, such as a pie. */
export function drawMermaid(written: string): { svg: string; width: number; height: number } {
  const source = written
    .replace(/^---\n.*?\n---\n/s, "")
    .replace(/^\s*%%.*$/gm, "")
    .trim();
  if (source.split(/[\n;&]/).length > MOST_LINES || source.length > MOST_LINES * 100)
    throw new Error(`it has more than ${MOST_LINES} lines`);
  const isFlowchart = /^(graph|flowchart)\b/.test(source);
  const withDirection = source.replace(/^(graph|flowchart)(?= *[\n;])/, "$1 TD");
  const svg = renderMermaidSVG(isFlowchart ? tidiedFlowchart(withDirection) : source, {
    padding: 12,
    muted: "#52525b",
  });
  const [, width = "0", height = "0"] = /viewBox="0 0 ([\d.]+) ([\d.]+)"/.exec(svg) ?? [];
  return { svg: selfContained(svg), width: Math.round(Number(width)), height: Math.round(Number(height)) };
}
