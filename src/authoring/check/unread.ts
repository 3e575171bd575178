import { type Diagnostic, error, warning } from "../../document/diagnostics.js";
import { groupedBy } from "../../document/lists.js";
import { isInFolder, nameOf } from "../../document/paths.js";
import { startOf } from "../../document/source.js";
import type { FileStore } from "../../files/file-store.js";
import { pagesInFolder } from "../../project/addresses/lookups.js";
import { isBoilerplate, isReadme } from "../../project/discover/boilerplate.js";
import type { Guide } from "../../project/model.js";
import { outlineSummaryOf, summaryOf } from "../../project/page-reading.js";
import { isInGuide } from "../../project/pages.js";
import { FORMATS } from "../../readers/index.js";

/** What pages are written in elsewhere. */
const OTHER_SOURCES = /\.(mdoc|org|textile|tex|rnw|typ|rdoc|pod|dita|scrbl|texi|creole|wiki)$/i;
/** These may be a guide, or only come with one. */
const DOCUMENTS = /\.(html?|pdf|docx?|odt|pptx?|rtf|epub)$/i;
const MOST_KINDS = 6;

export const READABLE_KINDS = FORMATS.flatMap(({ extension, isDeck }) => (isDeck ? [] : extension)).join(", ");

const CONVERT = `Convert them, as with pandoc, to one of ${READABLE_KINDS}.`;

function filesOf({ files, content }: Guide): string[] {
  return [...files.values()].flatMap(({ file, isSent }) =>
    isSent && isInFolder(content, file) && !isBoilerplate(nameOf(file)) ? file : [],
  );
}

export function unreadPagesOf(guide: Guide): string[] {
  return filesOf(guide).filter((file) => OTHER_SOURCES.test(file));
}

/** Such as "3 .org, 1 .pdf", the commonest first. */
function kindsAmong(files: string[]): string {
  const kinds = [...groupedBy(files, (file) => /\.\w+$/.exec(file)?.[0].toLowerCase() ?? "with no extension")];
  const commonest = kinds.sort((a, b) => b[1].length - a[1].length).slice(0, MOST_KINDS);
  return commonest.map(([kind, own]) => `${own.length} ${kind}`).join(", ");
}

/** A README with steps of its own is a guide, whatever comes with it. One with none is only a cover. */
export function checkReadable(guide: Guide): Diagnostic[] {
  const pages = pagesInFolder(guide).filter(isInGuide);
  if (pages.some(({ file }) => !isReadme(nameOf(file)))) return [];
  const hasSteps = pages.some((page) => outlineSummaryOf(page).hasSteps);
  const unread = filesOf(guide).filter((file) => OTHER_SOURCES.test(file) || (!hasSteps && DOCUMENTS.test(file)));
  const [first] = unread;
  if (first === undefined) return [];
  const but = pages.length > 0 ? " but its README" : "";
  const message = `This guide has no page that Steplist can read${but}. Its files are ${kindsAmong(unread)}.`;
  const hint = `${CONVERT} If they are no guide, name them under "exclude" in site.yml.`;
  return [error("no-pages", startOf(first), message, hint)];
}

/** For a folder with no page at all. */
export function whyNoPages(store: FileStore): string {
  const kinds = kindsAmong(store.filesUnder(""));
  return kinds ? `Its files are ${kinds}. ${CONVERT}` : `Name a folder with one of ${READABLE_KINDS} in it.`;
}

/** With no sign of Hugo, `_index.md` is a partial. One that nothing includes was meant as a page. */
export function checkIndexes(guide: Guide): Diagnostic[] {
  const indexes = [...guide.files.values()].filter(
    ({ file, role }) => nameOf(file) === "_index.md" && role === "partial",
  );
  const isIncluded = (file: string): boolean =>
    pagesInFolder(guide).some((page) => summaryOf(page).facts.includes?.includes(file));
  const message = "This is no page, as its name starts with _ and it has no front matter.";
  return indexes.flatMap(({ file }) =>
    isIncluded(file)
      ? []
      : warning("unread-index", startOf(file), message, "Give it a title in front matter, or call it index.md."),
  );
}
