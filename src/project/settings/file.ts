// Which file holds a folder's settings.

import { type Diagnostic, error, warning } from "../../document/diagnostics.js";
import { joinPath } from "../../document/paths.js";
import { startOf } from "../../document/source.js";
import type { FileStore } from "../../files/file-store.js";
import type { StoredFile } from "../../files/stored-file.js";

const NAMES = ["site.yml", "site.yaml"];
/** Those two, and what editors and browsers make of them: `site.yml.txt`, `site (1).yml`, `sites.yml`. */
export const NEAR_SETTINGS = /^sites?(?: \(\d\)| copy)?\.(?:ya?ml|ylm|yam)(?:\.(?:txt|ya?ml|rtf))?$/i;

export function settingsFile(store: FileStore, folder: string): StoredFile | undefined {
  return NAMES.map((name) => store.file(joinPath(folder, name))).find(Boolean);
}

/** What a file that is not read would have excluded is published. */
export function checkUnreadSettings(store: FileStore, folder: string): Diagnostic[] {
  const own = settingsFile(store, folder)?.path;
  const others = store.list(folder).filter((name) => NEAR_SETTINGS.test(name) && joinPath(folder, name) !== own);
  return others.map((name) => {
    const position = startOf(joinPath(folder, name));
    if (NAMES.includes(name.toLowerCase()))
      return error(
        "unread-settings",
        position,
        `Both this and ${own} hold settings.`,
        "Move them into one of the two.",
      );
    const hint = own ? `Move its settings into ${own}, or delete it.` : "Rename it to site.yml.";
    return warning(
      "unread-settings",
      position,
      "This file is not read, so nothing that it excludes is withheld.",
      hint,
    );
  });
}
