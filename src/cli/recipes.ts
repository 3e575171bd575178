import { recipesAt, settingsOfRecipe } from "../authoring/recipe-guide.js";
import { groupedBy } from "../document/lists.js";
import { SHIPPED, type Source } from "../document/source.js";
import { statOf } from "../files/stored-file.js";
import { audienceName } from "../machine/names.js";
import { type RecipeLibrary, shippedRecipe } from "../readers/recipes/library.js";
import { describeValues, parametersOf } from "../readers/recipes/parameters.js";
import { UsageError } from "../usage-error.js";
import { harmless } from "../verdict/terminal-text.js";
import { EXIT, paint, print } from "./terminal.js";

function recordOf(library: RecipeLibrary, name: string): [label: string, text: string][] {
  const recipe = library.find(name) as Source;
  const { needs = {}, tested = {}, sources = [] } = settingsOfRecipe(library, name);
  const rows = (label: string, texts: string[]): [string, string][] => texts.map((one, at) => [at ? "" : label, one]);
  const byResult = groupedBy(Object.keys(tested), (system) => tested[system]);
  const results = Array.from(byResult, ([result, systems]) => `${systems.join(", ")}: ${result}`);
  return [
    ...rows("file", recipe.file.startsWith(SHIPPED) ? [] : [recipe.file]),
    ...rows(
      "takes",
      Object.entries(parametersOf(recipe)).map(
        ([key, own]) => `${key}, ${describeValues(own)}${own.default ? ` (default: ${own.default})` : ""}`,
      ),
    ),
    ...rows(
      "needs",
      Object.entries(needs).map(([need, whom]) => (whom ? `${need} on ${audienceName(whom)}` : need)),
    ),
    ...rows("tested", results.length > 0 ? results : ["It does not say"]),
    ...rows("sources", sources),
  ];
}

export function recipes(name: string | undefined, { dir }: { dir?: string }): number {
  if (dir && !statOf(dir)?.isDirectory()) throw new UsageError(`There is no folder ${dir}.`);
  const library = recipesAt(dir ?? (statOf("sites") ? "sites" : "."));
  if (name !== undefined) {
    // Ours comes first, as `> _recipes/git.md` has emptied that file before we read it.
    const recipe = shippedRecipe(name) ?? library.find(name);
    if (!recipe) throw new UsageError(`There is no recipe "${name}". ${library.hintFor(name)}`);
    process.stdout.write(recipe.text);
    return EXIT.success;
  }
  for (const one of library.names()) {
    print(`${paint("bold", one)}: ${harmless(settingsOfRecipe(library, one).description ?? "")}`);
    for (const [label, text] of recordOf(library, one)) print(`  ${label.padEnd(8)} ${harmless(text)}`);
    print();
  }
  print('Take one with {% recipe NAME %}, or print it with "steplist recipes NAME".');
  return EXIT.success;
}
