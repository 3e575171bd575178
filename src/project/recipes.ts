import { firstByKey } from "../document/lists.js";
import type { RecipeUse } from "../document/tree.js";
import { onceEach } from "../once.js";
import type { Field } from "../shell/fields.js";
import type { Guide, Page } from "./model.js";
import { summaryOf } from "./page-reading.js";
import { recipeSettings } from "./settings/recipe.js";

export function recipesOf(page: Page): RecipeUse[] {
  return summaryOf(page).facts.recipes ?? [];
}

/** The guide's own field wins, where a recipe has one with its name or its placeholder. */
export const fieldsOf = onceEach((page: Page): Field[] => {
  const own = page.guide.fields;
  const brought = recipesOf(page).flatMap((use) => recipeSettings(use).values.fields ?? []);
  if (brought.length === 0) return own;
  const taken = new Set(own.flatMap(({ replaces }) => replaces));
  const added = brought.map((field) => ({ ...field, replaces: field.replaces.filter((one) => !taken.has(one)) }));
  const all = [...own, ...added.filter(({ replaces }) => replaces.length > 0)];
  return Array.from(firstByKey(all, ({ name }) => name).values(), (first) => ({
    ...first,
    replaces: [...new Set(all.flatMap(({ name, replaces }) => (name === first.name ? replaces : [])))],
  }));
});

/** Those of every page, which this reads. */
export function allFieldsOf(guide: Guide): Field[] {
  return [...new Set([...guide.pages.values()].flatMap(fieldsOf))];
}
