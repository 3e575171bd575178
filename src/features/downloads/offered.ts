// The files that a folder of downloads offers, and the links that they stand for. No page is read for this.
import { nameOf } from "../../document/paths.js";
import type { Audience } from "../../document/systems.js";
import { hashFile, type StoredFile } from "../../files/stored-file.js";
import { onceEach } from "../../once.js";
import { allGuides } from "../../project/guides.js";
import type { Guide, Project } from "../../project/model.js";
import { type DownloadSource, isWebAddress, linkKey } from "../../project/settings/downloads.js";
import { shared, type Work } from "../../work.js";
import { audienceOfFile } from "./machines.js";
import { type FetchedFile, readRecord } from "./record.js";

export interface OfferedFile {
  file: StoredFile;
  /** Where it is served, without a base. */
  path: string;
  systems?: Audience;
  /** One that was put there by hand has none on record. */
  sha256?: string;
}

/** A record that is damaged while a server runs offers nothing. Each command refuses one at its start. */
const fetchedIn = onceEach(({ downloads }: Project): Map<string, FetchedFile> => {
  try {
    return new Map((downloads ? readRecord(downloads) : []).map((one) => [linkKey(one.url), one]));
  } catch {
    return new Map();
  }
});

export function sourcesOf({ settings }: Guide, link: string): DownloadSource[] {
  return settings.values.downloads?.[linkKey(link)] ?? [{ source: link }];
}

export function offeredFor(guide: Guide, link: string): OfferedFile[] {
  const { project } = guide;
  if (!project.downloads || !isWebAddress(link)) return [];
  return sourcesOf(guide, link).flatMap(({ source, systems }) => {
    const fetched = fetchedIn(project).get(linkKey(source));
    const file = project.downloads?.file(isWebAddress(source) ? (fetched?.file ?? "") : source);
    // A folder that was copied to a full stick has files that are cut short.
    if (!file || file.size === 0 || file.size !== (fetched?.size ?? file.size)) return [];
    const named = audienceOfFile(nameOf(file.path), systems);
    const isNarrower = !systems || named?.every((kind) => kind.startsWith(systems.join()));
    return { file, path: `/_downloads/${file.path}`, systems: isNarrower ? named : systems, sha256: fetched?.sha256 };
  });
}

/** Nothing else in the folder is served. */
export function allOffered(project: Project): OfferedFile[] {
  if (!project.downloads) return [];
  return allGuides(project).flatMap((guide) => {
    const links = [...fetchedIn(project).keys(), ...Object.keys(guide.settings.values.downloads ?? {})];
    return links.flatMap((link) => offeredFor(guide, link));
  });
}

const hashOnce = onceEach(({ realPath }: StoredFile) => shared(() => hashFile(realPath, "sha256")));

export function* checksumOf({ file, sha256 }: OfferedFile): Work<string> {
  return sha256 ?? (yield* hashOnce(file)()).toString("hex");
}
