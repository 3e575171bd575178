import { decodeHTMLStrict } from "entities";
import { warning } from "../../document/diagnostics.js";
import { checkNesting } from "../../document/limits.js";
import { append } from "../../document/lists.js";
import { element, oneLine, text } from "../../document/nodes.js";
import { offsetLocator, type Position } from "../../document/source.js";
import type { Node } from "../../document/tree.js";
import { once } from "../../once.js";
import type { PageParser } from "../blocks/directive.js";
import { image, readDirective } from "../blocks/directives.js";
import { anchorNamed, linkTo } from "../blocks/nodes.js";
import { readRole } from "../blocks/roles.js";
import { warn } from "../context.js";
import { destinationOf, keyOf, type NamedTarget, type Names, noteLabeller, type Substitution } from "./names.js";

const OTHER_PUNCTUATION = String.raw`(?![\0-\x7f])\p{P}`;
/** Markup starts and ends only at the edge of a word, so `2*x` and `__init__` are text. */
const BEFORE = String.raw`(?<=^|[\s\-:/'"<(\[{]|${OTHER_PUNCTUATION})`;
const AFTER = String.raw`(?=$|[\s\-.,:;!?\\/'")\]}>]|${OTHER_PUNCTUATION})`;
const NAME = String.raw`[\p{L}\p{N}]{1,100}(?:[-_.:+][\p{L}\p{N}]{1,100}){0,20}`;

const STARTS = new RegExp(
  [
    String.raw`\\(?<escaped>[^]?)`,
    String.raw`${BEFORE}(?<opener>\*\*|\*(?!\*)|\x60\x60|_\x60|(?::(?<role>${NAME}):)?\x60(?!\x60)|\|(?!\|))(?=\S)`,
    String.raw`${BEFORE}\[(?<note>#(?:${NAME})?|\*|${NAME})\]_${AFTER}`,
    String.raw`${BEFORE}(?<url>(?:https?|ftp)://[^\s<>"\x60]{0,2000}[\p{L}\p{N}/=~#_]|[\w.+-]{1,64}@[\w-]{1,63}(?:\.[\w-]{1,63}){1,9})`,
    `${BEFORE}(?<word>${NAME})(?<ending>__?)${AFTER}`,
  ].join("|"),
  "gu",
);

const endOf = (source: string): RegExp => new RegExp(source + AFTER, "gu");
const UNESCAPED = String.raw`(?<=[^\s\\]|\\\\)`;
/** By the last signs of what opens it. The group is what may follow the closing sign. */
const ENDS: Record<string, RegExp> = {
  "**": endOf(String.raw`${UNESCAPED}\*\*`),
  "*": endOf(String.raw`${UNESCAPED}\*`),
  "``": endOf(String.raw`(?<=\S)\x60\x60`),
  "_`": endOf(String.raw`${UNESCAPED}\x60`),
  "`": endOf(String.raw`${UNESCAPED}\x60(__?|:${NAME}:)?`),
  "|": endOf(String.raw`${UNESCAPED}\|(__?)?`),
};
const QUOTED = /^(""|''|\(\)|\[\]|<>|\{\}|“”|‘’|«»)$/;
/** The roles in which a backslash is itself. */
const VERBATIM_ROLE = /^(math|code)$/;

function unescaped(written: string): string {
  return written.replace(/\\(?:\s|(.))/gs, "$1");
}

/** Reads the words of one page, in order. */
export class RstInlineParser {
  /** The roles that the page has made, each with the one that it is like. The default role has no name. */
  readonly roles = new Map<string, string>();
  private anonymousUsed = 0;
  private depth = 0;
  private readonly labelNote = noteLabeller();
  readonly noteSigns = once(() => this.known.noteSigns());

  /** It looks names up in `known`, and adds those that it meets to `found`. */
  constructor(
    private readonly reader: PageParser,
    private readonly known: Names,
    private readonly found: Names,
  ) {}

  read(written: string, start: Position): Node[] {
    const locator = once(() => offsetLocator({ file: start.file, text: written }));
    const locate = (offset: number): Position => {
      const { line, column } = locator()(offset);
      return { ...start, line: start.line + line - 1, column: start.column + column - 1 };
    };
    const nodes: Node[] = [];
    const unclosed = new Set<string>();
    let words = "";
    let done = 0;
    for (let from = 0; ; ) {
      STARTS.lastIndex = from;
      const match = STARTS.exec(written);
      if (!match) break;
      const { escaped, opener } = match.groups ?? {};
      from = match.index + match[0].length;
      const isQuoted = QUOTED.test(written.charAt(match.index - 1) + written.charAt(from)) && !match.groups?.role;
      const sign = opener?.startsWith(":") ? "`" : opener;
      const end = sign && !unclosed.has(sign) && !isQuoted ? this.endFrom(written, sign, from, unclosed) : undefined;
      if (sign && !end) continue;
      words += written.slice(done, match.index) + (escaped?.trim() ?? "");
      const inside = written.slice(from, end?.index);
      from = done = end ? end.index + end[0].length : from;
      if (escaped !== undefined) continue;
      const position = locate(match.index);
      this.reader.context.budget.spend("nodes", 1, position);
      if (words) nodes.push(text(words, start));
      words = "";
      append(
        nodes,
        sign ? this.enclosed(sign, inside, match.groups?.role, end?.[1], position) : this.bare(match, position),
      );
    }
    words += written.slice(done);
    return words ? [...nodes, text(words, start)] : nodes;
  }

