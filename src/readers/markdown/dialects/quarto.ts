// Quarto, and R Markdown with bookdown. Their fenced divs are Pandoc's.
import { tidyCode } from "../../../document/indentation.js";
import { element, text } from "../../../document/nodes.js";
import type { Node } from "../../../document/tree.js";
import {
  type Container,
  callout,
  contentOnly,
  details,
  type Options,
  plainBox,
  tabs,
} from "../../blocks/containers.js";
import { anchorNamed, codeBlock, linkTo, named } from "../../blocks/nodes.js";
import { hiddenPart, type Variables } from "../../context.js";
import { fromElement } from "../../html/from-element.js";
import { operandValue } from "../conditions.js";
import { type Dialect, HIDDEN, type Mark, PRIVATE, type Spelling, spelled, spelledAsLine } from "../marks.js";
import { parseOptions } from "../options.js";
import type { FileTraits } from "../scan.js";

/** `#| echo: false`, after any language's sign for a comment. */
const OPTION_LINE = /^\s*(?:#|\/\/|--|%%) ?\| *(.*?)\s*$/;
const SETS_ECHO = /opts_chunk\$set\([^)]{0,2000}?\becho\s*=\s*([TF])/;
const PICTURE = /include_graphics\(\s*(?:path\s*=\s*)?(?:(?:here::)?here\()?["']([^"'\n]+)["']\s*[,)]/g;
/** `@sec-install`, `[@fig-menu]`, `\@ref(install)`, `\@ref(fig:menu)` */
const REFERENCE =
  /(?<![\w@])(\[-?)?@((?:sec|fig|tbl|lst|eq|exr|nte|tip|wrn|imp|cau)-[\w-]*\w)(?![\w/@-])(\])?|\\@ref\((?:\w+:)?([\w/-]+)\)/y;
const SHORTCODE = /\{\{< *(include|kbd|video|pagebreak|fa|iconify|bi|lipsum)\b([^{}\n]{0,500}?) *>\}\}/y;

export function isOff(value: unknown): boolean {
  return /^(F|false)$/i.test(String(value));
}

/** A chunk's options are in its header and in its first lines. */
export function splitChunk(header: string, content: string): { options: Options; code: string } {
  const lines = content.split("\n");
  const firstOfCode = lines.findIndex((line) => !OPTION_LINE.test(line));
  const count = firstOfCode === -1 ? lines.length : firstOfCode;
  const stated = lines.slice(0, count).map((line) =>
    OPTION_LINE.exec(line)?.[1]
      ?.replace(/^([\w.-]+):\s+([^"'\s].*?)(?:\s+#.*)?$/, '$1="$2"')
      .replace(/^([\w.-]+): +/, "$1="),
  );
  const written = [header, ...stated]
    .join(" ")
    .slice(0, 5000)
    .replace(/\b(fig|out)\.(?=\w+\s*=)/g, "$1-");
  const label = /^[\s,]*([\w-]+)\s*(?:,|$)/.exec(header)?.[1];
  return {
    options: { ...(label && { label }), ...parseOptions(written) },
    code: tidyCode(lines.slice(count).join("\n")),
  };
}

/** Nothing is run, so the only output that can be shown is a picture that the code names. */
export function chunkMark(engine: string, header: string, content: string, traits: FileTraits): Mark {
  const { options, code } = splitChunk(header, content);
  const language = options.engine ?? engine;
  const isDrawn = /^(mermaid|dot)$/.test(language);
  const include = options.include ?? operandValue("meta.execute.include", traits.variables);
  const isHidden = isOff(include) || (options.echo ? isOff(options.echo) : traits.hidesChunks);
  const echo = SETS_ECHO.exec(code)?.[1];
  if (echo) traits.hidesChunks = echo === "F";
  if (options.child) return { role: "include", path: options.child };
  return {
    role: "nodes",
    read(reader, position): Node[] {
      if (isHidden) hiddenPart(reader.context);
      if (/^(asis|block2?)$/.test(language)) {
        if (isOff(include) || isOff(options.echo)) return [];
        const children = reader.blocks(content, position.line + 1);
        const name = options.type?.replace(/^rmd/, "");
        return name ? [callout({ name, options: {}, children, position })] : children;
      }
      const alt = options["fig-alt"] ?? options["fig-cap"];
      const paths =
        isOff(include) || isOff(options.eval) ? [] : Array.from(code.matchAll(PICTURE), ([, src = ""]) => src);
      const pictures = paths.map((src) =>
        element("p", [fromElement("img", { src, ...(alt && { alt }) }, [], position)], position),
      );
      const shown =
        (isHidden && !isDrawn) || code === "" ? [] : [codeBlock(code, language, position, options.filename)];
      return [...(options.label ? [anchorNamed(options.label, position)] : []), ...shown, ...pictures];
    },
  };
}

export function rawMark(format: string, content: string): Mark {
  return /^html5?$/.test(format) ? { role: "html", markup: content } : HIDDEN;
}

function inline(read: (position: Node["position"]) => Node): Mark {
  return { role: "nodes", isInline: true, read: (_, position) => [read(position)] };
}

function shortcode([, name, rest = ""]: RegExpExecArray): Mark | undefined {
  const [, first] = /^ +["']?([^\s"'=]+)["']?(?!\S)/.exec(rest) ?? [];
  if (name === "include") return first ? { role: "include", path: first, worksInCode: true } : undefined;
  if (name === "video")
    return first ? inline((position) => linkTo("url", first, [text(first, position)], position)) : undefined;
  if (name !== "kbd") return HIDDEN;
  const bySystem = Array.from(rest.matchAll(/\b(mac|win|linux)=(\S+)/g), ([, system, keys]) => `${keys} (${system})`);
  const keys = [first ?? [], bySystem].flat().join(", ");
  return keys ? inline((position) => element("kbd", [text(keys, position)], position)) : undefined;
}

const CONDITIONAL = /(?:^|[\s{])\.content-(hidden|visible)\b/;

/** Whether the list of attributes `{.content-visible when-profile="a"}` keeps its content from our readers. */
export function isConditionedAway(list: string, variables: Variables): boolean {
  const kind = CONDITIONAL.exec(list)?.[1];
  if (!kind) return false;
  const tests: Record<string, (value: string) => boolean> = {
    format: (format) => /^html/.test(format),
    profile: (name) => [variables.profiles].flat().includes(name),
    meta: (key) => operandValue(`meta.${key}`, variables) === "true",
  };
  const isMet = Object.entries(parseOptions(list)).every(([key, value]) => {
    const [, mood, subject = ""] = /^(when|unless)-(format|profile|meta)$/.exec(key) ?? [];
    return !mood || tests[subject]?.(value) === (mood === "when");
  });
  return isMet === (kind === "hidden");
}

const SPAN_END = /\]\{[^{}]{0,500}?\.content-(?:hidden|visible)\b[^{}]{0,500}\}/g;

/** `[words]{.content-hidden}`, whose words may have brackets of their own. */
const HIDDEN_SPAN: Spelling = {
  starts: "[",
  find(scan, offset) {
    const end = scan.next(SPAN_END, offset);
    if (!end || !isConditionedAway(end[0], scan.traits.variables)) return undefined;
    let depth = 0;
    let at = offset;
    for (; at < end.index && (depth > 0 || at === offset); at++)
      depth += Number(scan.text[at] === "[") - Number(scan.text[at] === "]");
    scan.traits.spend(at - offset);
    return at === end.index && depth === 1 ? { mark: PRIVATE, end: end.index + end[0].length } : undefined;
  },
};

export const QUARTO: Dialect = {
  spellings: [
    HIDDEN_SPAN,
    spelled("{", SHORTCODE, shortcode),
    spelled("@[\\", REFERENCE, ([, opens, label, closes, bookdown]) =>
      !opens === !closes ? inline((position) => linkTo("label", label ?? bookdown ?? "", [], position)) : undefined,
    ),
    spelledAsLine("\\", /\\(newpage|pagebreak|clearpage)(?=[ \t]*$)/my, () => HIDDEN),
    // A part's heading belongs to the contents, and not to the page that it happens to open.
    spelledAsLine("#", /# \((?:PART|APPENDIX)\\?\*?\) .*/y, () => HIDDEN),
  ],
  containers: {
    "panel-tabset": tabs,
    "content-visible": ({ children }) => children,
    "content-hidden": ({ children }) => children,
    ...Object.fromEntries(named("theorem lemma corollary proposition definition proof remark", plainBox)),
    answer: (call) => details({ ...call, name: "solution" }),
    ...Object.fromEntries(
      named<Container>("rmdnote rmdtip rmdimportant rmdwarning rmdcaution", (call) =>
        callout({ ...call, name: call.name.slice(3) }),
      ),
    ),
    ...Object.fromEntries(
      named(
        "columns column column-margin column-page column-screen grid g-col center incremental fragment",
        contentOnly,
      ),
    ),
  },
};
