import type { System } from "../document/systems.js";

/** What a page tells the reader's script. */
export interface PageData {
  base: string;
  /** The site's path, such as `/installfest`. */
  site: string;
  /** The page's path, such as `/installfest/ruby`. Error pages and lists have none. */
  page?: string;
  title: string;
  systems?: System[];
  /** The URLs of the site's search index and of the script that searches it. */
  search: { index: string; engine: string };
}
