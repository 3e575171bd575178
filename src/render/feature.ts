// All that the core knows of a feature. It is no public API.
import type { Audience } from "../document/systems.js";
import type { Node } from "../document/tree.js";
import type { StoredFile } from "../files/stored-file.js";
import type { Guide, Page, Project, Route } from "../project/model.js";
import type { Work } from "../work.js";
import type { WriteContext } from "../writers/context.js";
import type { Addresses } from "./addresses.js";
import type { Body } from "./answers.js";
import type { AssetName } from "./assets.js";

/** What is about to be shown. An error page may have no guide. */
export interface Showing {
  addresses: Addresses;
  kind: Route["kind"];
  guide?: Guide;
  /** The page that this is, or is about. */
  page?: Page;
  /** Set where it is the page itself, and not its source or its errors. */
  nodes?: readonly Node[];
  /** Names this state of the folder. */
  version: string;
}

/** What one feature adds to a page. The strings are HTML. */
export interface PagePart {
  head?: string;
  above?: string;
  below?: string;
  pager?: string;
  /** Links for the menu under the page. */
  more?: string;
  underContents?: string;
  styles?: AssetName[];
  scripts?: AssetName[];
  /** For the reader's script. */
  data?: object;
  writing?: Pick<WriteContext, "annotate" | "copiesOf">;
}

/** What goes inside the layout. */
export interface Content {
  title: string;
  html: string;
  guide?: Guide;
  page?: Page;
  /** Its proper address. An error has none. */
  route?: Pick<Route, "kind" | "path">;
  /** For a page that is in no guide. */
  language?: string;
  /** What only this page has. */
  part?: PagePart;
  /** In place of the reader's script. */
  scripts?: AssetName[];
  isWide?: boolean;
}

export interface Feature {
  /** What stands at its addresses, which project/addresses/routes.ts names. */
  routes?: Partial<Record<Route["kind"], (guide: Guide, addresses: Addresses) => Work<Content | Body>>>;
  /** It must not read the whole guide. */
  partOf?(showing: Showing): PagePart;
  /** What does take the whole guide. Pages fetch it apart, as `_guide.js`. */
  aboutGuide?(guide: Guide): Work<object>;
  /** How a page is marked in the contents. */
  inContents?(page: Page): { systems?: Audience; class?: string };
  /** A file from outside the project, to be sent as a download. */
  fileAt?(project: Project, path: string): StoredFile | undefined;
}
