import { parseMermaid, renderMermaidSVG } from "beautiful-mermaid";

/** Lines, or a flowchart's links if they are more. Laying out more would hold the server up. docs/security.md states these. */
const MOST_PARTS = { inOne: 100, inPage: 400 };
const LONGEST = 10_000;
/** Links beyond one for each box. They cross, and untangling them is what takes the time. */
const MOST_SPARE_LINKS = 50;

/** How much a page has drawn so far. */
export interface Drawn {
  parts: number;
  spareLinks?: number;
}

/** Text in quotes or brackets, which is kept as it is; a semicolon; a link with words inside it; any other link. */
const FLOWCHART_TOKEN =
  /("[^"\n]*"|\[[^\]\n]*\]|\([^)\n]*\)|\{[^}\n]*\}|\|[^|\n]*\|)|(;)|(--|==|-\.) ?([^-=.>|\s][^>|\n]{0,100}?) ?(?:-{2,}|={2,}|\.-+)(>|[-=])|(<?)(-{2,}[>-]|={2,}[>=]|-\.+->?|--[ox]\b|~~~)/g;

/** The package loses a link that has no spaces round it or is longer than usual, and says nothing. So each is respelled, and counted. */
function tidiedFlowchart(source: string): { text: string; edges: number; boxes: number } {
  let links = 0;
  const directed = source.replace(/^(graph|flowchart)(?= *[\n;])/, "$1 TD");
  const tidied = directed.replace(FLOWCHART_TOKEN, (_, kept, semicolon, opening, words, head, back = "", whole) => {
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
  const text = tidied.replace(/([>=-]) +\|/g, "$1|");
  const {
    edges: { length: edges },
    nodes,
  } = parseMermaid(text);
  if (edges < links) throw new Error("some of its links are not understood");
  return { text, edges, boxes: nodes.size };
}

/** Diagrams of states, classes and entities have a link a line. One of a sequence needs no laying out. */
function counted(text: string): ReturnType<typeof tidiedFlowchart> {
  const links = text.startsWith("sequence")
    ? []
    : [...text.matchAll(/^\s*([^\s<|}*.-]+).{0,20}?(?:--|\.\.)\W*(?:o\W)? *(\w*)/gm)];
  return { text, edges: links.length, boxes: new Set(links.flatMap((link) => link.slice(1))).size };
}

/** Its fonts are on the web, and Safari before 16.2 has no `color-mix`. */
function selfContained(svg: string): string {
  const grey = (_: string, share: string): string => `hsl(0, 0%, ${100 - Number(share) * 0.85}%)`;
  return svg.replace(/^\s*@import .*$/gm, "").replace(/color-mix\(in srgb, var\(--fg\) (\d+)%, var\(--bg\)\)/g, grey);
}

/** It throws for a kind of diagram that the package does not have, such as a pie. */
export function drawMermaid(written: string, drawn: Drawn): { svg: string; width: number; height: number } {
  const source = written
    .replace(/^---\n.*?\n---\n/s, "")
    .replace(/^\s*%%.*$/gm, "")
    .trim();
  const lines = source.split(/[\n;&]\s*/).length;
  const checkSize = (parts: number): void => {
    if (parts > MOST_PARTS.inOne || source.length > LONGEST)
      throw new Error(`it has more than ${MOST_PARTS.inOne} lines or links`);
    if (drawn.parts + parts > MOST_PARTS.inPage)
      throw new Error(`its page's diagrams have more than ${MOST_PARTS.inPage} lines or links`);
  };
  checkSize(lines);
  const isFlowchart = /^(graph|flowchart)\b/.test(source);
  const { text, edges, boxes } = isFlowchart ? tidiedFlowchart(source) : counted(source);
  const parts = Math.max(lines, edges);
  checkSize(parts);
  const spareLinks = (drawn.spareLinks ?? 0) + Math.max(0, edges - boxes);
  if (spareLinks > MOST_SPARE_LINKS)
    throw new Error(`its page's diagrams have over ${MOST_SPARE_LINKS} more links than boxes`);
  Object.assign(drawn, { parts: drawn.parts + parts, spareLinks });
  const svg = renderMermaidSVG(text, { padding: 12, muted: "#52525b" });
  const [, width = "0", height = "0"] = /viewBox="0 0 ([\d.]+) ([\d.]+)"/.exec(svg) ?? [];
  return { svg: selfContained(svg), width: Math.round(Number(width)), height: Math.round(Number(height)) };
}
