import { posix } from "node:path";
import { type Fragment, fragmentAt, textOf, trimmed } from "./fragments.js";
import type { Argument, TemplateUse } from "./template-arguments.js";

function branch(argument: Argument | undefined): Fragment[] {
  return trimmed(argument?.whole() ?? []);
}

function switchOn(value: string, { arguments: cases }: TemplateUse): Fragment[] {
  const label = (one: Argument): string => (one.isNamed ? one.key : textOf(branch(one)));
  const last = cases.at(-1);
  // A case with no result of its own shares the next one's.
  const resultFor = (wanted: string): Fragment[] | undefined => {
    const index = cases.findIndex((one) => label(one) === wanted);
    return cases.find((one, at) => index !== -1 && at >= index && one.isNamed)?.value();
  };
  return resultFor(value) ?? (last && !last.isNamed ? branch(last) : resultFor("#default")) ?? [];
}

/** The few of MediaWiki's functions that everyday templates rest on. `first` is what follows the colon. */
export const PARSER_FUNCTIONS: Record<string, (first: string, use: TemplateUse) => Fragment[]> = {
  "#if:": (first, use) => branch(use.arguments[first ? 0 : 1]),
  "#ifeq:": (first, use) => branch(use.arguments[first === textOf(branch(use.arguments[0])) ? 1 : 2]),
  "#switch:": switchOn,
  "displaytitle:"(first, { page, position }) {
    page.context.facts.title = page.release(first, position);
    return [];
  },
  "defaultsort:": () => [],
  "!": (_, { position }) => [fragmentAt("|", position)],
  "=": (_, { position }) => [fragmentAt("=", position)],
  pagename: (_, { page, position }) => [fragmentAt(posix.parse(page.file).name.replaceAll("_", " "), position)],
};
