import type { Diagnostic } from "../../../document/diagnostics.js";
import { warning } from "../../../document/diagnostics.js";
import { groupedBy } from "../../../document/lists.js";
import type { Audience } from "../../../document/systems.js";
import { allGuides } from "../../../project/guides.js";
import type { Project } from "../../../project/model.js";
import { isWebAddress, linkKey } from "../../../project/settings/downloads.js";
import { finish } from "../../../work.js";
import { audienceOfFile, widestOf } from "../machines.js";
import { sourcesOf } from "../offered.js";
import { readWantedDownloads, type WantedDownload } from "../wanted.js";
import { nameInAddress } from "./file-names.js";

/** For a file, `what` is the address to fetch or the name that site.yml gives, and `link` is what the guide has. */
export interface PlannedDownload extends WantedDownload {
  link: string;
  systems?: Audience;
}

function plannedFor(wanted: WantedDownload): PlannedDownload[] {
  const around = widestOf(wanted.mentions.map(({ systems }) => systems));
  const guide = wanted.mentions[0]?.page.guide;
  if (wanted.kind !== "file" || !guide) return [{ ...wanted, link: wanted.what, systems: around }];
  return sourcesOf(guide, wanted.what).map(({ source, systems }) => ({
    ...wanted,
    what: source,
    link: wanted.what,
    systems: systems ?? audienceOfFile(isWebAddress(source) ? nameInAddress(source) : source, around),
  }));
}

/** What all the guides have their readers fetch, each thing once. */
export function planDownloads(project: Project): PlannedDownload[] {
  const all = allGuides(project).flatMap((guide) => finish(readWantedDownloads(guide)()).flatMap(plannedFor));
  return Array.from(groupedBy(all, ({ kind, what }) => `${kind} ${linkKey(what)}`).values(), (same) => ({
    ...(same[0] as PlannedDownload),
    names: [...new Set(same.flatMap(({ names = [] }) => names))],
    mentions: same.flatMap(({ mentions }) => mentions),
    systems: widestOf(same.map(({ systems }) => systems)),
  }));
}

export function checkGivenDownloads(project: Project): Diagnostic[] {
  const guides = allGuides(project).filter(({ settings }) => settings.values.downloads);
  const links = new Set(
    guides.flatMap((guide) => finish(readWantedDownloads(guide)()).map(({ what }) => linkKey(what))),
  );
  return guides.flatMap(({ settings }) =>
    Object.keys(settings.values.downloads ?? {})
      .filter((link) => !links.has(link))
      .map((link) => {
        const hint = 'Write the link as "steplist downloads" lists it.';
        return warning("unused-download", settings.positionOf(["downloads"]), `No page links to ${link}.`, hint);
      }),
  );
}
