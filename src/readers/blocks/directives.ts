// The directives of MyST and reStructuredText, which differ only in how they are written.
import { posix } from "node:path";
import { dedent, tidyCode } from "../../document/indentation.js";
import { element, text } from "../../document/nodes.js";
import type { Attributes, Node } from "../../document/tree.js";
import { isExternal } from "../../document/urls.js";
import { once } from "../../once.js";
import { openingPrompt } from "../../shell/lines.js";
import { assemble } from "../html/assemble.js";
import { fromElement } from "../html/from-element.js";
import { splitMarkup } from "../html/split-markup.js";
import { code, codeCell, include, literalInclude, parsedLiteral } from "./code-directives.js";
import { CONDITIONAL_DIRECTIVES } from "./conditional-directives.js";
import { COMMON_CONTAINERS, callout, contentOnly, details, plainBox, tab, tabs } from "./containers.js";
import { contentOf, type Directive, type DirectiveCall, titled } from "./directive.js";
import { anchorNamed, formulaBlock, linkTo, named, warnUnknown } from "./nodes.js";
import { captionedTable, csvTable, listTable } from "./table-directives.js";

/** For these, what follows the name is the start of their text, and no title. */
export const HAS_NO_ARGUMENT =
  /^(note|tip|hint|important|warning|caution|attention|danger|error|seealso|todo|epigraph|highlights|pull-quote|compound|parsed-literal|line-block|math|glossary|toctree)$/;

const BOX = /^(note|tip|hint|important|warning|caution|attention|danger|error|admonition)$/;
const BOX_OPTION = /^(class|name|label|title|collapsible|icon|open|enumerated)$/;

export function image({ argument, options, position, reader }: DirectiveCall): Node {
  const written = argument.replace(/\s*\n\s*/g, "");
  // `logo.*` stands for whichever picture suits the builder.
  const rivals = written.endsWith(".*")
    ? reader.context.list(posix.join(posix.dirname(position.file), posix.dirname(written)))
    : [];
  const ending = [".svg", ".png", ".gif", ".jpg"].find((one) => rivals.includes(posix.basename(written, ".*") + one));
  const { alt, width = "", height = "", target } = options;
  // Other units mean nothing in an attribute, and two sizes would stretch the picture on a phone.
  const [side] = Object.entries({ width, height }).filter(([, value]) => /^\d+(px|%)?$/.test(value));
  const size: Attributes = side ? { [side[0]]: side[1].replace("px", "") } : {};
  const src = ending ? written.slice(0, -2) + ending : written;
  const picture = fromElement("img", { src, ...(alt && { alt }), ...size }, [], position);
  return target && !target.endsWith("_") ? linkTo("url", target, [picture], position) : picture;
}

function figure(call: DirectiveCall): Node {
  const { options, position } = call;
  const caption = contentOf(call);
  const id = options.name ?? options.label;
  const children = [
    ...(call.argument ? [image(call)] : []),
    ...(caption.length > 0 ? [element("figcaption", caption, position)] : []),
  ];
  return element("figure", children, position, id ? { id } : {});
}

/** Its pages go under this one in the contents, and unless it is hidden they are listed here too. */
function toctree({ body, line, options, position: own, reader }: DirectiveCall): Node[] {
  const entries = body.split("\n").flatMap((written, index) => {
    const [, label, path = written.trim()] = /^\s*(\S.*?)\s*<([^<>]+)>\s*$/.exec(written.slice(0, 1000)) ?? [];
    const position = { ...own, line: line + index };
    const isPattern = "glob" in options && /[*?]/.test(path) && !isExternal(path);
    const isPage = path !== "" && !/^(self|genindex|modindex|search|\.\. .*|%.*)$/.test(path);
    return isPage ? { label, ...(isPattern ? { pattern: path } : { path }), position, children: [] } : [];
  });
  const { facts } = reader.context;
  const { caption } = options;
  facts.listed = [
    ...(facts.listed ?? []),
    ...(caption ? [{ label: caption.replace(/:$/, ""), position: own, children: entries }] : entries),
  ];
  const items = entries.flatMap((entry) => {
    const { label, position } = entry;
    if (!("path" in entry)) return [];
    const words = label || isExternal(entry.path) ? [text(label ?? entry.path, position)] : [];
    return element("li", [linkTo("page", entry.path, words, position)], position);
  });
  if ("hidden" in options || items.length === 0) return [];
  return [
    ...(caption ? [element("p", [text(caption, own)], own, { class: "sl-caption" })] : []),
    element("ul", items, own),
  ];
}

