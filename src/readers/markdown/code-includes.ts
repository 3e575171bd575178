import type { Position } from "../../document/source.js";
import { missingInclude, openIncluded, partOfFile } from "../blocks/includes.js";
import type { ReadContext } from "../context.js";
import { markAt } from "./dialects/index.js";
import type { Scan } from "./scan.js";

/** Code, with the includes in it that its generator would expand and whose files are there. */
export function expandInCode(code: string, scan: Scan, position: Position, context: ReadContext): string {
  let expanded = "";
  let done = 0;
  for (const { index } of code.matchAll(/\{[{%]|<!--|(?<!-)-+8</g)) {
    const found = index < done ? undefined : markAt(scan, index, true);
    if (found?.mark.role !== "include" || !found.mark.worksInCode) continue;
    const isEscaped = /[\\;]/.test(code.charAt(index - 1));
    const source = isEscaped ? undefined : openIncluded(found.mark, position, context);
    const included = source && partOfFile(source.text, found.mark.part)?.text.trimEnd();
    // An escaped one is shown without its escape.
    expanded += code.slice(done, isEscaped ? index - 1 : index) + (included ?? code.slice(index, found.end));
    done = found.end;
    if (!isEscaped && included === undefined && code.trim() === code.slice(index, found.end) && !code.includes("{%")) {
      missingInclude(found.mark, position, context);
    }
  }
  return expanded + code.slice(done);
}
