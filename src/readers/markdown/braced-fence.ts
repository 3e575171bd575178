import type { Token } from "markdown-it";
import type { Position } from "../../document/source.js";
import { isDirective } from "../blocks/directives.js";
import { directiveMark } from "./dialects/myst.js";
import { chunkMark, isConditionedAway, rawMark } from "./dialects/quarto.js";
import { type Mark, PRIVATE } from "./marks.js";
import type { FileTraits } from "./scan.js";

/** `{note} Title`, `{r setup, echo=FALSE}`, `{=html}` */
const BRACED = /^\s*\{(=?)([A-Za-z][\w:+-]*)(?:\}(.*)|([\s,].*)\}\s*)$/s;
/** In plain Markdown, these in braces are code from a knitted page, and no directive. */
const LANGUAGE =
  /^(r|python3?|julia|ojs|(ba|z)?sh|shell|powershell|cmd|bat|sql|js|javascript|css|html|xml|json|ya?ml|toml|c|cpp|rcpp|java|ruby|perl|go|rust|stan|dot|te?xt|markdown|md|verbatim)$/;

/** What a fence means whose name is in braces: MyST's directive, or a chunk of Quarto or R Markdown. */
export function bracedFence(token: Token, position: Position, traits: FileTraits): Mark | undefined {
  if (isConditionedAway(token.info.slice(0, 2000), traits.variables)) return PRIVATE;
  const [, isRaw, written, argument = "", header] = BRACED.exec(token.info.slice(0, 2000)) ?? [];
  const name = written?.toLowerCase();
  if (!name) return undefined;
  if (isRaw) return rawMark(name, token.content);
  const isFence = !token.markup.startsWith(":");
  if (isFence && traits.hasChunks) return chunkMark(name, header ?? "", token.content, traits);
  if (isFence && (header !== undefined || (LANGUAGE.test(name) && !isDirective(name)))) return undefined;
  return directiveMark(name, argument.trim(), token.content, position.line + 1);
}