/** Terms stand at the margin. Their meanings are indented, or in MyST may follow a colon. */
function glossary({ body, line, position, reader }: DirectiveCall): Node {
  let at = line;
  const entries = body.split(/\n(?=[^\s:])/).flatMap((entry) => {
    const [term = "", ...rest] = entry.split("\n");
    const meaning = reader.blocks(dedent(rest.join("\n").replace(/^: /gm, "  ")), at + 1);
    const id = `term-${term.trim().replaceAll(" ", "-")}`;
    at += rest.length + 1;
    return [
      ...(term.trim() ? [element("dt", reader.inline(term, position), position, { id })] : []),
      ...(meaning.length > 0 ? [element("dd", meaning, position)] : []),
    ];
  });
  return element("dl", entries, position);
}

function raw({ argument, body, position, reader }: DirectiveCall): Node[] {
  return /\bhtml\b/.test(argument)
    ? assemble(
        splitMarkup(body, () => position),
        reader.context.budget,
      )
    : [];
}

/** A function, an option or the like, with what is said of it. */
function described(call: DirectiveCall): Node {
  const { argument, position } = call;
  const term = element("dt", [element("code", [text(argument, position)], position)], position);
  return element("dl", [term, element("dd", contentOf(call), position)], position);
}

function linking(kind: "url" | "label", addressOf: (argument: string) => string = String): Directive {
  return (call) => {
    const { argument, body, position, reader } = call;
    const words = body.trim() ? reader.inline(body.trim(), position) : [text(addressOf(argument), position)];
    return element("p", [linkTo(kind, addressOf(argument), words, position)], position);
  };
}

function card(call: DirectiveCall): Node {
  const { options, position } = call;
  const kind = ({ ref: "label", doc: "page" } as const)[options["link-type"] ?? ""] ?? "url";
  const words = kind === "url" ? [text(options.link ?? "", position)] : [];
  const link = options.link ? [element("p", [linkTo(kind, options.link, words, position)], position)] : [];
  return element("div", [...[titled(contentOnly)(call)].flat(), ...link], position, { class: "sl-box sl-box-plain" });
}

function inVersion(words: string): Directive {
  return (call) => titled(callout)({ ...call, name: "note", argument: `${words} ${call.argument}` });
}

/** Tabs that stand side by side have been grouped already. */
function tabsIn(call: DirectiveCall): Node[] {
  return contentOf(call).flatMap((node) => (node.type === "alternatives" ? node.children : node));
}

