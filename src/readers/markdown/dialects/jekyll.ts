import { hasClass, isElement, text } from "../../../document/nodes.js";
import { labelHeading, option } from "../../../document/parts.js";
import { SYSTEM_NAMES, SYSTEMS, type System } from "../../../document/systems.js";
import type { Node } from "../../../document/tree.js";
import { groupLooseTabs } from "../../blocks/containers.js";
import { type Dialect, HIDDEN, PRIVATE, spanning, spelledAsLine } from "../marks.js";
import { attributeListAt } from "../options.js";

/** The classes that Jekyll themes mark each system's part with. */
const SYSTEM_CLASSES: Record<System, string[]> = {
  mac: ["mac", "macos", "osx"],
  windows: ["win", "windows"],
  linux: ["nix", "linux"],
};

function systemOption(node: Node): Node {
  if (!isElement(node, "div")) return node;
  const systems = SYSTEMS.filter((system) => SYSTEM_CLASSES[system].some((name) => hasClass(node, name)));
  const label = text(systems.map((system) => SYSTEM_NAMES[system]).join(", "), node.position);
  return systems.length > 0 ? { ...option(labelHeading([label], node.position), node.children), systems } : node;
}

/** kramdown's additions. Jekyll's tags are Liquid's. */
export const JEKYLL: Dialect = {
  spellings: [
    spelledAsLine("{", /\{:\s*toc\s*\}/y, () => ({ role: "attributes", attributes: { class: "toc" } })),
    spelledAsLine("{", /\{::options [^{}\n]*\}/y, () => HIDDEN),
    spanning("{", /\{::comment\}/y, /\{:\/(comment)?\}/g, () => PRIVATE),
    {
      starts: "{",
      isLine: true,
      find({ text: source }, offset) {
        const list = /[:.#]/.test(source.charAt(offset + 1)) ? attributeListAt(source, offset) : undefined;
        return list && { mark: { role: "attributes", attributes: list.attributes }, end: list.end };
      },
    },
  ],
  rewrite: (node) =>
    node.tag === "div" && hasClass(node, "os-specific") ? groupLooseTabs(node.children.map(systemOption)) : undefined,
};
