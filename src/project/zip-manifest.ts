import { posix } from "node:path";
import { type Diagnostic, error, isError, warning } from "../document/diagnostics.js";
import { folderOf, fromFolder, isInFolder, nameOf } from "../document/paths.js";
import { textOrNone } from "../files/read-text.js";
import type { StoredFile } from "../files/stored-file.js";
import { MANIFEST } from "../files/zip.js";
import { isForbiddenPath } from "../readers/context.js";
import type { Guide } from "./model.js";
import { privacyOf } from "./withheld.js";

const MOST_MEGABYTES = 100;
/** Dotfiles that stay out of a zip even when they are named. */
const SECRETS = /^\.(env|git$)/i;

export interface Manifest {
  /** By their paths in the archive. */
  files: Map<string, StoredFile>;
  diagnostics: Diagnostic[];
}

/** Reads `name.zip-manifest`: a path a line, whose first folder becomes `name`. A folder stands for all in it. */
export function readManifest(guide: Guide, manifest: string): Manifest {
  const { store } = guide.project;
  const name = nameOf(manifest).replace(MANIFEST, "");
  const { files, diagnostics }: Manifest = { files: new Map(), diagnostics: [] };
  const text = textOrNone(store.file(manifest), guide.facts.encoding, diagnostics);
  let size = 0;
  text.split("\n").forEach((line, index) => {
    const written = line.trim().replaceAll("\\", "/");
    if (written === "" || diagnostics.filter(isError).length > 100) return;
    const position = { file: manifest, line: index + 1, column: 1 };
    const refuse = (code: string, what: string, hint: string): void => {
      diagnostics.push(error(code, position, `"${written}" ${what}.`, hint));
    };
    const path = posix.join(guide.folder, written).replace(/\/$/, "").normalize();
    const isOwnDotfile = nameOf(path).startsWith(".") && isInFolder(guide.folder, path) && !SECRETS.test(nameOf(path));
    if (isForbiddenPath(written, isOwnDotfile ? folderOf(path) : path)) {
      refuse("forbidden-path", "is outside the sites folder, or is a hidden file", "Remove this line.");
      return;
    }
    const found = [path, ...store.filesUnder(path)].flatMap((one) => store.file(one) ?? store.dotfile(one) ?? []);
    if (found.length === 0) refuse("missing-file", "does not exist", "Each path starts from the guide's folder.");
    for (const file of found) {
      const reason = privacyOf(guide, file.path);
      if (reason) {
        const hint = 'If readers should have it, name it under "include" in site.yml.';
        diagnostics.push(warning("withheld-file", position, `${file.path} is left out, because of ${reason}.`, hint));
        continue;
      }
      const isOwn = isInFolder(guide.folder, file.path);
      const inGuide = isOwn
        ? fromFolder(guide.folder, file.path).split("/")
        : file.path.split("/").slice(guide.folder.split("/").length);
      const inArchive = [name, ...inGuide.slice(inGuide.length > 1 ? 1 : 0)].join("/");
      const earlier = files.get(inArchive);
      if (earlier && earlier !== file)
        refuse("zip-clash", `and ${earlier.path} would both be ${inArchive}`, "Rename one.");
      if (!earlier) size += file.size;
      files.set(inArchive, file);
    }
    if (size > MOST_MEGABYTES * 1024 ** 2)
      refuse("limit", `takes the archive past the limit of ${MOST_MEGABYTES} MB`, "List less.");
  });
  return { files, diagnostics };
}
