// A generator's syntax that nothing filled in.

import type { Placeholder } from "./placeholders.js";

/** `{{ site.a }}`, `{{< param a >}}`, `{% include a %}`: these are no program's own. */
const SURE =
  /\{\{-?\s*(?:site|page|book|config|extra|include|\$frontmatter|\.Site|\.Page)\.[^{}]{0,100}\}\}|\{\{[<%][^{}]{0,100}\}\}/;
/** `{{ version }}` and `{% if a %}`. In quotes they may be for Ansible or Jinja, and after `$` for GitHub. `{{name}}` is the reader's to fill. */
const LIKELY = /(?<!\$)\{\{(?![\w-]+\}) *[A-Za-z_][\w.-]*(?: *\|[^{}]{0,60})? *\}\}|\{%-? *[a-z]+\b[^{}]{0,100}%\}/;
const HOLE = new RegExp(`(${SURE.source})|${LIKELY.source}`, "g");
const TAKES_TEMPLATES = /\b(?:ansible|jinja|j2|cookiecutter|mustache|handlebars|envsubst)|--(?:format|template)\b|<</i;

function isQuoted(before: string): boolean {
  return /["']/.test(before.slice(before.lastIndexOf("\n") + 1).replace(/"[^"]*"|'[^']*'/g, ""));
}

export function holesIn(text: string): Placeholder[] {
  if (!/\{[{%]/.test(text)) return [];
  const mayBeMeant = (start: number): boolean =>
    TAKES_TEMPLATES.test(text) || isQuoted(text.slice(Math.max(0, start - 500), start));
  return [...text.matchAll(HOLE)]
    .slice(0, 50)
    .flatMap(({ 0: own, 1: sure, index: start }) => (sure || !mayBeMeant(start) ? { text: own, start } : []));
}
