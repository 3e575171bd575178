import { posix } from "node:path";
import { fail, warning } from "../../document/diagnostics.js";
import { append } from "../../document/lists.js";
import { element, text } from "../../document/nodes.js";
import { foldersUpTo, nameOf } from "../../document/paths.js";
import { offsetLocator, type Position, type Source } from "../../document/source.js";
import { didYouMean } from "../../document/suggest.js";
import type { Node, TemplateFunction } from "../../document/tree.js";
import { once } from "../../once.js";
import { warn } from "../context.js";
import { type BracePart, type Braces, pairBraces } from "./braces.js";
import { BUILT_IN_TEMPLATES } from "./built-in-templates.js";
import { EXTENSIONS } from "./extensions.js";
import { type Fragment, fragmentAt, type Locate, textOf, trimmed } from "./fragments.js";
import { parseAttributes } from "./html-tags.js";
import { PARSER_FUNCTIONS } from "./parser-functions.js";
import { parse } from "./preprocessor.generated.js";
import { type Argument, readArguments, type TemplateUse } from "./template-arguments.js";
import type { ExtensionToken } from "./tokens.js";
import { MARKER_CHARACTERS, type SetAside, type WikiPage } from "./wiki-page.js";

/** The page or template being expanded. */
interface Frame {
  locate: Locate;
  arguments: Map<string, Argument>;
  /** The files of the templates that led here. Empty on the page itself. */
  callers: string[];
}

const INCLUSION_TAGS = ["noinclude", "includeonly", "onlyinclude"];

function templateKey(name: string): string {
  return name
    .trim()
    .toLowerCase()
    .replace(/[\s_]+/g, "_");
}

function own<T>(table: Record<string, T>, key: string): T | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}

/** The first pass: drops comments, sets extension tags aside and expands templates. */
export class Expander {
  private readonly templates = new Map<string, { parts: BracePart[]; locate: Locate }>();
  private readonly functions: Map<string, TemplateFunction>;

  constructor(private readonly page: WikiPage) {
    const given = Object.entries(page.context.templates ?? {});
    this.functions = new Map(given.map(([name, render]) => [templateKey(name), render]));
  }

  expandPage(source: Source): Fragment[] {
    const locate = offsetLocator(source);
    return this.expand(this.preprocess(source.text, locate), { locate, arguments: new Map(), callers: [] });
  }

  private preprocess(wikitext: string, locate: Locate): BracePart[] {
    const isExtension = (name: string): boolean => Object.hasOwn(EXTENSIONS, name) || INCLUSION_TAGS.includes(name);
    const count = (offset: number): void => this.page.context.budget.spend("steps", 2, locate(offset));
    return pairBraces(parse(wikitext.replace(MARKER_CHARACTERS, "\uFFFD"), { isExtension, count }), locate);
  }

  private expand(parts: readonly BracePart[], frame: Frame): Fragment[] {
    const { budget } = this.page.context;
    const fragments: Fragment[] = [];
    for (const part of parts) {
      const position = frame.locate(part.offset);
      const found = this.expandPart(part, frame, position);
      budget.spend("steps", found.length + 1, position);
      for (const { text } of found) budget.spend("characters", text.length, position);
      append(fragments, found);
    }
    return fragments;
  }

  private expandPart(part: BracePart, frame: Frame, position: Position): Fragment[] {
    if ("fields" in part) {
      const expand = part.type === "template" ? this.template : this.parameter;
      return this.page.nested(position, () => expand.call(this, part, frame, position));
    }
    if (part.type === "extension") return this.extension(part, frame, position);
    if (part.type !== "comment") return [{ text: part.text, offset: part.offset, locate: frame.locate }];
    if (!part.text.includes("-->", 4)) {
      this.warn("unclosed-comment", position, "This comment hides the rest of the page.", "Close it with -->.");
    }
    return [];
  }

  private extension(token: ExtensionToken, frame: Frame, position: Position): Fragment[] {
    const { page } = this;
    const locate: Locate = (offset) => frame.locate(token.bodyOffset + offset);
    const expandBody = (): Fragment[] =>
      page.nested(position, () => this.expand(this.preprocess(token.body, locate), { ...frame, locate }));
    const make = EXTENSIONS[token.name];
    if (!make) return token.name === (frame.callers.length > 0 ? "noinclude" : "includeonly") ? [] : expandBody();
    const attributes = parseAttributes(token.attributes);
    return [
      page.hold(make({ written: token.text, body: token.body, attributes, position, page, expandBody }), position),
    ];
  }

  private parameter({ fields: [name = [], fallback] }: Braces, frame: Frame, position: Position): Fragment[] {
    const written = textOf(this.expand(name, frame));
    const value = frame.arguments.get(written.trim())?.value() ?? (fallback && this.expand(fallback, frame));
    return value ?? [fragmentAt(`{{{${written}}}}`, position)];
  }

