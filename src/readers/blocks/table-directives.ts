import { element, isElement } from "../../document/nodes.js";
import type { Node } from "../../document/tree.js";
import { contentOf, type DirectiveCall } from "./directive.js";
import { missingInclude, openIncluded } from "./includes.js";
import { tight } from "./nodes.js";

function captionOf({ argument, position, reader }: DirectiveCall): Node[] {
  return argument ? [element("caption", reader.inline(argument, position), position)] : [];
}

export function tableCell(isHead: boolean, content: Node[], position: Node["position"], spans = {}): Node {
  return element(isHead ? "th" : "td", tight(content), position, spans);
}

/** `rows` have their cells, and the first `heads` of them are the head. */
export function tableOf(rows: Node[][], heads: number, position: Node["position"], caption: Node[] = []): Node {
  const group = (tag: string, own: Node[][]): Node[] =>
    own.length > 0
      ? [
          element(
            tag,
            own.map((cells) => element("tr", cells, position)),
            position,
          ),
        ]
      : [];
  return element(
    "table",
    [...caption, ...group("thead", rows.slice(0, heads)), ...group("tbody", rows.slice(heads))],
    position,
  );
}

function fromContents(rows: Node[][][], heads: number, call: DirectiveCall): Node {
  const cells = rows.map((row, index) => row.map((content) => tableCell(index < heads, content, call.position)));
  return tableOf(cells, heads, call.position, captionOf(call));
}

/** The contents of each item, if `nodes` are one list and nothing else. */
function itemsOf([list, other]: Node[]): Node[][] | undefined {
  return isElement(list, "ul") && !other
    ? list.children.flatMap((item) => (isElement(item, "li") ? [item.children] : []))
    : undefined;
}

export function listTable(call: DirectiveCall): Node | Node[] {
  const content = contentOf(call);
  const rows = itemsOf(content)?.map((row) => itemsOf(row) ?? [row]);
  return rows ? fromContents(rows, Number(call.options["header-rows"]) || 0, call) : content;
}

function csvRows(csv: string, { delim = "," }: DirectiveCall["options"]): string[][] {
  const sign = { tab: "\t", space: " " }[delim] ?? delim.charAt(0);
  const rows: string[][] = [[]];
  const field = new RegExp(
    ` *(?:"((?:[^"]|"")*)" *|([^\\n\\u{${(sign.codePointAt(0) ?? 44).toString(16)}}]*))([^]?)`,
    "gu",
  );
  for (const [, quoted, plain = "", after] of csv.trim().matchAll(field)) {
    rows.at(-1)?.push(quoted?.replaceAll('""', '"') ?? plain);
    if (after === "") break;
    if (after === "\n") rows.push([]);
  }
  return rows.filter((row) => row.join("").trim() !== "");
}

export function csvTable(call: DirectiveCall): Node {
  const { options, body, line, position, reader } = call;
  const path = options.file ?? options.url;
  const csv = path === undefined ? body : openIncluded({ path }, position, reader.context)?.text;
  if (csv === undefined)
    return element("p", [missingInclude({ path: path ?? "" }, position, reader.context)], position);
  const head = csvRows(options.header ?? "", {});
  const rows = [...head, ...csvRows(csv, options)].map((row) =>
    row.map((cell) => reader.blocks(cell, Math.min(line, position.line))),
  );
  return fromContents(rows, head.length + (Number(options["header-rows"]) || 0), call);
}

export function captionedTable(call: DirectiveCall): Node[] {
  const content = contentOf(call);
  const table = content.find((node) => isElement(node, "table"));
  table?.children.unshift(...captionOf(call));
  return table || !call.argument
    ? content
    : [element("p", call.reader.inline(call.argument, call.position), call.position), ...content];
}
