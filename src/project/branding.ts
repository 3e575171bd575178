// What a page's look is made of: its guide's settings over the folder's, over what its generator's say.
import { posix } from "node:path";
import type { Document } from "../document/document.js";
import { folderOf } from "../document/paths.js";
import { onceEach } from "../once.js";
import { NAMED_FORMATS, readDocument } from "../readers/index.js";
import type { Guide, Project } from "./model.js";
import { type Branding, LINKED_FILES } from "./settings/branding.js";
import { isWebAddress } from "./settings/downloads.js";

/** Where generators look for a picture that their settings name. */
const PICTURE_FOLDERS = ["public", "static", "assets"];

function ofGenerator({ generator, project }: Guide): Branding {
  if (!generator) return {};
  const beside = folderOf(generator.file);
  const inner = [...(generator.staticFolders ?? []), ...PICTURE_FOLDERS];
  const folders = [generator.content, beside].flatMap((top) => [top, ...inner.map((name) => posix.join(top, name))]);
  const find = (given?: string): string | undefined =>
    given && folders.map((top) => project.store.file(posix.join(top || ".", given))?.path).find(Boolean);
  return { logo: find(generator.logo), favicon: find(generator.favicon) };
}

const ofGuide = onceEach((guide: Guide): Branding => {
  const [shared, own] = [guide.project.settings.values, guide.settings.values];
  const event = (shared.event ?? own.event) && { ...shared.event, ...own.event };
  return { ...ofGenerator(guide), ...shared, ...own, event };
});

export function brandingOf(project: Project, guide?: Guide): Branding {
  return guide ? ofGuide(guide) : project.settings.values;
}

/** The files that are published because the settings name them, whatever else would withhold them. */
export function brandFiles(branding: Branding): string[] {
  return LINKED_FILES.flatMap((key) => branding[key] ?? []).filter((path) => !isWebAddress(path));
}

/** The web address of the project's `/`, with no slash at its end. A guide's `url` may be that, or the guide's own. */
export function siteUrlOf(project: Project, guide?: Guide): string | undefined {
  const { url } = brandingOf(project, guide);
  const address = url && new URL(url).href.replace(/\/*([?#].*)?$/, "");
  const ending = `/${encodeURI(guide?.original?.root ?? guide?.root ?? "")}`;
  const isOwn = guide?.settings.values.url && ending !== "/" && new URL(`${url}`).pathname.length > 1;
  return isOwn && address?.endsWith(ending) ? address.slice(0, -ending.length) : address;
}

/** Its links start from `from`: the guide, unless it is the folder's footer. */
export function footerOf(project: Project, guide?: Guide): (Document & { from?: Guide }) | undefined {
  const from = guide?.settings.values.footer === undefined ? undefined : guide;
  const { values, positionOf } = from?.settings ?? project.settings;
  if (!values.footer) return undefined;
  const { file, line } = positionOf(["footer"]);
  const source = { file, text: "\n".repeat(line - 1) + values.footer };
  return { ...readDocument(source, NAMED_FORMATS.md, project.documents.surroundings({ root: from?.root }, [])), from };
}
