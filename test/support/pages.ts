import { join } from "node:path";
import { onTestFinished } from "vitest";
import { createApp, parsePage, readPage, toHtml } from "../../src/index.js";
import { folderWith } from "./folders.js";

/** Reads `site/page.FORMAT`, with other files of the sites folder beside it. */
export function read(format, source, files, options) {
  if (!files) return parsePage(source, { format, ...options });
  return readPage(join(folderWith({ ...files, [`site/page.${format}`]: source }), `site/page.${format}`), options);
}

/** The page's HTML, with no line breaks next to tags. */
export function html(...args) {
  return toHtml(read(...args)).replace(/(?<=>)\n+(?=<|$)/g, "");
}

export function words(markup) {
  const entities = { lt: "<", gt: ">", amp: "&", quot: '"', "#39": "'" };
  const text = markup.replace(/<\/?(a|b|i|em|strong|span|code|samp)\b[^>]*>/g, "").replace(/<[^>]+>/g, " ");
  return text
    .replace(/&(lt|gt|amp|quot|#39);/g, (_, name) => entities[name])
    .replace(/\s+/g, " ")
    .trim();
}

export function problems(...args) {
  return read(...args).diagnostics.map(({ position: { line, column }, code }) => `${line}:${column} ${code}`);
}

export function withoutPositions(value) {
  return JSON.parse(JSON.stringify(value, (key, inner) => (key === "position" ? undefined : inner)));
}

export function article(page) {
  return /<article>(.*)<\/article>/s.exec(page)[1];
}

/** The production app, on a new sites folder. */
export function serve(files, options) {
  const sites = typeof files === "string" ? files : folderWith(files);
  const app = createApp({ sites, ...options });
  onTestFinished(() => app.close());
  const get = (url, headers) => app.inject({ url, headers });
  /** For each path, where it redirects to, or else its status. */
  const where = async (paths, headers) =>
    (await Promise.all(paths.map((path) => get(path, headers)))).map(
      (reply) => reply.headers.location ?? reply.statusCode,
    );
  return { app, sites, get, where, text: async (url) => words(article((await get(url)).body)) };
}

/** Markdown in which each title has a command under it, and so is a step. */
export const sections = (...titles) => titles.map((title) => `${title}\n\`\`\`sh\nls\n\`\`\`\n`).join("");
