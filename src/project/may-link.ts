// Whether a page could link to one of some files, told from its text. It saves parsing the pages that cannot.
import { folderOf, isInFolder, nameOf } from "../document/paths.js";
import { textOrNone } from "../files/read-text.js";
import { onceEach } from "../once.js";
import { reachesOut } from "../readers/markdown/skim.js";
import { asPattern } from "../shell/fields.js";
import { bare } from "./addresses/lookups.js";
import type { Guide, Page } from "./model.js";

/** What any link to an address must have in it: `key.pdf` for `/a/Answer key.pdf`, and `notes` for `/notes/index.md`. */
function wordFor(address: string): string {
  const stem = bare(address.replace(/\.zip-manifest$/, ".zip"));
  const isFolders = /^(_?index|readme)$/i.test(nameOf(stem)) && folderOf(stem.slice(1)) !== "";
  // Spaces and other scripts have several spellings in a link.
  const word = nameOf(isFolders ? folderOf(stem) : stem).match(/[a-z\d][a-z\d.]*$/i)?.[0] ?? "";
  return asPattern(word);
}

/** What pages may include, or take values from. */
const PARTIAL = /\.(md|mdx|markdown|html?|liquid|txt|inc|rst|adoc|step|mw)$/i;

/** `addresses` are all that the files go by. */
export function mayLinkTo(addresses: readonly string[]): (page: Page) => boolean {
  const words = new RegExp([...new Set(addresses.map(wordFor))].join("|"), "i");
  const textOf = ({ project, facts }: Guide, file: string): string =>
    textOrNone(project.store.file(file), facts.encoding);
  const namesThemElsewhere = onceEach((guide: Guide): boolean => {
    const partials = [...guide.files.values()].filter(({ file, role }) => role !== "page" && PARTIAL.test(file));
    return (
      words.test(JSON.stringify([guide.facts.variables ?? "", guide.facts.ownVariables ?? ""])) ||
      partials.some(({ file }) => words.test(textOf(guide, file)))
    );
  });
  return ({ guide, file, format }) => {
    const text = textOf(guide, file);
    // A StepFile may compute a link, and Sphinx links by labels.
    const isOpaque = !format.skim || guide.generator?.hasLabels;
    if (isOpaque && addresses.some((address) => isInFolder(guide.root, address.slice(1)))) return true;
    return words.test(text) || (namesThemElsewhere(guide) && (/\{[{%]/.test(text) || reachesOut(text)));
  };
}
