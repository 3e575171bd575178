import type { Audience } from "../document/systems.js";
import type { CheckupData } from "../features/checkup/page-data.js";
import type { Conditions } from "../machine/conditions.js";
import type { Facet } from "../machine/machine.js";
import type { Field } from "../shell/fields.js";
import type { ClassStrings, Strings } from "../strings/index.js";

type Choice = [value: string, name: string];

/** What the header asks about the reader's machine. */
export interface MachineChoices {
  systems: Choice[];
  /** `help` says how to find out. Only a reader who may be in its `audience` is asked. */
  facets: { facet: Facet; label: string; help: string; audience?: Audience; values: Choice[] }[];
  notSure?: string;
  /** Set in a guide that may send Windows readers to WSL. */
  wslHelp?: string;
}

export interface PagerLink extends Conditions {
  href: string;
  title: string;
  /** The machines that its page is for, in words. */
  whose?: string;
}

/** What a page tells the reader's script. */
export interface PageData {
  base: string;
  /** The site's path, such as `/installfest`. */
  site: string;
  /** The page's path, such as `/installfest/ruby`. Error pages and lists have none. */
  page?: string;
  title: string;
  /** Whom the page is for, with that in words. */
  systems?: { audience: Audience; name: string };
  /** Whom this page is for, and where Next and Previous may lead from it. It is left out where all go the same way. */
  way?: { here: Conditions; next: PagerLink[]; previous: PagerLink[] };
  /** The paths of this page in the other languages. */
  translations?: string[];
  /** What sets each language's paths apart, in front and behind; and what `site` is there. */
  languages?: [folder: string, suffix: string, site: string][];
  /** The paths that redirect to it, which readers' ticks may be stored under. */
  formerly?: string[];
  machines: MachineChoices;
  fields?: Field[];
  /** Those that site.yml words differently. */
  strings?: Partial<Strings>;
  /** Set while the server runs a class. */
  class?: { cookie: string; script: string; style: string; strings: ClassStrings };
  /** The URLs of the site's search index and of the script that searches it. */
  search: { index: string; engine: string };
  /** The URL of the script that reads pasted output. */
  matcher: string;
  /** The URL of the script that takes ticks to another device. */
  carry: string;
  /** The URL of the script that says which step installs each tool. */
  tools?: string;
  /** Where a laptop that cannot follow the guide is led. */
  fallback?: { href: string; title: string };
  checkup?: CheckupData;
}

/** One curly quote would make a whole page a string of two bytes a character, which is slower at every later stage. */
export function inScript(data: object): string {
  const escaped = (sign: string): string => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(data).replace(/[<\u2010-\u2027]/g, escaped);
}
