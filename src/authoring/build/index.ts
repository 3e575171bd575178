import { type Diagnostic, distinct, isError } from "../../document/diagnostics.js";
import { firstByKey } from "../../document/lists.js";
import { listedDownloads } from "../../features/downloads/index.js";
import { GUIDE_FEATURES } from "../../features/index.js";
import { allRoutes } from "../../project/addresses/routes.js";
import { allGuides } from "../../project/guides.js";
import type { Project, Route } from "../../project/model.js";
import { summaryOf } from "../../project/page-reading.js";
import { HTML, type Redirect } from "../../render/answers.js";
import { ASSETS_PATH, assetsIn } from "../../render/assets.js";
import { inScript } from "../../render/page-data.js";
import { forDisk, PORTABLE_BASE } from "../../render/portable.js";
import { Renderer } from "../../render/renderer.js";
import { renderView } from "../../render/views.js";
import { ENGLISH } from "../../strings/index.js";
import { finish } from "../../work.js";
import { mayBeOnlyAFile } from "../reach.js";
import { OutputFolder } from "./output-folder.js";

export interface BuildOptions {
  out: string;
  base?: string;
  /** For a browser to open from a disk. */
  portable?: boolean;
  onProgress?(done: number, total: number): void;
}

/** An old address that ends with `.html` is that file. Every other is a folder. */
function htmlFileFor(address: string, { kind, path }: Route): string {
  const isFile = /\.html?$/.test(address) && (kind === "moved" || address !== path);
  return (isFile ? address : `${address}/index.html`).replace(/^\/+/, "");
}

/**
 * Whether a second address gets the content itself, and not a page that redirects. Only HTML can redirect. And some
 * hosts, such as Netlify, send `/a/` on to `a.html` where there is one, so that a redirect back would never end.
 */
function isCopy(address: string, { kind, path }: Route): boolean {
  return /^(search|llms|tools|about)$/.test(kind) || (kind === "page" && address === `${path}.html`);
}

/** Many hosts send text with no charset, and a browser then guesses wrong. */
function markedAsUtf8(text: string): string {
  return /[^\0-~]/.test(text) ? `\ufeff${text}` : text;
}

/** A broken page that no reader is led to must not stop the build. Its file is still copied. */
function isBuilt([address, route]: [string, Route]): boolean {
  // A redirect's old name is the author's text, and must not lead out of the output folder.
  if (/\/\.|\\/.test(address)) return false;
  return !("page" in route) || !summaryOf(route.page).diagnostics.some(isError) || !mayBeOnlyAFile(route.page);
}

/** Where two would be written to one place, an author's own file wins, and a redirect loses. */
function rankOf([address, { kind, path }]: [string, Route]): number {
  return address !== path || kind === "moved" ? 2 : kind === "file" ? 0 : 1;
}

/** Link previews follow no script, so the address of a guide's folder holds its first page itself. */
function redirectPage(renderer: Renderer, path: string, route: Route, answer: Redirect): string {
  const { redirect: href, languages = {}, route: end } = answer;
  const isFront = route.kind === "root" || [route.guide?.root, route.guide?.folder].includes(path.slice(1));
  const front = isFront && end ? finish(renderer.respond(end.path)) : undefined;
  const page = front && "body" in front && front.status === 200 ? String(front.body) : undefined;
  const given = { languagesJson: inScript(languages), hrefJson: inScript(href), isRoot: path === "/", isPage: !!page };
  const script = renderView("choose-language", given);
  if (page) return answer.languages ? page.replace("<title>", () => `${script}<title>`) : page;
  const { language = "en", strings = ENGLISH } = route.guide ?? {};
  return renderView("redirect", { href, languages, script, language, title: strings.moved });
}

function writeAll(project: Project, output: OutputFolder, { base, portable, onProgress }: BuildOptions): Diagnostic[] {
  const place = portable ? ({ base: PORTABLE_BASE, target: "disk" } as const) : ({ base, target: "host" } as const);
  const renderer = new Renderer(project, { ...place, features: GUIDE_FEATURES });
  const addText = (path: string, text: string, mayYield = false): void => {
    const file = portable ? forDisk(path, text) : { path, text };
    output.add(file.path, path.endsWith(".txt") ? markedAsUtf8(file.text) : file.text, mayYield);
  };
  const errors: Diagnostic[] = [];
  // The folder of downloads may be shared with other guides, or hold what this one no longer links to.
  const listed = project.downloads ? allGuides(project).flatMap((guide) => finish(listedDownloads(guide))) : [];
  for (const [path, { file }] of firstByKey(listed, (one) => one.path))
    output.add(path.slice(1), { copyOf: file.realPath });
  const routes = [...allRoutes(project)].filter(isBuilt).sort((a, b) => rankOf(a) - rankOf(b));
  routes.forEach(([path, route], index) => {
    onProgress?.(index, routes.length);
    const answer = finish(renderer.respond(isCopy(path, route) ? route.path : path));
    if ("file" in answer) {
      output.add(path.slice(1), { copyOf: answer.file.realPath });
    } else if ("redirect" in answer) {
      addText(htmlFileFor(path, route), redirectPage(renderer, path, route, answer), true);
    } else if (answer.status === 200) {
      if (typeof answer.body !== "string") output.add(path.slice(1), answer.body);
      else addText(answer.type === HTML ? htmlFileFor(path, route) : path.slice(1), answer.body, path !== route.path);
    } else {
      errors.push(...(answer.errors ?? []));
    }
  });
  addText("404.html", String(finish(renderer.notFound()).body));
  // Without this, GitHub Pages leaves out names that start with an underscore.
  output.add(".nojekyll", "");
  for (const { file, body } of assetsIn("assets")) output.add(ASSETS_PATH.slice(1) + file, body);
  return distinct(errors);
}

/** Writes a static site. With any error, the output folder stays as it was. */
export async function buildSite(
  project: Project,
  options: BuildOptions,
): Promise<{ errors: Diagnostic[]; files: number }> {
  const output = new OutputFolder(options.out, options.portable);
  try {
    const errors = writeAll(project, output, options);
    await (errors.length > 0 ? output.abandon() : output.publish());
    return { errors, files: output.written.size };
  } catch (thrown) {
    await output.abandon();
    throw thrown;
  }
}
