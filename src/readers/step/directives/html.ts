import { CODE_TAGS, HTML_TAGS, VOID_TAGS } from "../../../document/html-names.js";
import { tidyCode } from "../../../document/indentation.js";
import { text } from "../../../document/nodes.js";
import type { Attributes } from "../../../document/tree.js";
import { fromElement } from "../../html/from-element.js";
import type { Directives, StepCall, StepDirective } from "../directive.js";
import { Hash, Html, isTruthy, type Value } from "../values.js";

export function attributesOf(call: StepCall): Attributes {
  const attributes: Attributes = {};
  const set = (name: string, value: Value): void => {
    if (!/^[A-Za-z_:][\w:.-]*$/.test(name)) call.refuse(`cannot have an attribute named "${name}"`);
    if (value instanceof Hash) for (const [key, inner] of value.byName()) set(`${name}-${key}`, inner);
    else if (value === true) attributes[name] = /^(data|aria)-/.test(name) ? "true" : name;
    else if (value === false && /^(data|aria)-/.test(name)) attributes[name] = "false";
    else if (isTruthy(value)) {
      attributes[name] = [value].flat().filter(isTruthy).map(call.textOf, call).join(" ");
    }
  };
  for (const [name, value] of call.options) set(name, value);
  return attributes;
}

function writeValue(call: StepCall, value: Value, tag?: string): undefined {
  if (value instanceof Html && !CODE_TAGS.has(tag ?? "")) return call.emitHtml(value);
  const written = call.textOf(value);
  return call.emit(text(tag === "pre" ? tidyCode(written) : written, call.position));
}

export function writeElement(call: StepCall, tag: string): undefined {
  const attributes = attributesOf(call);
  const children = call.site.page.capture(() => {
    if (call.has(0)) writeValue(call, call.values[0] ?? null, tag);
    call.site.block?.();
  }, tag);
  return call.emit(fromElement(tag, attributes, children, call.position));
}

function elementDirective(tag: string): StepDirective {
  const run: StepDirective["run"] = (call) => writeElement(call, tag);
  if (VOID_TAGS.has(tag)) return { usage: `${tag} attribute: "value"`, takes: [0, 0], options: "any", run };
  return { usage: `${tag} "text", attribute: "value"`, takes: [0, 1], options: "any", block: true, run };
}

export const ELEMENT_DIRECTIVES: Directives = Object.fromEntries(
  [...HTML_TAGS, "template"].map((tag) => [tag, elementDirective(tag)]),
);

export const HTML_DIRECTIVES: Directives = {
  text: { usage: 'text "words"', takes: [1, 1], run: (call) => writeValue(call, call.values[0] ?? null) },
  rawtext: { usage: 'rawtext "<b>HTML</b>"', takes: [1, 1], run: (call) => call.emitHtml(call.values[0] ?? null) },
  raw: {
    usage: 'raw "<b>HTML</b>"',
    takes: [1, 1],
    run(call) {
      const markup = call.text(0);
      return new Html(() => markup);
    },
  },
  md2html: {
    usage: 'md2html "Some *Markdown*"',
    takes: [1, 1],
    run: (call) => new Html(() => call.site.context.markdown.toHtml(call.code(0), call.site.context), call.markdown(0)),
  },
  url: {
    usage: 'url "https://example.org"',
    takes: [1, 1],
    run(call) {
      const href = call.text(0);
      return call.emit(fromElement("a", { href }, [text(href, call.position)], call.position));
    },
  },
};
