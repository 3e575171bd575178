import { nameOf } from "../../document/paths.js";
import { allPages, guideFolders } from "../../project/guides.js";
import type { Project } from "../../project/model.js";
import { isInGuide } from "../../project/pages.js";
import { unreadPagesOf } from "./unread.js";

/** The files that look like pages but are on no reader's way, by the reason. */
export function leftOut(project: Project): [reason: string, files: string[]][] {
  const unlisted = allPages(project).filter(
    (page) => !isInGuide(page) && !/^(SUMMARY|LANGS)\./.test(nameOf(page.file)),
  );
  const unread = guideFolders(project).flatMap(unreadPagesOf);
  const groups: [string, string[]][] = [
    ['Not part of the guide, unless "contents" in site.yml names them', unlisted.map(({ file }) => file)],
    ["In a format that Steplist does not read", unread],
  ];
  return groups.filter(([, files]) => files.length > 0);
}
