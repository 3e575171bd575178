import { HTML_TAGS, VOID_TAGS } from "../../../document/html-names.js";
import { element, isOption, text } from "../../../document/nodes.js";
import { labelHeading, option } from "../../../document/parts.js";
import { titleMaker } from "../../../document/titles.js";
import type { Node } from "../../../document/tree.js";
import type { ContainerCall, Options } from "../../blocks/containers.js";
import { contentOnly, link, tab, tabs } from "../../blocks/containers.js";
import { fromElement } from "../../html/from-element.js";
import type { Dialect, Mark } from "../marks.js";
import { HIDDEN, PRIVATE, spanning, spelled, spelledAsLine } from "../marks.js";
import type { FileTraits } from "../scan.js";
import { type JsxTag, jsxTagAt } from "./jsx.js";

/** `import A from "./a.md";`, `import {A, B} from "x"`, `import "a.css"` */
const IMPORT = /import\s+(?:(\w+)?[\s,]*(?:\{[\w\s,]*\}|\*\s+as\s+\w+)?\s*from\s*)?(["'])([^"'\n]+)\2;?/y;
/** It runs to the next blank line that no indented line follows. */
const EXPORT = /export\s+(?:const|let|default|function|async|class|\{)[^\n]*(?:\n[^\n]+|\n\n+(?=[ \t}])[^\n]+)*/y;
const STRING = /(["'`])((?:(?!\1)[^\n])*)\1/;
/** `{label: "npm", value: "npm"}`, in the `values` of Docusaurus's tabs. */
const LABELLED_VALUE = /\{[^{}]*\}/g;

/** A tag's options, with those expressions that only name a text or an imported file. */
function optionsOf({ texts, expressions }: JsxTag, { imports }: FileTraits): Options {
  const options = { ...texts };
  for (const [name, written] of Object.entries(expressions)) {
    const isNaming = /^(src|sources|href|to)$/.test(name) || /^\s*["'`]/.test(written);
    const value = imports.get(written.trim()) ?? (isNaming ? STRING.exec(written)?.[2] : undefined);
    if (value !== undefined) options[name] = value;
    else if (name === "values") options.values = written;
  }
  return options;
}

/** An HTML tag with JavaScript in it keeps the attributes that are plain. */
function htmlMark(tag: JsxTag, { className, ...options }: Options): Mark {
  const attributes = Object.entries({ ...options, ...(className && { class: className }) });
  const written = attributes.map(([name, value]) => ` ${name}="${value.replaceAll('"', "&quot;")}"`).join("");
  return {
    role: "html",
    markup: `<${tag.name}${written}>${tag.isEmpty && !VOID_TAGS.has(tag.name) ? `</${tag.name}>` : ""}`,
  };
}

/** `<Enter>` and `<Your name>` are for the reader, and older pages write HTML as `<Center>`. */
function isComponent({ name, isEmpty, texts, expressions }: JsxTag, { isMdx, imports, ended }: FileTraits): boolean {
  if (imports.has(name) || /^(Tabs|TabItem|Steps|Aside)$/.test(name)) return true;
  if (!/^[A-Z]\w*[a-z]/.test(name) || (HTML_TAGS.has(name.toLowerCase()) && !isMdx)) return false;
  return isEmpty || ended.has(name) || Object.values({ ...texts, ...expressions }).some(Boolean);
}

function markOf(tag: JsxTag, traits: FileTraits): Mark | undefined {
  const { name, closes, isEmpty, expressions } = tag;
  const options = optionsOf(tag, traits);
  if (HTML_TAGS.has(name)) {
    const isJsx = Object.keys(expressions).length > 0 || "className" in options;
    return isJsx ? htmlMark(tag, options) : undefined;
  }
  if (!isComponent(tag, traits)) return undefined;
  if (closes) return { role: "close", family: `<${name}` };
  const path = traits.imports.get(name);
  if (path && /\.mdx?$/.test(path)) return { role: "include", path, values: { props: options } };
  const title = options.label ?? options.title ?? options.summary;
  return { role: isEmpty ? "single" : "open", family: `<${name}`, name: name.toLowerCase(), title, options };
}

/** Docusaurus names a tab by its `value`, and may list the labels on the tabs around it. */
function tabItem(call: ContainerCall): Node {
  const value = call.options.value ?? "";
  const byValue = labelHeading([text(titleMaker()(value), call.position)], call.position);
  return tab({ ...call, heading: call.heading ?? { ...byValue, attributes: { "data-value": value } } });
}

function labelledTabs(call: ContainerCall): Node[] {
  const labels = new Map<string | undefined, string | undefined>();
  for (const [entry] of (call.options.values ?? "").matchAll(LABELLED_VALUE)) {
    const valueAt = (key: string): string | undefined => STRING.exec(entry.split(`${key}:`)[1] ?? "")?.[2];
    labels.set(valueAt("value"), valueAt("label"));
  }
  const relabel = (node: Node): Node => {
    const value = isOption(node) ? node.heading?.attributes["data-value"] : undefined;
    const label = value && labels.get(value);
    return isOption(node) && label
      ? option(labelHeading([text(label, node.position)], node.position), node.children)
      : node;
  };
  return tabs({ ...call, children: call.children.map(relabel) });
}

function image({ options: { src, sources, alt = "" }, position }: ContainerCall): Node[] {
  const address = src ?? sources;
  return address ? [fromElement("img", { src: address, alt }, [], position)] : [];
}

/** MDX, with the components of Docusaurus and Starlight. */
export const MDX: Dialect = {
  spellings: [
    spelledAsLine("i", IMPORT, ([, name, , path = ""], { traits }) => {
      // Formatters escape the underscore of a partial's name.
      traits.imports.set(name ?? "", path.replaceAll("\\_", "_"));
      return HIDDEN;
    }),
    spelledAsLine("e", EXPORT, (_, { traits }) => (traits.isMdx || traits.imports.size > 0 ? HIDDEN : undefined)),
    spanning("{", /\{\s?\/\*/y, /\*\/\s?\}/g, () => PRIVATE),
    spelled("{", /\{(["'])([^"'\n]*)\1\}/y, ([, , words = ""], { traits }) =>
      traits.isMdx || words === " " ? { role: "text", text: words } : undefined,
    ),
    // What a page wants in its <head> is for its own site's layout.
    spanning("<", /<head>(?=\s*<)/iy, /<\/head>/gi, () => HIDDEN),
    {
      starts: "<",
      find(scan, offset) {
        const tag = jsxTagAt(scan, offset);
        const mark = tag && markOf(tag, scan.traits);
        return mark && { mark, end: tag.end };
      },
    },
  ],
  containers: {
    tabs: labelledTabs,
    tabitem: tabItem,
    card: (call) => element("div", contentOnly(call), call.position, { class: "sl-card" }),
    fragment: contentOnly,
    cardgrid: contentOnly,
    filetree: contentOnly,
    linkcard: (call) => element("p", link(call), call.position, { class: "sl-card" }),
    linkbutton: link,
    link,
    image,
    themedimage: image,
    badge: ({ options, children, position }) =>
      element("small", [text(options.text ?? "", position), ...children], position),
  },
};
