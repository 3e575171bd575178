// Finds a recipe by its name: in a `_recipes` folder at or above a guide, or else among ours.
import { foldersUpTo, joinPath } from "../../document/paths.js";
import { SHIPPED, type Source } from "../../document/source.js";
import { didYouMean } from "../../document/suggest.js";
import { RECIPES } from "../../knowledge/compiled/recipes.js";
import type { Files } from "../context.js";
import { splitFrontMatter } from "../markdown/front-matter.js";

/** A shared folder is often a repository, with a README of its own. */
const RECIPE_FILE = /^(?!(?:readme|licen[cs]e|changelog|contributing)\.)([a-z\d][\w-]*)\.md$/i;

export function shippedRecipe(name: string): Source | undefined {
  return Object.hasOwn(RECIPES, name) ? { file: `${SHIPPED}${name}.md`, text: RECIPES[name] ?? "" } : undefined;
}

/** Its front matter as plain YAML, with each line where it was. */
export function headerOf(recipe: Source): Source {
  const header = recipe.text.slice(0, recipe.text.length - splitFrontMatter(recipe).body.replace(/^\n+/, "").length);
  return { file: recipe.file, text: header.replace(/^(---|\.\.\.)[ \t]*$/gm, "") };
}

export class RecipeLibrary {
  private readonly folders: string[];

  /** `root` is a guide's folder, or empty for the sites folder. */
  constructor(
    private readonly files: Files,
    root: string,
  ) {
    this.folders = foldersUpTo("", root).map((folder) => joinPath(folder, "_recipes"));
  }

  names(): string[] {
    const files = this.folders.flatMap((folder) => this.files.list(folder));
    const own = files.flatMap((file) => RECIPE_FILE.exec(file)?.[1]?.toLowerCase() ?? []);
    return [...new Set([...own, ...Object.keys(RECIPES)])].sort();
  }

  find(name: string): Source | undefined {
    for (const folder of RECIPE_FILE.test(`${name}.md`) ? this.folders : []) {
      const own = this.files.open(`${folder}/${name}.md`);
      if (own) return own;
    }
    return shippedRecipe(name);
  }

  /** What to say of a name that `find` does not know. */
  hintFor(name: string): string {
    const names = this.names();
    return `${didYouMean(name, names, "")} The recipes are ${names.join(", ")}.`.trim();
  }
}
