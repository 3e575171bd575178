import { plainText } from "../../src/document/nodes.js";
import { read } from "./pages.js";

const words = (node) => plainText([node]).replace(/\s+/g, " ").trim();
const isStructure = (node) => !/^(text|element|link|image)$/.test(node.type) || node.children?.some(isStructure);

function describe(node) {
  const systems = node.systems ? `@${node.systems.join("+")}` : "";
  const inner = () => `(${shapeOf(node.children)})`;
  switch (node.type) {
    case "step":
      return `${node.kind}${node.numbers.join(".")}:${node.name}${systems}${inner()}`;
    case "section":
      return `section:${node.title}${systems}${inner()}`;
    case "callout":
      return `${node.kind}${node.title ? `:${node.title}` : ""}${inner()}`;
    case "details":
      return `details:${node.summary || node.kind}${inner()}`;
    case "alternatives":
      return `[${shapeOf(node.children)}]`;
    case "heading":
      return `h${node.level}:${words(node)}`;
    case "command":
    case "code":
      if (node.typeInto) return `file:${node.typeInto}{${node.text}}`;
      return `${node.program ?? node.language ?? "code"}${node.caption ? `:${node.caption}` : ""}{${node.text}}`;
    case "result":
      return `${node.isError ? "error" : "result"}{${node.expected.map(({ parts }) => parts.join("")).join("|")}}`;
    default:
      return node.children?.some(isStructure) ? shapeOf(node.children) : words(node);
  }
}

function shapeOf(nodes) {
  return nodes.map(describe).filter(Boolean).join(" ");
}

/** A page's nodes, less the one step that stands around them all where it has commands and no other step. */
export function contentOf({ children }) {
  return children.length === 1 && children[0].ruling?.id === "loose-command" ? children[0].children : children;
}

/** A page's structure in one line, such as `step1:Install(shell{ls} result{a})`. */
export function shape(...args) {
  return shapeOf(contentOf(read(...args)));
}