const directivesByName = once(
  () =>
    new Map<string, Directive>([
      ...Object.entries(COMMON_CONTAINERS).map(([name, container]): [string, Directive] => [name, titled(container)]),
      ...named("topic sidebar margin", titled(callout)),
      ...named("dropdown toggle collapse solution", titled(details)),
      ["instructor-note", (call) => titled(details)({ ...call, name: "instructor" })],
      ["versionadded", inVersion("New in version")],
      ["versionchanged", inVersion("Changed in version")],
      ["deprecated", inVersion("Deprecated since version")],
      ...named("tabs tab-set tab-set-code content-tabs", titled(tabs, tabsIn)),
      ...named("tab group-tab tab-item tabbed", titled(tab)),
      [
        "code-tab",
        (call) => titled(tab, () => [code(call)])({ ...call, argument: call.argument.replace(/^\S+\s+/, "") }),
      ],
      ...named("card grid-item-card", card),
      ...named("grid grid-item card-carousel container div compound hlist class rst-class cssclass", contentOf),
      ...Object.entries(CONDITIONAL_DIRECTIVES),
      ...named<Directive>("epigraph highlights pull-quote blockquote", (call) =>
        element("blockquote", contentOf(call), call.position),
      ),
      ...named("rubric centered", titled(contentOnly)),

      ...named<Directive>("code code-block sourcecode", (call) => code(call)),
      ...named<Directive>("prompt sphinx-prompt", (call) => code(call, call.argument || call.options.language || "sh")),
      ["console", (call) => code(call, "console")],
      ...named<Directive>("doctest testcode ipython", (call) => code(call, "python")),
      ...named<Directive>("testoutput output", (call) => code(call, "output")),
      ...named<Directive>("mermaid graphviz", (call) => code(call, call.name)),
      ...named("code-cell jupyter-execute", codeCell),
      ...named("parsed-literal line-block", parsedLiteral),
      [
        "highlight",
        (call) => {
          call.reader.language = call.argument;
          return contentOf(call);
        },
      ],
      ["literalinclude", literalInclude],
      ...named("include mdinclude", include),
      ["math", ({ body, position }) => formulaBlock(tidyCode(body), position)],
      ["raw", raw],
      [
        "eval-rst",
        ({ body, line, position, reader: { context } }) =>
          context.readers.rst({ file: position.file, text: body }, line, context),
      ],

      ["image", (call) => element("p", [image(call)], call.position)],
      ["figure", figure],
      ["figure-md", (call) => figure({ ...call, argument: "", options: { name: call.argument } })],
      ["list-table", listTable],
      ["csv-table", csvTable],
      ["table", captionedTable],
      ["toctree", toctree],
      ["glossary", glossary],
      ["contents", ({ position }) => ({ type: "outline", position })],
      ...named("button-link video iframe", linking("url")),
      ["button-ref", linking("label")],
      ["youtube", linking("url", (id) => (isExternal(id) ? id : `https://www.youtube.com/watch?v=${id}`))],
      ...named(
        "function method classmethod staticmethod decorator property attribute data exception describe object option cmdoption envvar confval",
        described,
      ),
      // These show nothing in a page, or only what our contents already do.
      ...named<Directive>(
        "index meta title sectnum module currentmodule program default-domain tabularcolumns sectionauthor moduleauthor codeauthor tableofcontents testsetup testcleanup spelling target-notes",
        () => [],
      ),
    ]),
);

export function isDirective(name: string): boolean {
  return directivesByName().has(name);
}

function unknown(call: DirectiveCall): Node {
  const { name, options, position, reader } = call;
  warnUnknown(
    name,
    "Its text is shown in a box. Use a directive that docs/formats.md lists.",
    position,
    reader.context,
  );
  const stated = Object.entries(options).filter(([, value]) => value !== "");
  const lines = stated.map(([key, value]) => element("p", [text(`${key}: ${value}`, position)], position));
  const content = openingPrompt(call.body) ? [code(call, "")] : contentOf(call);
  return titled(plainBox, () => [...lines, ...content])(call) as Node;
}

export function readDirective(call: DirectiveCall): Node[] {
  const { name, options, position } = call;
  const label = name === "figure" ? undefined : (options.name ?? options.label);
  // A name with a domain in front, such as `py:class` or `c:macro`, describes something in that language.
  const directive = /^(py|c|cpp|js|rst|std|http):(?!(current)?module$)/.test(name)
    ? described
    : directivesByName().get(name.replace(/^py:/, ""));
  return [...(label ? [anchorNamed(label, position)] : []), ...[(directive ?? unknown)(call)].flat()];
}

/** Splits the `:name: value` lines off the start of a directive's lines. A value may go on, indented. */
export function takeOptions(directive: string, lines: string[]): { options: DirectiveCall["options"]; count: number } {
  const options: DirectiveCall["options"] = Object.create(null);
  let last = "";
  let count = 0;
  for (const line of lines) {
    const [, name, value = ""] = /^:([\w-]+):(?:\s+(.*))?$/.exec(line.trimEnd()) ?? [];
    // A box has few options, and its text may start with `:warning:`.
    if (name && BOX.test(directive) && !BOX_OPTION.test(name)) break;
    if (name) options[name] = value;
    else if (last && /^\s+\S/.test(line)) options[last] = `${options[last]} ${line.trim()}`.trim();
    else break;
    last = name ?? last;
    count++;
  }
  return { options, count };
}