  private template({ fields: [head = [], ...fields] }: Braces, frame: Frame, position: Position): Fragment[] {
    const { page } = this;
    const written = textOf(this.expand(head, frame));
    const use = { arguments: readArguments(fields, (parts) => this.expand(parts, frame)), position, page };
    const [, functionName = "", first = ""] = /^([^:]*:?)(.*)$/s.exec(written.trim()) ?? [];
    const parserFunction = own(PARSER_FUNCTIONS, functionName.toLowerCase());
    // One with no colon, such as {{!}}, takes no arguments.
    if (parserFunction && (functionName.endsWith(":") || fields.length === 0)) return parserFunction(first.trim(), use);

    page.context.budget.spend("inclusions", 1, position);
    const key = templateKey(written.replace(/^\s*(subst:)?(template:)?/i, ""));
    const render = this.functions.get(key);
    if (render) return [page.hold(functionCall(render, asWritten(written, use), use), position)];
    const source = this.findTemplate(key);
    if (source) return this.siteTemplate(source, use, frame);
    return [page.hold(own(BUILT_IN_TEMPLATES, key)?.(use) ?? this.unknown(written, key, use), position)];
  }

  private readonly templateFiles = once((): Map<string, string> => {
    const { root, folder, list } = this.page.context;
    // The nearest comes last, and so wins.
    const folders = foldersUpTo(root, folder)
      .map((one) => posix.join(one, "_templates"))
      .reverse();
    const paths = folders.flatMap((one) => list(one).map((name) => posix.join(one, name)));
    return new Map(
      paths.filter((path) => /\.mw$/i.test(path)).map((path) => [templateKey(nameOf(path).slice(0, -3)), path]),
    );
  });

  private findTemplate(key: string): Source | undefined {
    const path = this.templateFiles().get(key);
    return path === undefined ? undefined : this.page.context.open(path);
  }

  private siteTemplate(source: Source, use: TemplateUse, { callers }: Frame): Fragment[] {
    if (callers.includes(source.file)) {
      const loop = [...callers.slice(callers.indexOf(source.file)), source.file].join(" → ");
      fail("template-loop", use.position, `This template makes a loop: ${loop}.`, "Remove one of these calls.");
    }
    let template = this.templates.get(source.file);
    if (!template) {
      const locate = offsetLocator(source);
      const parts = this.preprocess(source.text.trimEnd(), locate);
      const only = parts.filter((part) => part.type === "extension" && part.name === "onlyinclude");
      template = { parts: only.length > 0 ? only : parts, locate };
      this.templates.set(source.file, template);
    }
    const fragments = this.expand(template.parts, {
      locate: template.locate,
      arguments: new Map(use.arguments.map((argument) => [argument.key, argument])),
      callers: [...callers, source.file],
    });
    // A list or a table starts its own line, wherever the call stands.
    const needsLine = use.position.column > 1 && /^([*#:;]|\{\|)/.test(textOf(fragments.slice(0, 3)));
    return needsLine ? [fragmentAt("\n", use.position), ...fragments] : fragments;
  }

  private unknown(written: string, key: string, use: TemplateUse): SetAside {
    const { position, page } = use;
    const known = [...this.functions.keys(), ...this.templateFiles().keys(), ...Object.keys(BUILT_IN_TEMPLATES)];
    const hint = didYouMean(key, known, `Create _templates/${key}.mw, or put <nowiki> around the braces.`);
    const call = asWritten(written, use);
    this.warn("unknown-template", position, `There is no template "${page.release(written.trim(), position)}".`, hint);
    return { text: call, pieces: () => [element("span", [text(call, position)], position, { class: "unknown" })] };
  }

  private warn(code: string, position: Position, message: string, hint: string): void {
    warn(this.page.context, warning(code, position, message, hint));
  }
}

function asWritten(name: string, { arguments: given, page, position }: TemplateUse): string {
  return page.release(`{{${[name, ...given.map(({ whole }) => textOf(whole()))].join("|")}}}`, position);
}

function functionCall(
  render: TemplateFunction,
  written: string,
  { arguments: given, page, position }: TemplateUse,
): SetAside {
  const values = given.map((argument) => ({ ...argument, fragments: argument.value() }));
  return {
    text: written,
    pieces() {
      const positional: Node[][] = [];
      const named: [string, Node[]][] = [];
      for (const { key, isNamed, fragments } of values) {
        const nodes = page.inline(trimmed(fragments), position);
        if (isNamed) named.push([key, nodes]);
        else positional.push(nodes);
      }
      return [{ type: "templateCall", render, positional, named: Object.fromEntries(named), position }];
    },
  };
}
