import { fromFolder } from "../document/paths.js";
import { encodePath } from "../document/urls.js";
import { pageRoute } from "../project/addresses/routes.js";
import type { Page } from "../project/model.js";
import { hasHiddenSource } from "../project/withheld.js";
import type { Addresses } from "./addresses.js";

/** The addresses under a page. */
export interface PageLinks {
  edit?: string;
  source?: string;
  text?: string;
}

/** `repository` is the guide's folder on the web. For a bare GitHub or GitLab project, that is taken to be in `sites`. */
function editUrl({ guide, file }: Page): string | undefined {
  const { root: folder } = guide;
  const repository = guide.settings.values.repository?.replace(/(\.git)?\/*$/, "");
  if (!repository) return undefined;
  if (/^https:\/\/(github|gitlab)\.com\/[^/]+\/[^/]+$/.test(repository))
    return `${repository}/blob/HEAD/${folder && "sites/"}${encodePath(file)}`;
  return `${repository.replace(/^(https:\/\/github\.com\/[^/]+\/[^/]+)\/tree\//, "$1/edit/")}/${encodePath(fromFolder(folder, file))}`;
}

export function pageLinksOf(page: Page, hasText: boolean, addresses: Addresses): PageLinks {
  return {
    edit: editUrl(page),
    source: hasHiddenSource(page, page.guide) ? undefined : addresses.of(pageRoute(page, "source")),
    text: hasText ? addresses.of(pageRoute(page, "text")) : undefined,
  };
}
