// What a folder of downloads says of itself, in format 1. A file is listed only once all of it is there.
import { fail } from "../../document/diagnostics.js";
import { startOf } from "../../document/source.js";
import type { FileStore } from "../../files/file-store.js";
import { OWN_RECORDS } from "../../files/own-records.js";
import { textOrNone } from "../../files/read-text.js";

const FORMAT = 1;

/** How a server names one version of a file. */
export interface Validators {
  etag?: string;
  modified?: string;
}

export interface FetchedFile extends Validators {
  url: string;
  /** From the folder, with slashes. */
  file: string;
  size: number;
  sha256: string;
}

function isFetchedFile(given: Partial<FetchedFile> | null): boolean {
  const { url, file, size, sha256 } = given ?? {};
  const isInside = typeof file === "string" && file.split(/[\\/]/).every((name) => /^[^.:][^:]*$/.test(name));
  return isInside && typeof url === "string" && Number.isInteger(size) && /^[\da-f]{64}$/.test(sha256 ?? "");
}

function parsed(text: string): { version?: unknown; files?: unknown } {
  try {
    return JSON.parse(text) ?? {};
  } catch {
    return {};
  }
}

export function readRecord(folder: FileStore): FetchedFile[] {
  const file = folder.dotfile(OWN_RECORDS.downloads);
  if (!file) return [];
  const { version, files } = parsed(textOrNone(file));
  const position = startOf(file.realPath);
  if (typeof version === "number" && version > FORMAT)
    fail("downloads-record", position, `This has format ${version}, and this Steplist reads ${FORMAT}.`, "Upgrade it.");
  if (Array.isArray(files) && files.every(isFetchedFile)) return files;
  const message = "This list of downloads is damaged, so it is not known which of them are whole.";
  return fail("downloads-record", position, message, "Delete it, and run steplist downloads --out again.");
}

export function recordText(files: readonly FetchedFile[]): string {
  return `${JSON.stringify({ version: FORMAT, files }, null, 1)}\n`;
}
