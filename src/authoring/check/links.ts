import { join, posix } from "node:path";
import { type Diagnostic, error, isError, warning } from "../../document/diagnostics.js";
import { didYouMean } from "../../document/suggest.js";
import { percentDecoded } from "../../document/urls.js";
import { statOf } from "../../files/stored-file.js";
import type { Origin } from "../../project/addresses/link-bases.js";
import { followRedirects, resolveTarget } from "../../project/addresses/links.js";
import { withholdingAt } from "../../project/addresses/lookups.js";
import { originalGuides } from "../../project/guides.js";
import type { Project, Route } from "../../project/model.js";
import { findAnchor } from "../../project/outline-summaries.js";
import { outlineSummaryOf, summaryOf } from "../../project/page-reading.js";
import type { Reference } from "../../project/summaries.js";

/** Two and a half seconds of a 1.6 Mbit/s link. */
const HEAVY_IMAGE_BYTES = 500_000;

function missing(project: Project, { path, guide }: Route, { target, use, position }: Reference): Diagnostic {
  const folder = posix.dirname(path).slice(1);
  const name = posix.basename(path);
  const fromRoot = guide ? undefined : "No guide has that name. If it is a file served from the root, give --public.";
  if (target.kind === "label") {
    const hint =
      "Its words are shown with no link. Define the label, or if it is another project's, link to its address.";
    return warning("missing-anchor", position, `No page of this guide has the label "${target.value}".`, hint);
  }
  if (/\{[{%]|^\{[\w-]+\}/.test(percentDecoded(target.value))) {
    const message = `Nothing defines the variable in "${percentDecoded(target.value)}", so where it leads is not known.`;
    return warning(
      "unknown-variable",
      position,
      message,
      "Define it in the generator's settings, or write the address.",
    );
  }
  if (path.includes("/.") && statOf(join(project.store.root, path))) {
    const message = `"${target.value}" exists, but a name with a dot in front is never served.`;
    return warning(
      "hidden-target",
      position,
      message,
      "Link to it in the repository on the web, or show its text in the page.",
    );
  }
  const withheld = guide && withholdingAt(guide, path);
  if (use === "image") {
    const hint = didYouMean(name, project.store.list(folder), fromRoot ?? `Add ${path.slice(1)}, or correct the name.`);
    return error("missing-image", position, `There is no image "${target.value}".`, withheld ?? hint);
  }
  const known =
    folder || project.isOneGuide
      ? [...(guide?.pages.keys() ?? []), ...project.store.list(folder)]
      : originalGuides(project).map((one) => one.name);
  const isAddress = /^(www\.|localhost\b|[\w-]+\.(com|org|net|io)(\/|$))/.test(target.value);
  const hint = isAddress
    ? "An address on the web needs https:// in front."
    : (fromRoot ?? "Create that page, or correct the link.");
  return (target.orText ? warning : error)(
    "broken-link",
    position,
    `The link to "${target.value}" leads nowhere.`,
    withheld ?? didYouMean(name, known, hint),
  );
}

export function checkReference(project: Project, origin: Origin, reference: Reference): Diagnostic[] {
  const { target, use, position } = reference;
  const end = followRedirects(project, resolveTarget(project, origin, target, use));
  const loopHint = "Make one of the redirects lead to a page.";
  if (!end) return [error("redirect-loop", position, `"${target.value}" redirects in a loop.`, loopHint)];
  if ("url" in end) return [];
  const { route, fragment = "" } = end;
  if (route.kind === "missing") return [missing(project, route, reference)];
  const size = (route.kind === "file" && use === "image" && route.store.file(route.file)?.size) || 0;
  if (size > HEAVY_IMAGE_BYTES) {
    const message = `The image "${target.value}" is ${(size / 1e6).toFixed(1)} MB, and a whole room will fetch it over one wifi.`;
    return [
      warning("heavy-image", position, message, "Scale it to about 1,400 pixels wide, or save it as WebP or JPEG."),
    ];
  }
  if (route.kind !== "page" || /^(top|\/\d.*)?$/i.test(fragment)) return [];
  const summary = outlineSummaryOf(route.page);
  if (findAnchor(summary, fragment) || summaryOf(route.page).diagnostics.some(isError)) return [];
  const hint = didYouMean(
    fragment,
    summary.anchors,
    "Link to one of its steps or headings, or give a step this anchor_name.",
  );
  return [warning("missing-anchor", position, `${route.page.file} has no anchor "${fragment}".`, hint)];
}
