import { groupedBy } from "../../document/lists.js";
import { fromFolder, joinPath } from "../../document/paths.js";
import { onceEach } from "../../once.js";
import type { Guide, Page } from "../model.js";
import { summaryOf } from "../page-reading.js";
import { statedAliases } from "./aliases.js";
import { pageReached } from "./links.js";
import { bare } from "./lookups.js";
import { routeAt } from "./routes.js";

/** The addresses in a guide that its author has said to redirect, by the page that each leads to. */
const redirectsIn = onceEach((guide: Guide) => {
  const { project, settings, generator, folder, root, content } = guide;
  const pages = [...guide.pages.values()];
  const inGuide = [
    ...Object.keys(settings.values.redirects ?? {}).flatMap((old) => [joinPath(folder, old), joinPath(root, old)]),
    ...Object.keys(generator?.redirects ?? {}).map((old) => joinPath(content, old)),
    ...pages.flatMap((page) =>
      page.format.mayRedirect && summaryOf(page).facts.redirect ? page.path : statedAliases(page),
    ),
  ];
  const stated = inGuide.map((path) => bare(`/${path}`.replace(/\/{2,}/g, "/")));
  const paths = [...stated, ...pages.map(({ path }) => path)];
  // The whole guide may have been renamed too.
  const renames = Object.keys(project.settings.values.redirects ?? {}).filter(
    (old) => routeAt(project, old).kind === "moved",
  );
  const underOldNames = renames.flatMap((old) =>
    paths.map((path) => `/${joinPath(old.replace(/^\/|\/$/g, ""), fromFolder(root, path.slice(1)))}`),
  );
  const candidates = new Set([...stated, ...underOldNames]);
  return groupedBy(candidates, (path) => pageReached(project, { route: routeAt(project, path) }));
});

/** The paths that a page may once have had. */
export function formerPathsOf(page: Page): string[] {
  return (
    redirectsIn(page.guide)
      .get(page)
      ?.filter((path) => path !== page.path) ?? []
  );
}
