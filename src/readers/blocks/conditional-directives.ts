// Sphinx's directives whose content only some builds show.

import { warning } from "../../document/diagnostics.js";
import { LIMITS } from "../../document/limits.js";
import type { Node } from "../../document/tree.js";
import { namesMachine } from "../../machine/labels.js";
import { hiddenPart, type Variables, warn } from "../context.js";
import { callout, details } from "./containers.js";
import { contentOf, type Directive, type DirectiveCall, titled } from "./directive.js";

/** Undefined where it cannot be told. */
type Truth = boolean | undefined;

const OUR_BUILDER = /^(builder_|format_)?((dir|single)?html|readthedocs\w*)$/;
const OTHER_BUILDER = /^(builder_|format_)?(latex|(latex|simple|rinoh)?pdf|epub|man|texinfo|text|slides|revealjs)$/;
/** A bracket, a word of logic, or a test such as `a`, `a == "b"` or `a not in ("b", "c")`. */
const TOKEN =
  /[()]|\b(?:and|or|not)\b|\w+(?:\s*(?:[=!]=|(?:not +)?in\b)\s*(?:[([][^()[\]]*[)\]]|"[^"]*"|'[^']*'|[\w.]+))?|\S/g;

/** Works out `a and not (b or c)`. */
function truthOf(expression: string, test: (term: string) => Truth): Truth {
  const tokens: string[] = expression.match(TOKEN) ?? [];
  const takes = (token: string): boolean => tokens[0] === token && !!tokens.shift();
  const joined = (word: string, settles: boolean, next: () => Truth) => (): Truth => {
    const parts = [next()];
    while (takes(word)) parts.push(next());
    return parts.includes(settles) ? settles : parts.includes(undefined) ? undefined : !settles;
  };
  const term = (): Truth => {
    if (takes("not")) {
      const inner = term();
      return inner === undefined ? undefined : !inner;
    }
    if (!takes("(")) return test(tokens.shift() ?? "");
    const inner = either();
    return takes(")") ? inner : undefined;
  };
  const either: () => Truth = joined("or", true, joined("and", false, term));
  const truth = tokens.length < LIMITS.nesting ? either() : undefined;
  return tokens.length === 0 ? truth : undefined;
}

function settingsFor({ reader }: DirectiveCall): Variables {
  return Object(reader.context.variables?.sphinx);
}

function hiddenWithWarning({ name, argument, position, reader }: DirectiveCall): Node[] {
  const message = `This part is withheld, as nothing in the settings turns on "${name}:: ${argument.slice(0, 60)}".`;
  warn(reader.context, warning("hidden-part", position, message, "If readers need it, take it out of this directive."));
  return hiddenPart(reader.context);
}

/** A tag that conf.py does not add is off. One that names a system is kept, closed, as each system had its own build. */
function only(call: DirectiveCall): Node | Node[] {
  const tags = [settingsFor(call).tags].flat();
  const holdsWith = (others: (tag: string) => Truth): Truth =>
    truthOf(
      call.argument,
      (tag) => OUR_BUILDER.test(tag) || tags.includes(tag) || (!OTHER_BUILDER.test(tag) && others(tag)),
    );
  const isSystem = (tag: string): boolean => namesMachine(tag.replaceAll("_", " "));
  const truth = holdsWith((tag) => (isSystem(tag) || !/^\w+$/.test(tag) ? undefined : false));
  if (truth) return contentOf(call);
  if (truth === undefined && isSystem(call.argument)) return titled(details)(call);
  return holdsWith(() => undefined) === false ? hiddenPart(call.reader.context) : hiddenWithWarning(call);
}

function ifconfig(call: DirectiveCall): Node[] {
  const settings = settingsFor(call);
  const truth = truthOf(call.argument, (term) => {
    const [, name = "", operator, other = ""] = /^(\w*)\s*([=!]=|not +in|in)?(.*)$/s.exec(term) ?? [];
    const value = Object.hasOwn(settings, name) ? settings[name] : undefined;
    if (typeof value !== "string") return undefined;
    if (!operator) return !/^(false|0|)$/.test(value);
    const values = Array.from(
      other.matchAll(/"([^"]*)"|'([^']*)'|([\w.]+)/g),
      ([, a, b, c]) => a ?? b ?? c?.toLowerCase(),
    );
    return values.includes(value) === (operator === "==" || operator === "in");
  });
  if (truth === undefined) return hiddenWithWarning(call);
  return truth ? contentOf(call) : hiddenPart(call.reader.context);
}

export const CONDITIONAL_DIRECTIVES: Record<string, Directive> = {
  only,
  ifconfig,
  todo: (call) =>
    settingsFor(call).todo_include_todos === "true" ? titled(callout)(call) : hiddenPart(call.reader.context),
  todolist: () => [],
};
