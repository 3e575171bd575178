import { isCancel, multiselect, text } from "@clack/prompts";
import { settingsOfRecipe } from "../authoring/recipe-guide.js";
import type { RecipeLibrary } from "../readers/recipes/library.js";
import { UsageError } from "../usage-error.js";

function answered<Answer>(answer: Answer): Exclude<Answer, symbol> {
  if (isCancel(answer)) throw new UsageError("Nothing was written.");
  return answer as Exclude<Answer, symbol>;
}

export async function askForGuide(
  library: RecipeLibrary,
  usualTitle: string,
): Promise<{ title: string; tools: string[] }> {
  const title = answered(
    await text({ message: "What is the guide's title?", placeholder: usualTitle, defaultValue: usualTitle }),
  );
  const options = library
    .names()
    .map((name) => ({ value: name, label: name, hint: settingsOfRecipe(library, name).description }));
  const message = "Which tools does it install? Space picks one, and Enter goes on. What they need is added.";
  return {
    title: title.trim() || usualTitle,
    tools: answered(await multiselect({ message, options, required: false })),
  };
}
