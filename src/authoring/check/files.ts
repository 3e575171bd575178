import { type Diagnostic, warning } from "../../document/diagnostics.js";
import { firstByKey } from "../../document/lists.js";
import { joinPath, nameOf } from "../../document/paths.js";
import { startOf } from "../../document/source.js";
import { isBoilerplate } from "../../project/discover/boilerplate.js";
import { guideAt } from "../../project/guides.js";
import type { Project } from "../../project/model.js";
import { formatOf } from "../../readers/index.js";

const NOT_ON_WINDOWS = /[<>:"\\|?*\x00-\x1f]|[. ]$|^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;
const MAY_STAND_ALONE = /^(_|(readme|license|contributing|changelog)\.)/i;

const HINTS = {
  "windows-name": "Rename it.",
  "case-clash": "Rename one: macOS and Windows can hold only one of the two.",
  "stray-page": "Move it into a guide's folder, or add --as guide if this folder is one guide's own.",
  "refused-link": "Put the file itself here.",
};
const REFUSED_LINK =
  "This symbolic link leads outside the sites folder, to a hidden file, in a loop or nowhere, so it is not served.";

/** Files that cause trouble by their names or places alone. */
export function checkFileNames(project: Project): Diagnostic[] {
  const { store, isOneGuide } = project;
  const files = isOneGuide ? guideAt(project, "")?.guide.files : undefined;
  const paths = ["", ...store.walk("", (path) => files?.get(path)?.role !== "withheld")];
  const byLowerCase = firstByKey(paths, (path) => path.toLowerCase());
  const found: Diagnostic[] = [];
  const warn = (code: keyof typeof HINTS, path: string, message: string): unknown =>
    found.push(warning(code, startOf(path), message, HINTS[code]));
  for (const path of paths) {
    const [forbidden] = NOT_ON_WINDOWS.exec(nameOf(path)) ?? [];
    if (forbidden) warn("windows-name", path, `Windows cannot check out a name with "${forbidden}" like this.`);
    const caseClash = byLowerCase.get(path.toLowerCase());
    if (caseClash !== path) warn("case-clash", path, `This name differs from ${caseClash} only in letter case.`);
    for (const link of store.folder(path)?.refusedLinks ?? []) warn("refused-link", joinPath(path, link), REFUSED_LINK);
  }
  const strays = isOneGuide
    ? []
    : store.list("").filter((name) => formatOf(name) && !isBoilerplate(name) && !MAY_STAND_ALONE.test(name));
  for (const name of strays) warn("stray-page", name, "This page is in no guide, so it is not served.");
  return found;
}
