// Reads a recipe into the page that takes it.
import { fail } from "../../document/diagnostics.js";
import { element } from "../../document/nodes.js";
import { type Position, SHIPPED } from "../../document/source.js";
import type { Element, RecipeUse } from "../../document/tree.js";
import type { ReadContext } from "../context.js";
import { splitFrontMatter } from "../markdown/front-matter.js";
import { readBody } from "../markdown/index.js";
import { attachMarks } from "../marks.js";
import { sourceWithVariables } from "../own-variables.js";
import { headerOf, type RecipeLibrary } from "./library.js";
import { argumentsFor, withArguments } from "./parameters.js";

/** A recipe reads the same in every guide, whatever generator that has. */
const NO_GENERATOR = { isTemplated: false, fillsCode: false, isMyst: false, hasWikiLinks: false };

export function recipeReader(library: RecipeLibrary): ReadContext["recipe"] {
  const open: string[] = [];
  return (name: string, given: Record<string, string>, position: Position, context: ReadContext): Element => {
    const written = library.find(name);
    if (!written) return fail("unknown-recipe", position, `There is no recipe "${name}".`, library.hintFor(name));
    if (open.includes(name))
      fail("insert-loop", position, `The recipe "${name}" takes itself.`, "Copy the text that you need in its place.");
    context.budget.spend("inclusions", 1, position);
    context.budget.spend("characters", written.text.length * 4, position);

    const values = argumentsFor(name, written, given, position);
    const source = sourceWithVariables(withArguments(written, values), context.ownVariables);
    const { body, facts } = splitFrontMatter(source);
    const recipe: RecipeUse = { name, title: facts.title ?? name, given, header: headerOf(source), position };
    context.facts.recipes ??= [];
    context.facts.recipes.push(recipe);

    const inner: ReadContext = {
      ...context,
      ...NO_GENERATOR,
      variables: Object.fromEntries(Object.entries(values).map(([key, own]) => [key, own.join(" ")])),
      facts: { recipes: context.facts.recipes, includes: [source.file] },
      open: (path) => (path === source.file ? source : context.open(path)),
    };
    open.push(name);
    const children = readBody(source, { body, entries: {} }, inner);
    open.pop();
    // As in an included file, a mark may stand in a branch that is not shown.
    attachMarks(children, { file: "", text: "" }, inner);

    const isForeign = source.file.startsWith(SHIPPED) && !/^en\b/i.test(context.language ?? "en");
    const attributes = { class: "sl-recipe", ...(isForeign && { lang: "en", dir: "ltr" }) };
    return { ...element("div", children, position, attributes), recipe };
  };
}
