import type { Diagnostic } from "../document/diagnostics.js";
import type { StoredFile } from "../files/stored-file.js";
import type { Route } from "../project/model.js";

export const HTML = "text/html; charset=utf-8";
export const TEXT = "text/plain; charset=utf-8";
export const SCRIPT = "text/javascript; charset=utf-8";
export const JSON_TYPE = "application/json; charset=utf-8";

export interface Body {
  status: 200 | 404 | 500;
  type: string;
  body: string | Uint8Array;
  /** Why the status is 500. */
  errors?: Diagnostic[];
}

export interface Redirect {
  redirect: string;
  /** What stands there, unless that is on another site. */
  route?: Route;
  /** Where it leads in each language, for a static host, which cannot ask the browser. */
  languages?: Record<string, string>;
}

export type Answer = Body | Redirect | { file: StoredFile; isDownload: boolean };

export function found(type: string, body: Body["body"]): Body {
  return { status: 200, type, body };
}
