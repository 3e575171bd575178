import type { StoredFolder } from "./stored-folder.js";

/** What Steplist writes into a folder that it fills, to know its own files by. */
export const OWN_RECORDS = { build: ".steplist-build.json", downloads: ".steplist-downloads.json" };

/** Such a folder may stand in a guide's own, and is no part of that guide. */
export function isOwnOutput(folder: StoredFolder | undefined): boolean {
  return Object.values(OWN_RECORDS).some((name) => folder?.hiddenNames.includes(name));
}
