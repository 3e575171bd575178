import { type Diagnostic, excerpt } from "../document/diagnostics.js";
import { withoutPictureData } from "../document/picture-data.js";
import { describePosition, type Position } from "../document/source.js";
import { textOrNone } from "../files/read-text.js";
import { onceEachKey } from "../once.js";
import { guideAt } from "../project/guides.js";
import type { Project } from "../project/model.js";
import { renderView } from "./views.js";

/** Gives the source line at a position, or nothing for a file that is not text. */
export function sourceLineFinder(project: Project): (position: Position) => string | undefined {
  const linesOf = onceEachKey((path: string) =>
    withoutPictureData(textOrNone(project.store.file(path), guideAt(project, path)?.guide.facts.encoding)).split("\n"),
  );
  return ({ file, line }) => linesOf(file)[line - 1];
}

/** One that stands at its place in the page needs no line of source. */
export function findingsHtml(project: Project, diagnostics: readonly Diagnostic[], isInPlace = false): string {
  const lineAt = sourceLineFinder(project);
  const findings = diagnostics.map((diagnostic) => {
    const line = isInPlace ? undefined : lineAt(diagnostic.position);
    return {
      ...diagnostic,
      place: describePosition(diagnostic.position),
      excerpt: line && excerpt(line, diagnostic.position),
    };
  });
  return renderView("findings", { findings });
}
