import { stripVTControlCharacters } from "node:util";
import { trimBlankLines } from "../../document/indentation.js";
import { element } from "../../document/nodes.js";
import type { Position } from "../../document/source.js";
import type { Node } from "../../document/tree.js";
import { savedOutput, warnUnknown } from "../blocks/nodes.js";
import type { ReadContext } from "../context.js";
import { fromElement } from "../html/from-element.js";

export type Json = Record<string, unknown>;

const PICTURES = ["image/png", "image/jpeg", "image/gif", "image/webp", "image/svg+xml"];

export function listAt(json: Json, key: string): unknown[] {
  return [json[key] ?? []].flat();
}

/** A notebook keeps text whole, or as a list of its lines. */
export function textAt(json: Json, key: string): string {
  const pieces = listAt(json, key).filter((piece) => typeof piece === "string");
  return pieces.join("").replaceAll("\r\n", "\n").toWellFormed();
}

/** The picture among several kinds of one output, as an address that holds it. */
export function pictureIn(kinds: Json): string | undefined {
  const kind = PICTURES.find((one) => one in kinds);
  if (!kind) return undefined;
  const saved = textAt(kinds, kind);
  return `data:${kind};base64,${saved.includes("<") ? Buffer.from(saved).toString("base64") : saved.replace(/\s/g, "")}`;
}

/** As a terminal would leave it: a progress bar writes its line again and again. */
function asShown(printed: string): string {
  const lines = stripVTControlCharacters(printed).split("\n");
  return trimBlankLines(lines.map((line) => line.split("\r").findLast(Boolean) ?? "").join("\n"));
}

/** Saved HTML and scripts are left out, as the text beside them says the same. */
export function readOutput(output: Json, position: Position, context: ReadContext): Node[] {
  const kinds: Json = Object(output.data);
  const src = pictureIn(kinds);
  const plain = textAt(kinds, "text/plain");
  if (src)
    return [element("p", [fromElement("img", { src, alt: plain.replace(/^<|>$/g, "") }, [], position)], position)];
  const failure = output.output_type === "error" && `${textAt(output, "ename")}: ${textAt(output, "evalue")}`;
  const shown = asShown(failure || textAt(output, "text") || textAt(kinds, "text/markdown") || plain);
  const [kind] = Object.keys(kinds);
  if (kind && !("text/plain" in kinds) && !shown)
    warnUnknown(kind, "This output is left out. Save it as text or a picture.", position, context);
  return shown ? [savedOutput(shown, position)] : [];
}
