import { oneLine } from "../../document/nodes.js";
import type { Attributes } from "../../document/tree.js";
import type { Options } from "../blocks/containers.js";

/** `key="value"`, `key=value`, `key`, `"value"` */
const OPTION = /([\w:@-]+)(?:\s*=\s*(?:"((?:\\.|[^"\\])*)"|'((?:\\.|[^'\\])*)'|([^\s,]+)))?|"([^"]*)"|'([^']*)'/g;
/** `#id`, `.class`, `key="value"` */
const ATTRIBUTE =
  /\s*(?:([#.])([^\s#.{}"'=][^\s{}"'=]*)|([A-Za-z][\w:-]*)=(?:"((?:\\.|[^"\\])*)"|'((?:\\.|[^'\\])*)'|([^\s{}"']+)))/y;

function unescaped(value: string): string {
  return value.replace(/\\(["'])/g, "$1");
}

/** The options of a tag. One with no value is empty, and the first value with no name is the title. */
export function parseOptions(written: string): Options {
  const options: Options = {};
  for (const [, name, ...values] of written.matchAll(OPTION)) {
    const value = unescaped(values.find((one) => one !== undefined) ?? "");
    if (name) options[name] = value;
    else options.title ??= value;
  }
  return options;
}

/** The list `{#id .class key="value"}` that starts at `offset`. Nothing else in braces is one, so `${HOME}` is safe. */
export function attributeListAt(text: string, offset: number): { attributes: Attributes; end: number } | undefined {
  const attributes: Attributes = {};
  if (text[offset] !== "{") return undefined;
  let at = offset + (text[offset + 1] === ":" ? 2 : 1);
  for (let count = 0; count < 20; count++) {
    ATTRIBUTE.lastIndex = at;
    const match = ATTRIBUTE.exec(text);
    if (!match) break;
    at += match[0].length;
    const [, sign, word = "", name, ...values] = match;
    if (sign === "#") attributes.id = word;
    else if (sign) attributes.class = `${attributes.class ?? ""} ${word.replaceAll(".", " ")}`.trim();
    else if (name) attributes[name] = oneLine(unescaped(values.find((value) => value !== undefined) ?? ""));
  }
  const rest = /^\s*\}/.exec(text.slice(at, at + 20))?.[0];
  return rest && Object.keys(attributes).length > 0 ? { attributes, end: at + rest.length } : undefined;
}

export interface FenceInfo {
  language?: string;
  caption?: string;
  options: Options;
}

/** Values that hold spaces and quotes of their own: `until=/Listening on/`, `answers={"Name?" => "Ada"}` */
const ENCLOSED_OPTION =
  /\b(until|answers)=(\/(?:\\.|[^\\/])+\/[imx]*(?!\S)|\{(?:"(?:\\.|[^"\\])*"|'[^']*'|[^{}"'])*\})/g;

/** What follows a fence's backticks: `sh title="a.sh"`, `js{4} [a.js]`, `{.sh}`, `rust,no_run`. */
export function parseFenceInfo(info: string): FenceInfo {
  // HackMD numbers the lines of `bash=` and `bash=10`, and wraps those of `bash!`.
  const written = info.slice(0, 1000).replace(/^(\s*[a-z+#]*)(?:=[\d+]*|!)(?= *$)/, "$1");
  const [, language, all = ""] = /^\s*(?:\{\s*)?\.?([\w+#.-]+(?![\w+#.=-]))?(.*)$/s.exec(written) ?? [];
  if (all === "") return { language, options: {} };
  const rest = all.replace(ENCLOSED_OPTION, "").replace(/\b(checkup|manual): ?(?=true|false)/g, "$1=");
  const options = parseOptions(rest.replace(/(^|\s)(["']).*?\2/g, ""));
  for (const [, name = "", value = ""] of all.matchAll(ENCLOSED_OPTION)) options[name] = value;
  const label = /(?<![=\w])\[(.+)\]/.exec(rest.replace(/="[^"]*"/g, ""))?.[1];
  return { language, caption: options.title || options.filename || label, options };
}
