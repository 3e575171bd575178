import { posix } from "node:path";
import { unlessFaulty } from "../../document/diagnostics.js";
import { foldersUpTo } from "../../document/paths.js";
import type { ReadContext, Variables } from "../context.js";
import { parseYaml } from "../yaml.js";
import { operandValue } from "./conditions.js";

/** What Quarto's `_metadata.yml` files say for a page, the farthest first. */
function folderMetadata({ root, folder, open, variables }: ReadContext): Variables[] {
  if (!variables?.profiles) return [];
  const sources = foldersUpTo(root, folder).flatMap(
    (one) => open(posix.join(one, "_metadata.yml")) ?? open(posix.join(one, "_metadata.yaml")) ?? [],
  );
  return sources.reverse().map((source) => Object(unlessFaulty(() => parseYaml(source, "lenient").value)));
}

/** The names that generators give a page's front matter, and what MyST and Quarto take from it. */
export function variablesOf(entries: Variables, context: ReadContext): Variables {
  const { variables } = context;
  const layers: Variables[] = [Object(variables?.meta), ...folderMetadata(context), entries];
  const execute = Object.assign({}, ...layers.map((layer) => layer.execute));
  const meta = Object.assign({}, ...layers, { execute });
  const substitutions = entries.substitutions ?? operandValue("myst.substitutions", entries);
  const ownNames = { page: entries, frontMatter: entries, frontmatter: entries, $frontmatter: entries };
  return { ...variables, ...Object(substitutions), ...ownNames, meta };
}
