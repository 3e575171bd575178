// A whole guide from the names of its tools: a page for each recipe, in an order that works.
import { stringify } from "yaml";
import { type Diagnostic, isError, PageError } from "../document/diagnostics.js";
import { startOf } from "../document/source.js";
import { FileStore } from "../files/file-store.js";
import { readText } from "../files/read-text.js";
import { statedNames } from "../machine/names.js";
import { type RecipeSettings, recipeSettings } from "../project/settings/recipe.js";
import { headerOf, RecipeLibrary } from "../readers/recipes/library.js";
import { argumentsFor, withArguments } from "../readers/recipes/parameters.js";
import { UsageError } from "../usage-error.js";

/** Every guide opens a terminal before it needs one. */
const FIRST = "terminal";

/** Ours, and those in the `_recipes` of a folder, which need not exist. */
export function recipesAt(folder: string): RecipeLibrary {
  const store = new FileStore(folder);
  const open = (path: string): ReturnType<RecipeLibrary["find"]> => {
    const file = store.file(path);
    return file && readText(file);
  };
  return new RecipeLibrary({ open, list: (path) => store.list(path) }, "");
}

export function settingsOfRecipe(library: RecipeLibrary, name: string, given = {}): RecipeSettings {
  const recipe = library.find(name);
  if (!recipe) throw new UsageError(`There is no recipe "${name}". ${library.hintFor(name)}`);
  const refusal = ({ message, hint, position }: Diagnostic): UsageError =>
    new UsageError(`${position.file && `${position.file}:${position.line}: `}${message} ${hint}`);
  try {
    const filled = withArguments(recipe, argumentsFor(name, recipe, given, startOf("")));
    const { values, diagnostics } = recipeSettings({ header: headerOf(filled) });
    const fault = diagnostics.find(isError);
    if (fault) throw refusal(fault);
    return values;
  } catch (thrown) {
    throw thrown instanceof PageError ? refusal(thrown.diagnostic) : thrown;
  }
}

interface ChosenRecipe extends RecipeSettings {
  name: string;
  version?: string;
}

/** `tools` are such as `python@3.12`. Each comes after those that it needs. */
function inWorkingOrder(library: RecipeLibrary, tools: readonly string[]): ChosenRecipe[] {
  const versions = new Map(tools.map((tool) => tool.toLowerCase().split(/@(.*)/s) as [string, string | undefined]));
  const seen = new Set<string>();
  const withNeeds = (name: string): ChosenRecipe[] => {
    if (seen.has(name)) return [];
    seen.add(name);
    const version = versions.get(name);
    const settings = settingsOfRecipe(library, name, version === undefined ? {} : { version });
    return [...Object.keys(settings.needs ?? {}).flatMap(withNeeds), { ...settings, name, version }];
  };
  const all = [FIRST, ...versions.keys()].flatMap(withNeeds);
  // What decides which terminal Windows readers use comes before they open one.
  return all.toSorted((a, b) => Number(!a.windows) - Number(!b.windows));
}

function pageText(frontMatter: object, body: string): string {
  return `---\n${stringify(frontMatter)}---\n\n${body}\n`;
}

/** The files of the guide, by name. */
export function guideOfRecipes(
  library: RecipeLibrary,
  title: string,
  tools: readonly string[],
): Record<string, string> {
  const chosen = inWorkingOrder(library, tools);
  const titles = chosen.filter(({ name, os }) => name !== FIRST && !os).map((one) => one.title ?? one.name);
  const listed = titles.length > 0 ? new Intl.ListFormat("en-GB").format(titles) : "a terminal";
  const pages = chosen.map(({ name, version, title = name, os }) => [
    `${name}.md`,
    pageText(
      { title, os: statedNames(os)?.join(" ") },
      `{% recipe ${name}${version ? ` version="${version}"` : ""} %}`,
    ),
  ]);
  const welcome = [
    `This guide sets your laptop up with ${listed}. You need not know anything yet: each step says what to do, and what you should see.`,
    "- Plug your laptop in, use good wifi, and have your laptop's password at hand.\n" +
      "- Check that the top of this page names your system. The guide then shows only your steps.\n" +
      "- Tick each step when it is done. You can stop at any time, and come back.",
    "Errors are normal, and are not your fault. If one stops you, ask a helper.",
  ];
  const last = [
    "One command looks at everything that you installed, and changes nothing. It tells you whether your laptop is ready.",
    "[Run the check-up](_checkup)",
  ];
  const settings = {
    title,
    description: `Set up ${listed}`,
    guess: false,
    contents: ["index", ...chosen.map(({ name }) => name), "last-check"],
  };
  return {
    "site.yml": stringify(settings, { lineWidth: 0 }),
    "index.md": `${welcome.join("\n\n")}\n`,
    ...Object.fromEntries(pages),
    "last-check.md": pageText({ title: "One last check" }, last.join("\n\n")),
  };
}
