import { walk } from "../../document/nodes.js";
import { PICTURE_DATA } from "../../document/picture-data.js";
import type { Source } from "../../document/source.js";
import type { Node } from "../../document/tree.js";

const STAND_IN = /(?<=;base64,)SteplistPicture(\d+)=/g;

/** Reads a page with a short name in place of each picture's data, and then puts the data back. */
export function withPicturesApart(source: Source, read: (source: Source) => Node[]): Node[] {
  if (!source.text.includes(";base64,")) return read(source);
  const pictures: string[] = [];
  const text = source.text.replace(
    PICTURE_DATA,
    (_, start, data) => `${start}SteplistPicture${pictures.push(data) - 1}=`,
  );
  const restored = (written: string): string => written.replace(STAND_IN, (own, at) => pictures[at] ?? own);
  const nodes = read({ ...source, text });
  walk(nodes, (node) => {
    if ("target" in node) node.target.value = restored(node.target.value);
    if (node.type === "text") node.value = restored(node.value);
    if ("text" in node) node.text = restored(node.text);
    if ("attributes" in node)
      for (const [name, value] of Object.entries(node.attributes)) node.attributes[name] = restored(value);
  });
  return nodes;
}
