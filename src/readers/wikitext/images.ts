import { element, oneLine, plainText, text } from "../../document/nodes.js";
import type { Position } from "../../document/source.js";
import type { Attributes, Node, Target } from "../../document/tree.js";
import { isExternal } from "../../document/urls.js";
import { titleOf } from "./links.js";

/** One of the parts between an image's pipes: as it was written, and as it would show. */
export interface ImageOption {
  written: string;
  nodes(): Node[];
}

const PICTURE = /\.(png|jpe?g|gif|svg|webp|avif|bmp|ico)$/i;
const THUMBNAIL_WIDTH = "300";
const OPTIONS = {
  frame: /^(thumb|thumbnail|frame|framed|enframed|frameless)(?:=.*)?$/,
  align: /^(left|right|center|centre|none)$/,
  size: /^(\d*(?:x\d+)?) ?px$/,
  border: /^(border)$/,
  alt: /^alt\s*=(.*)$/s,
  link: /^link\s*=(.*)$/,
  class: /^class\s*=(.*)$/,
  ignored: /^(baseline|middle|sub|super|(?:text-)?(?:top|bottom)|upright(?:[= ][\d.]*)?|(?:page|lang)=.*)$/,
};

type Chosen = Partial<Record<keyof typeof OPTIONS, string>>;

/** The last part that is no option is the caption. */
function readOptions(options: ImageOption[]): { chosen: Chosen; caption: Node[] } {
  const chosen: Chosen = {};
  let caption: ImageOption | undefined;
  for (const option of options) {
    const known = Object.entries(OPTIONS).find(([, pattern]) => pattern.test(option.written));
    if (known) chosen[known[0] as keyof Chosen] = known[1].exec(option.written)?.[1]?.trim();
    else if (option.written) caption = option;
  }
  return { chosen, caption: caption?.nodes() ?? [] };
}

function targetOf(value: string): Target {
  return { kind: /^(https?:|mailto:|\/\/)/i.test(value) ? "url" : "wiki", value };
}

export function wikiImage(written: string, options: ImageOption[], position: Position): Node {
  const name = isExternal(written.trim()) ? written.trim() : titleOf(written).replace(/[\u200e\u200f]/g, "");
  const { chosen, caption } = readOptions(options);
  const link = (target: Target, children: Node[]): Node => ({
    type: "link",
    target,
    attributes: {},
    children,
    position,
  });
  const target = targetOf(name);
  if (target.kind === "wiki" && !PICTURE.test(name)) {
    return link({ kind: "wiki", value: `File:${name}` }, caption.length > 0 ? caption : [text(name, position)]);
  }

  const isFramed = chosen.frame !== undefined && chosen.frame !== "frameless";
  const [width, height] =
    chosen.size?.split("x") ?? (/thumb|frameless/.test(chosen.frame ?? "") ? [THUMBNAIL_WIDTH] : []);
  const words = oneLine(plainText(caption));
  const classes = [chosen.border, chosen.class].filter(Boolean).join(" ");
  const attributes: Attributes = {
    ...(chosen.alt !== undefined || words ? { alt: chosen.alt ?? words } : {}),
    ...(words && !isFramed ? { title: words } : {}),
    ...(width ? { width } : {}),
    ...(height ? { style: `max-height:${height}px;object-fit:contain` } : {}),
    ...(classes ? { class: classes } : {}),
  };
  const image: Node = { type: "image", target, attributes, position };
  const shown = chosen.link ? link(targetOf(chosen.link), [image]) : image;
  if (!isFramed && !chosen.align) return shown;
  const below = isFramed && caption.length > 0 ? [element("figcaption", caption, position)] : [];
  const align = chosen.align?.replace("centre", "center") ?? "right";
  return element("figure", [shown, ...below], position, { class: `align-${align}${isFramed ? " framed" : ""}` });
}
