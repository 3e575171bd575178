// A recipe may need another before it. The guide's own command that installs the same tool will do as well.
import { type Diagnostic, warning } from "../../document/diagnostics.js";
import { toolMeantBy } from "../../knowledge/tools.js";
import { overlap } from "../../machine/machine.js";
import { audienceName } from "../../machine/names.js";
import { instructionsIn } from "../../outline/instructions.js";
import type { Guide } from "../../project/model.js";
import { documentOf } from "../../project/page-reading.js";
import { recipesOf } from "../../project/recipes.js";
import { recipeSettings } from "../../project/settings/recipe.js";
import { installsIn } from "../../tools/installs.js";
import { stopsOf } from "../way/stops.js";

export function checkRecipeNeeds(guide: Guide): Diagnostic[] {
  const stops = stopsOf(guide);
  const earlier = new Set<string>();
  const last = stops.findLastIndex(({ page }) => recipesOf(page).length > 0);
  return stops.slice(0, last + 1).flatMap(({ page, audiences }) =>
    instructionsIn(documentOf(page).children).flatMap((one) => {
      if (one.kind === "run") for (const { tool } of installsIn(one.block)) earlier.add(tool);
      if (one.kind !== "recipe") return [];
      const { name, position } = one.recipe;
      const readers = [...audiences, ...one.scope.audiences, ...one.scope.picks.map(({ own }) => own.systems)];
      const lacking = Object.entries(recipeSettings(one.recipe).values.needs ?? {}).filter(
        ([need, whom]) =>
          !earlier.has(need) && !earlier.has(toolMeantBy(need)) && readers.every((some) => overlap(some, whom)),
      );
      earlier.add(name);
      return lacking.map(([need, whom]) => {
        const where = whom ? ` on ${audienceName(whom)}` : "";
        const message = `The recipe "${name}" needs "${need}"${where}, which does not come earlier.`;
        const tag = page.format.isExplicit ? `recipe "${need}"` : `{% recipe ${need} %}`;
        return warning("recipe-needs", position, message, `Put ${tag} before it, on this page or an earlier one.`);
      });
    }),
  );
}
