import { sizeInWords } from "../../document/bytes.js";
import { firstByKey, groupedBy } from "../../document/lists.js";
import { nameOf } from "../../document/paths.js";
import type { Guide } from "../../project/model.js";
import type { Addresses } from "../../render/addresses.js";
import type { Content, Feature } from "../../render/feature.js";
import { renderView } from "../../render/views.js";
import type { Work } from "../../work.js";
import type { RoomCopy } from "../../writers/context.js";
import { audienceAttributes, escapeText, startTag } from "../../writers/html/escape.js";
import { systemsLabel } from "../../writers/labels.js";
import { widestOf } from "./machines.js";
import { allOffered, checksumOf, type OfferedFile, offeredFor } from "./offered.js";
import { readWantedDownloads, type WantedDownload } from "./wanted.js";

/** Each file that the folder has for one of this guide's links. */
export function* listedDownloads(guide: Guide): Work<(OfferedFile & WantedDownload)[]> {
  const wanted = (yield* readWantedDownloads(guide)()).filter(({ kind }) => kind !== "packages");
  const all = wanted.flatMap((one) =>
    offeredFor(guide, one.what).map((offered) => {
      const systems = offered.systems ?? widestOf(one.mentions.map((mention) => mention.systems));
      return { ...one, ...offered, systems };
    }),
  );
  return [...firstByKey(all, ({ path, systems }) => `${path} ${systems}`).values()];
}

function copyOf({ file, path, systems }: OfferedFile, { language }: Guide, addresses: Addresses): RoomCopy {
  return {
    href: addresses.of({ kind: "file", path }),
    name: nameOf(path),
    size: sizeInWords(file.size, language),
    systems,
  };
}

/** The reader's script folds those for other machines, as it does in any page. */
function* downloadsPage(guide: Guide, addresses: Addresses): Work<Content> {
  const { strings } = guide;
  const files = [];
  for (const one of yield* listedDownloads(guide)) {
    const steps = Array.from(firstByKey(one.mentions, ({ title }) => title).values(), ({ page, title, anchor }) => ({
      title,
      href: addresses.ofPage(page, anchor),
    }));
    const { what: link, systems } = one;
    files.push({ ...copyOf(one, guide, addresses), link, systems, steps, sha256: yield* checksumOf(one) });
  }
  const groups = Array.from(groupedBy(files, ({ systems }) => systems?.join() ?? "").values(), (own) => {
    const systems = own[0]?.systems;
    return {
      start: startTag("section", { class: "sl-section sl-card", ...audienceAttributes(systems) }),
      title: systems ? systemsLabel(systems, strings) : strings.all_systems,
      files: own,
    };
  });
  return { guide, title: strings.downloads, html: renderView("downloads", { strings, groups }) };
}

export const downloads: Feature = {
  routes: { downloads: downloadsPage },
  partOf({ guide, addresses }) {
    if (!guide?.project.downloads) return {};
    const link = startTag("a", { href: addresses.ofEndpoint(guide, "downloads") });
    return {
      underContents: `<ul><li>${link}${escapeText(guide.strings.downloads)}</a></li></ul>\n`,
      writing: { copiesOf: (address) => offeredFor(guide, address).map((one) => copyOf(one, guide, addresses)) },
    };
  },
  fileAt: (project, path) => allOffered(project).find((one) => one.path === path)?.file,
};
