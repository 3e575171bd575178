// A folder such as `docs` may be named by itself, though its generator's settings stand above it.

import { dirname, relative, sep } from "node:path";
import { fromFolder, isInFolder, joinPath } from "../../document/paths.js";
import { FileStore } from "../../files/file-store.js";
import { formatOf } from "../../readers/index.js";
import type { GuideGenerator } from "../generators/index.js";
import { generatorIn } from "../generators/index.js";

/** Where the settings stand, and the path from there to the folder that was named. */
export interface Above {
  store: FileStore;
  path: string;
}

const MOST_LEVELS = 4;

function isRepository(store: FileStore): boolean {
  return store.folder("")?.hiddenNames.includes(".git") ?? true;
}

export function findAbove(named: FileStore): Above | undefined {
  const own = named.folder("")?.realPath ?? "";
  let store = named;
  for (let level = 0, folder = own; level < MOST_LEVELS && !isRepository(store); level++) {
    folder = dirname(folder);
    store = new FileStore(folder);
    const path = relative(folder, own).split(sep).join("/").normalize();
    const generator = generatorIn(store, "");
    if (generator && path && isInFolder(generator.content, path)) return { store, path };
  }
  return undefined;
}

/** That generator, with what it withholds by paths from the named folder. One that hides all of that is not its generator. */
export function generatorAbove({ store, path }: Above): GuideGenerator | undefined {
  const generator = generatorIn(store, "");
  if (!generator || !isInFolder(generator.content, path)) return undefined;
  const prefix = path === generator.content ? "" : fromFolder(generator.content, path);
  const withholds: GuideGenerator["withholds"] = (file, entries) =>
    generator.withholds?.(joinPath(prefix, file), entries);
  const pages = store.filesUnder(path).filter(formatOf);
  const hidesAll = prefix !== "" && pages.every((file) => withholds(fromFolder(path, file), {}));
  const wouldPublish = (file: string): boolean => generator.wouldPublish(joinPath(path, file));
  return hidesAll ? undefined : { ...generator, withholds, wouldPublish };
}
