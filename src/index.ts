import { readFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import type { FastifyInstance } from "fastify";
import { type AppOptions, buildApp } from "./app.js";
import { type Home, openHome, readSingle, singleContext } from "./authoring/single-page.js";
import { isError, PageError } from "./document/diagnostics.js";
import type { Document } from "./document/document.js";
import type { Node, TemplateFunction } from "./document/tree.js";
import { type Format, type FormatName, formatOf, NAMED_FORMATS } from "./readers/index.js";
import { writeHtml } from "./writers/html/index.js";
import { writeText } from "./writers/text/index.js";

export type { Diagnostic } from "./document/diagnostics.js";
export type { AppOptions, Document, FormatName, Node, TemplateFunction };
export { PageError };

export interface ReadOptions {
  format?: FormatName;
  /** Wiki templates, by name. */
  templates?: Record<string, TemplateFunction>;
}

export interface WriteOptions {
  /** Goes in front of internal links. */
  linkBase?: string;
}

const homes = new WeakMap<Document, Home>();

function chosenFormat(name: FormatName | undefined, path = ""): Format {
  const format = name === undefined ? formatOf(path) : Object.hasOwn(NAMED_FORMATS, name) && NAMED_FORMATS[name];
  if (!format) throw new TypeError(`Give a format: one of ${Object.keys(NAMED_FORMATS).join(", ")}.`);
  return format;
}

function contentOf({ children, diagnostics }: Document): Node[] {
  const fault = diagnostics.find(isError);
  if (fault) throw new PageError(fault);
  return children;
}

/** Reads a page from its file, with the partials, templates and site.yml beside it. Mistakes are in `diagnostics`. */
export function readPage(path: string, { format, templates }: ReadOptions = {}): Document {
  const home = openHome(dirname(path), { templates, reveals: "all" });
  const document = readSingle(basename(path), readFileSync(path), chosenFormat(format, path), { home, templates });
  homes.set(document, home);
  return document;
}

/** Reads a page from text or bytes, and touches no other file. */
export function parsePage(
  source: string | Uint8Array,
  { format, templates }: ReadOptions & { format: FormatName },
): Document {
  return readSingle(`page.${format}`, typeof source === "string" ? Buffer.from(source) : source, chosenFormat(format), {
    templates,
  });
}

/** The page's content, with no layout. Throws a PageError if the page has an error. */
export function toHtml(document: Document, { linkBase }: WriteOptions = {}): string {
  return writeHtml(contentOf(document), singleContext(homes.get(document), linkBase)).html;
}

/** The page for a terminal. Throws a PageError if the page has an error. */
export function toText(document: Document, { linkBase, width = 80 }: WriteOptions & { width?: number } = {}): string {
  return writeText(contentOf(document), singleContext(homes.get(document), linkBase), width);
}

/** The Fastify app that `steplist serve` runs, not yet listening. */
export function createApp(options: AppOptions): FastifyInstance {
  return buildApp(options);
}
