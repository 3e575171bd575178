import { posix } from "node:path";
import { isExternal } from "../../document/urls.js";
import type { ReadContext } from "../context.js";

/** The file that Antora keeps in `modules/NAME/FAMILY/`. */
const IN_MODULE = /^(.*?)(?<=^|\/)modules\/([^/]+)\/(?:pages\/|partials\/|examples\/|[^/]+$)/;
/** `2.0@component:module:family$path`, of which all but the path may be left out. */
const RESOURCE = /^(?:[^@:$]+@)?(?:(?:[^@:$]*:)?([^@:$]*):)?(?:(\w+)\$)?([^$]*)$/;

export function isInModule(file: string): boolean {
  return IN_MODULE.test(file);
}

/**
 * What Antora's name for a page, a partial or a picture means in `from`, as a path from that file's folder.
 * Outside a module, and for an include that names no family, it is a path already.
 */
export function resourcePath(
  name: string,
  usual: "page" | "image" | undefined,
  from: string,
  { list }: ReadContext,
): string {
  const [, component, ownModule] = IN_MODULE.exec(from) ?? [];
  const [, module, family = usual ?? (module === undefined ? undefined : "page"), path = ""] =
    RESOURCE.exec(name) ?? [];
  const isOnWeb = isExternal(name) && /^(\w+:)?\/\/|^data:/.test(name);
  if (component === undefined || isOnWeb || !family || !path) return name;
  if (path.startsWith("./") && family === "page") return path;
  const top = `${component}modules/${module === undefined ? ownModule : module || "ROOT"}`;
  // Before Antora 2, pictures and attachments were under `assets`.
  const folders = [`${top}/${family}s`, `${top}/assets/${family}s`].map((folder) => posix.join(folder, path));
  const found = folders.find((one) => list(posix.dirname(one)).includes(posix.basename(one))) ?? folders[0];
  return posix.relative(`/${posix.dirname(from)}`, `/${found}`);
}
