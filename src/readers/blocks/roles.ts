// Sphinx's roles, which MyST writes as {name}`text` and reStructuredText as :name:`text`.
import { element, oneLine, text } from "../../document/nodes.js";
import type { Position } from "../../document/source.js";
import type { Node } from "../../document/tree.js";
import { once } from "../../once.js";
import type { ReadContext } from "../context.js";
import { formula, linkTo, named, warnUnknown } from "./nodes.js";

interface RoleCall {
  written: string;
  /** `title <target>` has both. Anything else is a target with no title. */
  title?: string;
  target: string;
  position: Position;
}

type InlineRole = (call: RoleCall) => Node | Node[];

function words({ title, position }: RoleCall, otherwise = ""): Node[] {
  return title || otherwise ? [text(title || otherwise, position)] : [];
}

function inTag(tag: string, shown = ({ written }: RoleCall): string => written): InlineRole {
  return (call) => element(tag, [text(shown(call), call.position)], call.position);
}

function toWeb(address: (target: string) => string, title: (target: string) => string): InlineRole {
  return (call) => linkTo("url", address(call.target), words(call, title(call.target)), call.position);
}

/** `~flask.Flask.run` shows as `run`. */
function objectName({ title, target }: RoleCall): string {
  return title ?? (target.startsWith("~") ? (target.slice(1).split(".").at(-1) ?? "") : target.replace(/^[!.]/, ""));
}

/** `&` marks a menu's shortcut key. */
function menuWords({ written }: RoleCall): string {
  return written.replace(/&(?=[^\s&])/g, "").replaceAll("-->", "›");
}

function toLabel(call: RoleCall): Node {
  // A figure has no number here, so a title with a blank for one gives way to its caption.
  const hasBlank = /%s|\{(number|name)\}/.test(call.title ?? "");
  return linkTo("label", call.target, hasBlank ? [] : words(call), call.position);
}

function abbreviation({ written, position }: RoleCall): Node {
  const [, short = written, title] = /^([^(]*) \((.*)\)$/s.exec(written) ?? [];
  return element("abbr", [text(short, position)], position, title ? { title } : {});
}

const rolesByName = once(
  () =>
    new Map<string, InlineRole>([
      ["doc", (call) => linkTo("page", call.target, words(call), call.position)],
      ...named<InlineRole>("ref numref any eq", toLabel),
      ["term", (call) => linkTo("label", `term-${call.target}`, words(call, call.target), call.position)],
      ["download", toWeb(String, String)],
      [
        "pep",
        toWeb(
          (number) => `https://peps.python.org/pep-${number.replace(/^\d+/, (own) => own.padStart(4, "0"))}`,
          (number) => `PEP ${number}`,
        ),
      ],
      [
        "rfc",
        toWeb(
          (number) => `https://datatracker.ietf.org/doc/html/rfc${number}`,
          (number) => `RFC ${number}`,
        ),
      ],
      ...named("code literal file samp command program regexp makevar mimetype mailheader manpage", inTag("code")),
      ...named(
        "mod func class meth attr data const exc obj deco type member macro var expr struct envvar option confval keyword token dir role",
        inTag("code", objectName),
      ),
      ...named("guilabel menuselection", inTag("strong", menuWords)),
      ...named("emphasis dfn title-reference title t", inTag("em")),
      ...named("strong bdg badge", inTag("strong")),
      ...named("sub subscript", inTag("sub")),
      ...named("sup superscript", inTag("sup")),
      ...named("del strike delete", inTag("del")),
      ...named("u underline sc smallcaps span", inTag("span")),
      ...named("index", inTag("span", objectName)),
      ...named(
        "cite footcite",
        inTag("cite", ({ written }) => `[${written}]`),
      ),
      ...named("kbd keyboard", inTag("kbd")),
      ...named("abbr abbreviation", abbreviation),
      ["math", ({ written, position }) => formula(written, false, position)],
      // Icons only decorate.
      ...named<InlineRole>("octicon fa fas fab far material icon", () => []),
    ]),
);

/** One of `extlinks` in conf.py: an address and a title, each with `%s` for the target. */
function extlink(name: string, { variables }: ReadContext): InlineRole | undefined {
  const [address, title] = [Object(variables?.extlinks)[name]].flat();
  const filled = (pattern: string) => (target: string) =>
    pattern.includes("%s") ? pattern.replace("%s", () => target) : pattern + target;
  return typeof address === "string"
    ? toWeb(filled(address), filled(typeof title === "string" ? title : address))
    : undefined;
}

export function readRole(name: string, given: string, position: Position, context: ReadContext): Node[] {
  const written = oneLine(given);
  const start = written.endsWith(">") ? written.lastIndexOf("<") : -1;
  const title = written.slice(0, Math.max(0, start)).trim() || undefined;
  const call = { written, title, target: start === -1 ? written : written.slice(start + 1, -1), position };
  // `py:func` has a domain in front, and `cite:p` and `bdg-primary` have a style behind.
  const parts = name.toLowerCase().split(":");
  const names = [name.toLowerCase(), ...(parts[0] === "cite" ? [] : parts.slice(-1)), name.split(/[:-]/)[0] ?? ""];
  const isElsewhere = name.startsWith("external");
  const role =
    extlink(name, context) ??
    (isElsewhere ? inTag("span", objectName) : names.map((one) => rolesByName().get(one)).find(Boolean));
  if (!role) warnUnknown(name, "Its text is shown without it.", position, context);
  return role ? [role(call)].flat() : [text(title ?? written, position)];
}
