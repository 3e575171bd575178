import { plainText } from "../../document/nodes.js";
import { enterInclude, missingInclude, openIncluded, partOfFile } from "../blocks/includes.js";
import type { ReadContext } from "../context.js";
import type { IncludeAnswer, IncludeQuestion } from "./messages.js";
import { resourcePath } from "./resources.js";

const TAG_MARK = /\b(?:tag|(end))::(\S+?)\[\](?=\s|$)/;

/** `written` is such as `a;b`, `*` or `**;!c`. A region that it does not name goes as the one around it does. */
function taggedLines(text: string, written: string): string | undefined {
  const preferences = new Map(
    written.split(/[;,]/).map((tag) => [tag.trim().replace(/^!/, ""), !tag.trim().startsWith("!")]),
  );
  const open = [preferences.get("**") ?? [...preferences.values()].every((isWanted) => !isWanted)];
  const missing = new Set([...preferences].flatMap(([tag, isWanted]) => (isWanted && !tag.startsWith("*") ? tag : [])));
  const kept = text.split("\n").filter((line) => {
    const [, ends, tag] = TAG_MARK.exec(line.slice(0, 500)) ?? [];
    if (!tag) return open.at(-1);
    missing.delete(tag);
    if (ends && open.length > 1) open.pop();
    if (!ends)
      open.push(
        preferences.get(tag) ??
          (open.length === 1 || open.at(-1) ? preferences.get("*") : undefined) ??
          open.at(-1) ??
          false,
      );
    return false;
  });
  return missing.size > 0 && kept.length === 0 ? undefined : kept.join("\n");
}

export function answerInclude(
  { target, attributes, files, line }: IncludeQuestion,
  context: ReadContext,
): IncludeAnswer {
  const position = { file: files.at(-1) ?? "", line, column: 1 };
  const region = attributes.tag ?? attributes.tags;
  const included = {
    path: resourcePath(target, undefined, position.file, context),
    part: { region, ranges: attributes.lines },
  };
  const source = openIncluded(included, position, context);
  const part =
    source &&
    (region && !attributes.lines
      ? { text: taggedLines(source.text, region), line: 1 }
      : partOfFile(source.text, { ranges: attributes.lines }));
  if (source && part?.text !== undefined) {
    if (/\.a(scii)?doc$/i.test(source.file)) enterInclude(included, source.file, files, position, context);
    return { text: part.text, file: source.file, line: part.line };
  }
  // Asciidoctor reads this as text in a paragraph or in code alike, and makes a link of an address.
  const standIn =
    "optional-option" in attributes
      ? ""
      : plainText([missingInclude({ ...included, path: target }, position, context)]);
  return { ...position, text: standIn };
}
