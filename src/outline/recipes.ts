// A recipe states its own steps, so it is outlined apart from the page around it, and with no guessing.
import { walk } from "../document/nodes.js";
import type { Element, Node, RecipeUse } from "../document/tree.js";

function recipesIn(nodes: readonly Node[]): Element[] {
  const found: Element[] = [];
  walk(nodes, (node) => {
    const isRecipe = node.type === "element" && node.recipe !== undefined;
    if (isRecipe) found.push(node);
    return !isRecipe;
  });
  return found;
}

/** `outlinePage` sees each recipe as an empty element. */
export function withRecipesApart(
  nodes: Node[],
  outlinePage: (nodes: Node[]) => Node[],
  outlineRecipe: (nodes: Node[]) => Node[],
): Node[] {
  const bodies = new Map<RecipeUse | undefined, Node[]>();
  for (const holder of recipesIn(nodes)) bodies.set(holder.recipe, holder.children.splice(0));
  const page = outlinePage(nodes);
  for (const holder of recipesIn(page))
    holder.children = withRecipesApart(bodies.get(holder.recipe) ?? [], outlineRecipe, outlineRecipe);
  return page;
}