  /** A sign with no end has none further on either, so it is not looked for again. */
  private endFrom(written: string, sign: string, from: number, unclosed: Set<string>): RegExpExecArray | undefined {
    const pattern = ENDS[sign] as RegExp;
    pattern.lastIndex = from + 1;
    const end = pattern.exec(written) ?? undefined;
    if (!end) unclosed.add(sign);
    return end;
  }

  private enclosed(sign: string, inside: string, role: string | undefined, after = "", position: Position): Node[] {
    const plain = [text(unescaped(inside), position)];
    if (sign === "``") return [element("code", [text(inside.replaceAll("\n", " "), position)], position)];
    if (sign.startsWith("*")) return [element(sign === "*" ? "em" : "strong", plain, position)];
    if (sign === "_`") {
      this.found.targets.set(keyOf(inside), { url: `#${oneLine(inside).replaceAll(" ", "-")}` });
      return [anchorNamed(inside, position), ...plain];
    }
    if (sign === "|") {
      const nodes = this.substituted(inside, position);
      return after ? this.reference(inside, after, nodes, position) : nodes;
    }
    if (after.startsWith("_")) return this.phrase(inside, after, position);
    const written = role ?? after.slice(1, -1);
    const name = this.roles.get(written) ?? (written || "title-reference");
    return readRole(name, VERBATIM_ROLE.test(name) ? inside : unescaped(inside), position, this.reader.context);
  }

  private bare({ groups: { note, url, word = "", ending = "" } = {} }: RegExpExecArray, position: Position): Node[] {
    if (url) return [linkTo("url", url.includes("://") ? url : `mailto:${url}`, [text(url, position)], position)];
    if (!note) return this.reference(word, ending, [text(word, position)], position);
    const sign = this.noteSigns().get(this.labelNote(note));
    if (!sign) return this.unknown(`[${note}]_`, [text(`[${note}]`, position)], position);
    const link = linkTo("url", `#note-${sign}`, [text(`[${sign}]`, position)], position);
    return [element("sup", [link], position, { class: "reference" })];
  }

  /** `words`_ or `words <address>`_ */
  private phrase(inside: string, ending: string, position: Position): Node[] {
    const start = inside.endsWith(">") ? inside.lastIndexOf("<") : -1;
    if (start === -1) return this.reference(inside, ending, [text(unescaped(inside), position)], position);
    const address = inside.slice(start + 1, -1);
    const words = unescaped(inside.slice(0, start)).trim() || address;
    const destination = /\s_$|^[^/]*[^\\]_$/s.test(address) ? { alias: address.slice(0, -1) } : destinationOf(address);
    if (ending === "_" && !this.found.targets.has(keyOf(words))) this.found.targets.set(keyOf(words), destination);
    return this.linked(destination, address, [text(words, position)], position);
  }

  private reference(name: string, ending: string, children: Node[], position: Position): Node[] {
    const destination = ending === "__" ? this.known.anonymous[this.anonymousUsed++] : { alias: name };
    return this.linked(destination, name + ending, children, position);
  }

  private linked(destination: NamedTarget | undefined, written: string, children: Node[], position: Position): Node[] {
    const url = this.known.urlOf(destination);
    // A name such as `class_` may only look like a reference.
    const kept = /^[\w.-]+$/.test(written) ? [text(written, position)] : children;
    return url === undefined ? this.unknown(written, kept, position) : [linkTo("url", url, children, position)];
  }

  private substituted(name: string, position: Position): Node[] {
    const definition = this.known.substitutions.get(keyOf(name));
    const setting = this.reader.context.variables?.[name];
    const sign = decodeHTMLStrict(`&${name};`);
    if (!definition && (typeof setting === "string" || sign.length <= 2))
      return [text(typeof setting === "string" ? setting : sign, position)];
    if (!definition) return this.unknown(`|${name}|`, [text(`|${name}|`, position)], position);
    checkNesting(++this.depth, position);
    this.reader.context.budget.spend("characters", definition.argument.length * 4, position);
    const nodes = this.expanded(definition, position);
    this.depth--;
    return nodes;
  }

  private expanded({ name, argument, options }: Substitution, position: Position): Node[] {
    const call = { name, argument, options, body: "", line: position.line, position, reader: this.reader };
    if (name === "replace") return this.read(oneLine(argument), position);
    if (name === "image") return [image(call)];
    if (name === "raw")
      return readDirective({ ...call, argument: argument.split(/\s/)[0] ?? "", body: argument.replace(/^\S+\s*/, "") });
    if (name !== "unicode") return [text(argument, position)];
    const signs = argument
      .replace(/ \.\. .*/s, "")
      .replace(/\s*(?:(?:0x|x|\\x|U\+?|\\u|&#x)([\da-f]+);?|(\d+))\s*/gi, (_, hex, decimal) =>
        decodeHTMLStrict(hex ? `&#x${hex};` : `&#${decimal};`),
      );
    return [text(signs, position)];
  }

  private unknown(written: string, kept: Node[], position: Position): Node[] {
    const message = `${oneLine(written).slice(0, 60)} shows as text, as nothing defines it.`;
    warn(this.reader.context, warning("undefined-link", position, message, "Define it, or correct the name."));
    return kept;
  }
}
