import { type Diagnostic, distinct, error, isError, warning } from "../../document/diagnostics.js";
import { startOf } from "../../document/source.js";
import { didYouMean } from "../../document/suggest.js";
import { checkTools } from "../../features/checkup/report.js";
import { checkWays } from "../../features/way/report.js";
import { MANIFEST } from "../../files/zip.js";
import { pageNamed } from "../../project/addresses/lookups.js";
import { footerOf } from "../../project/branding.js";
import { readContents } from "../../project/contents/index.js";
import { listedOf } from "../../project/contents/written.js";
import { isTroubleshooting } from "../../project/discover/page-files.js";
import {
  allGuides,
  allPages,
  guideFolders,
  guideNamed,
  listGuides,
  originalGuides,
  settingsFindings,
} from "../../project/guides.js";
import type { Guide, Page, Project } from "../../project/model.js";
import { documentOf, summaryOf } from "../../project/page-reading.js";
import { homeOf, isInGuide } from "../../project/pages.js";
import { fieldsOf } from "../../project/recipes.js";
import { summarized } from "../../project/summaries.js";
import { readManifest } from "../../project/zip-manifest.js";
import { sourceLineFinder } from "../../render/findings.js";
import type { Work } from "../../work.js";
import { checkDevcontainer } from "../devcontainer.js";
import { isReached, mayBeOnlyAFile } from "../reach.js";
import { checkCommands } from "./commands.js";
import { checkContent } from "./content.js";
import { checkFileNames } from "./files.js";
import { checkReference } from "./links.js";
import { checkHasSteps, checkLoneOptions, checkOverriddenPages, checkOverrides } from "./outline.js";
import { checkPortability } from "./portability.js";
import { checkTranslation } from "./translations.js";
import { checkIndexes, checkReadable } from "./unread.js";

export function checkPage(page: Page): Diagnostic[] {
  const { project } = page.guide;
  const { children, diagnostics } = documentOf(page);
  const references = summaryOf(page).references.filter(({ isIncidental }) => !isIncidental);
  const lineAt = sourceLineFinder(project);
  // A site that asks for its todos to be shown has not forgotten them.
  const showsTodos = page.guide.settings.values.todos === "show";
  return [
    ...diagnostics,
    ...references.flatMap((reference) => checkReference(project, { guide: page.guide, page }, reference)),
    ...checkContent(children).filter(({ code }) => code !== "todo" || !showsTodos),
    ...checkCommands(children, fieldsOf(page), lineAt),
    ...checkPortability(page, lineAt),
    ...checkTranslation(page, lineAt),
    ...checkOverrides(page),
    ...checkLoneOptions(children),
    ...checkHasSteps(page, children),
    ...page.hides.map((file) =>
      warning("hidden-file", startOf(file), `This file is hidden by ${page.file}.`, "Remove or rename one of the two."),
    ),
  ];
}

function checkRedirects(project: Project, guide?: Guide): Diagnostic[] {
  const { values, positionOf } = guide?.settings ?? project.settings;
  return Object.entries(values.redirects ?? {}).flatMap(([old, value]) => {
    const position = positionOf(["redirects", old]);
    if (!(guide ? pageNamed(guide, old) : guideNamed(project, old))) {
      return checkReference(project, { guide }, { target: { kind: "url", value }, use: "link", position });
    }
    const message = `"${old}" still exists, so it does not redirect.`;
    return warning("unused-redirect", position, message, "Remove one of the two.");
  });
}

function checkFooter(project: Project, guide?: Guide): Diagnostic[] {
  const footer = footerOf(project, guide);
  if (!footer) return [];
  const links = summarized(footer).references.flatMap((one) => checkReference(project, { guide: footer.from }, one));
  return [...footer.diagnostics, ...links];
}

function checkDefaultSite(project: Project): Diagnostic[] {
  const { values, positionOf } = project.settings;
  const name = values.default_site;
  if (name === undefined || guideNamed(project, name)) return [];
  const names = originalGuides(project).map((guide) => guide.name);
  const message = `"default_site" is "${name}", but there is no such guide.`;
  const hint = didYouMean(name, names, "Name one of the folders here.");
  return [error("invalid-setting", positionOf(["default_site"]), message, hint)];
}

export function checkManifests(guide: Guide): Diagnostic[] {
  const manifests = [...guide.files.values()].filter(({ file, isSent }) => isSent && MANIFEST.test(file));
  return manifests.flatMap(({ file }) => readManifest(guide, file).diagnostics);
}

function checkReach(page: Page): Diagnostic[] {
  if (summaryOf(page).facts.redirect || isTroubleshooting(page) || isReached(page)) return [];
  const hint = "Link to it, add it to the contents, or start its name with _ if it is a partial.";
  const start = homeOf(page.guide)?.file ?? "the guide's contents";
  return [warning("unreachable-page", startOf(page.file), `No links lead here from ${start}.`, hint)];
}

/** The pages that `check` looks at. */
export function checkedPages(project: Project): Page[] {
  return allPages(project).filter((page) => isInGuide(page));
}

/** Every finding, in the order of the files. */
export function* checkProject(
  project: Project,
  onProgress?: (done: number, total: number) => void,
): Work<Diagnostic[]> {
  for (const guide of yield* listGuides(project)()) yield* readContents(guide)();
  const pages = checkedPages(project);
  const inPages: Diagnostic[][] = [];
  for (const page of pages) {
    onProgress?.(inPages.length, pages.length);
    const found = [...checkPage(page), ...checkReach(page)];
    const isExcused = found.some(isError) && mayBeOnlyAFile(page);
    inPages.push(isExcused ? found.map((one) => ({ ...one, severity: "warning" })) : found);
    yield;
  }
  const all = [
    ...settingsFindings(project),
    ...checkDefaultSite(project),
    ...checkRedirects(project),
    ...checkFileNames(project),
    ...checkDevcontainer(project),
    ...[undefined, ...allGuides(project)].flatMap((guide) => checkFooter(project, guide)),
    ...inPages.flat(),
    ...allGuides(project).flatMap((guide) => listedOf(guide)?.diagnostics ?? []),
    ...originalGuides(project).flatMap((guide) => [
      ...checkRedirects(project, guide),
      ...checkOverriddenPages(guide),
      ...checkWays(guide),
      ...checkTools(guide),
    ]),
    ...guideFolders(project).flatMap((guide) => [
      ...checkManifests(guide),
      ...checkReadable(guide),
      ...checkIndexes(guide),
    ]),
  ];
  return inFileOrder(all);
}

export function inFileOrder(findings: Diagnostic[]): Diagnostic[] {
  return distinct(findings).sort(({ position: a }, { position: b }) =>
    a.file === b.file ? a.line - b.line || a.column - b.column : a.file < b.file ? -1 : 1,
  );
}
