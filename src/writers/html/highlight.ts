import type { HLJSApi } from "highlight.js";
import { load, shippedText } from "../../installation.js";
import { once } from "../../once.js";
import { escapeText } from "./escape.js";

/** Some grammars take quadratic time, so long blocks and long lines stay plain. */
const LONGEST_BLOCK = 20_000;
const LONGEST_LINE = 500;

/** For each name and alias, the grammar and those that it embeds. The build makes this list. */
const grammarsByName = once((): Map<string, string[]> => new Map(JSON.parse(shippedText("dist/languages.json"))));

const engine = once((): HLJSApi => {
  const made = (load("highlight.js/lib/core") as HLJSApi).newInstance();
  // Guessing among whichever grammars happen to be loaded would make a page depend on those read before it.
  made.configure({ languages: [] });
  return made;
});

/** Code as HTML. An unknown language is plain. */
export function highlight(code: string, name: string | undefined): string {
  const grammars = name === undefined ? undefined : grammarsByName().get(name.toLowerCase());
  const language = grammars?.[0];
  if (!language || code.length > LONGEST_BLOCK || code.split("\n").some((line) => line.length > LONGEST_LINE)) {
    return escapeText(code);
  }
  for (const grammar of grammars) {
    if (engine().listLanguages().includes(grammar)) continue;
    engine().registerLanguage(grammar, load(`highlight.js/lib/languages/${grammar}`));
  }
  return engine().highlight(code, { language, ignoreIllegals: true }).value;
}
