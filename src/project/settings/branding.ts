// The settings that make a guide look like its organiser's own. A guide's site.yml has them, and so has the folder's.
import { posix } from "node:path";
import type { Colord } from "colord";
import type {} from "colord/plugins/a11y";
import { type Diagnostic, error } from "../../document/diagnostics.js";
import type { Position } from "../../document/source.js";
import { didYouMean } from "../../document/suggest.js";
import type { FileStore } from "../../files/file-store.js";
import { load } from "../../installation.js";
import { isWebAddress } from "./downloads.js";
import type { Shape } from "./shape.js";

export interface EventSettings {
  /** As 2027-03-06. */
  date?: string;
  place?: string;
  /** An email address. */
  contact?: string;
  /** The last page to do at home. */
  homework?: string;
}

/** Once loaded, a file's path starts from the project's folder. */
export interface Branding {
  logo?: string;
  favicon?: string;
  accent?: string;
  stylesheet?: string;
  head?: string;
  footer?: string;
  url?: string;
  image?: string;
  event?: EventSettings;
}

export const EVENT_KEYS = ["date", "place", "contact", "homework"];
/** Browsers fetch these, so each may be a web address instead. */
export const LINKED_FILES = ["logo", "favicon", "stylesheet", "image"] as const;

/** It is loaded only for a guide that has a colour. */
export function colourOf(text: string): Colord {
  const { colord, extend } = load("colord");
  extend([load("colord/plugins/names"), load("colord/plugins/a11y")]);
  return colord(text);
}

export const BRANDING_SHAPE: Shape<Branding> = (zod) => {
  const text = zod.string("must be text");
  const file = text.min(1, "must name a file");
  const event = zod.strictObject(
    {
      date: zod.iso.date("must be a date, as year-month-day"),
      place: text,
      contact: text.regex(/^[^\s@<>?&]+@[^\s@<>?&]+$/, "must be an email address"),
      homework: text,
    },
    "must have a date, a place, a contact or homework",
  );
  return {
    logo: [file, "logo.svg", "A picture for the header"],
    favicon: [file, "icon.png", "The icon in the browser's tab"],
    accent: [
      text.refine((given) => colourOf(given).isValid(), "must be a colour"),
      '"#7a1fa2"',
      "The colour of links and buttons. It is made darker or lighter where it could not be read",
    ],
    stylesheet: [file, "extra.css", "Your own styles, which come after ours"],
    head: [file, "_head.html", "A file of HTML to put in the <head> of every page"],
    footer: [text, '"[Code of conduct](https://example.org/conduct)"', "Markdown for the foot of every page"],
    url: [
      text.refine(isWebAddress, "must be a web address"),
      "https://example.org/data-day/",
      "Where it is published, for canonical links, link previews and sitemap.xml",
    ],
    image: [file, "card.png", "The picture of a link's preview. It needs url"],
    event: [
      event.partial(),
      "{date: 2027-03-06, place: Room 4, contact: help@example.org}",
      "When and where the event is, whom to write to, and the last page to do at home",
    ],
  };
};

/** Has each file's path start from the project's folder. One that is missing is taken out, and is an error. */
export function locateFiles(
  values: Branding,
  store: FileStore,
  folder: string,
  positionOf: (path: string[]) => Position,
): Diagnostic[] {
  return [...LINKED_FILES, "head" as const].flatMap((key) => {
    const given = values[key];
    if (given === undefined || (key !== "head" && isWebAddress(given))) return [];
    const path = posix.join(folder, given.replaceAll("\\", "/")).replace(/^\//, "");
    values[key] = store.file(path)?.path;
    if (values[key]) return [];
    delete values[key];
    const names = store.list(posix.dirname(path).replace(/^\.$/, ""));
    const hint = didYouMean(posix.basename(path), names, "Its path starts from the folder that holds this file.");
    return error("missing-file", positionOf([key]), `"${key}" is "${given}", but there is no such file.`, hint);
  });
}
