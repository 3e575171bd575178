import { diffArrays } from "diff";
import { type Diagnostic, isError, warning } from "../../document/diagnostics.js";
import { describePosition, type Position, startOf } from "../../document/source.js";
import type { Command } from "../../document/tree.js";
import { pagesToFollow } from "../../project/contents/index.js";
import { allGuides } from "../../project/guides.js";
import type { Page, Project } from "../../project/model.js";
import { runsOf, summaryOf } from "../../project/page-reading.js";
import { isTyped, shellLines } from "../../shell/lines.js";
import { PROGRAMS } from "../../shell/programs.js";
import { squeeze } from "../../verdict/terminal-text.js";
import { type LineFinder, locateIn } from "./locate.js";

interface TypedLine {
  command: Command;
  text: string;
  /** What must be the same in every language. */
  key: string;
}

function typedIn(page: Page): TypedLine[] {
  return runsOf(page).flatMap(({ block: command }) =>
    shellLines(command)
      .filter((line) => isTyped(line) && PROGRAMS[line.program].isShell)
      .map(({ text }) => ({ command, text: text.trim(), key: squeeze(text).replace(/"[^"]*"|'[^']*'/g, '""') })),
  );
}

/** Where a translation's commands differ from its original's, other than in comments and quoted words. */
export function checkTranslation(page: Page, lineAt: LineFinder): Diagnostic[] {
  const original = page.standsFor ? undefined : page.guide.original?.pages.get(page.name);
  if (!original || [page, original].some((one) => summaryOf(one).diagnostics.some(isError))) return [];
  const own = typedIn(page);
  const theirs = typedIn(original);
  const positionOf = (typed: TypedLine | undefined): Position =>
    typed ? (locateIn(typed.command, typed.text, lineAt) ?? typed.command.position) : startOf(page.file);
  const stale = (at: TypedLine | undefined, message: string, hint: string): Diagnostic =>
    warning("stale-translation", positionOf(at), message, hint);
  const changes = diffArrays(theirs, own, { comparator: (a, b) => a.key === b.key, maxEditLength: 2000 }) ?? [];

  return changes.flatMap(({ added, removed, value }, index) => {
    if (added) {
      const replaced = changes[index - 1]?.removed ? changes[index - 1]?.value : undefined;
      return value.map((typed, at) => {
        const other = replaced?.[at];
        const hint = other
          ? `${describePosition(positionOf(other))} has: ${other.text}`
          : `Compare it with ${original.file}.`;
        return stale(typed, `This command differs from the original's.`, hint);
      });
    }
    const [lacking] = removed && !changes[index + 1]?.added ? value : [];
    const nearest = changes[index + 1]?.value[0] ?? changes[index - 1]?.value.at(-1);
    return lacking
      ? stale(
          nearest,
          `The original has a command near here that this lacks: ${lacking.text}`,
          `See ${describePosition(positionOf(lacking))}.`,
        )
      : [];
  });
}

/** A line for each translation, with how much of it is done. */
export function translationProgress(project: Project): string[] {
  return allGuides(project).flatMap((guide) => {
    const originals = guide.original ? pagesToFollow(guide.original) : [];
    const done = originals.filter(
      ({ name }) => guide.pages.get(name)?.standsFor === undefined && guide.pages.has(name),
    ).length;
    const share = Math.floor((done / originals.length) * 100);
    return originals.length > 0
      ? `${guide.name}, ${guide.language}: ${done} of ${originals.length} pages translated (${share}%).`
      : [];
  });
}
