import { join, sep } from "node:path";
import { folderOf, joinPath, nameOf } from "../document/paths.js";
import { StoredFile, statOf } from "./stored-file.js";
import { type FolderEntry, realPathOf, StoredFolder } from "./stored-folder.js";

/**
 * The only way to the disk. A path is followed through folder listings and never handed to the system, so `..`,
 * dotfiles and links that lead outside cannot be reached. All that was read stays as it was until `refresh`.
 */
export class FileStore {
  /** Told of each folder as it is read, so that it can be watched. */
  onFolder: ((folder: StoredFolder) => void) | undefined;
  private readonly folders = new Map<string, StoredFolder>();
  private readonly files = new Map<string, StoredFile>();

  constructor(readonly root: string) {}

  /** The folder at `path`, in exactly this letter case. The root is "". */
  folder(path: string): StoredFolder | undefined {
    const known = this.folders.get(path);
    if (known) return known;
    if (path === "") return this.remember("", new StoredFolder([realPathOf(this.root) ?? this.root]));
    const found = this.find(path);
    if (found?.path !== path || !found.entry.isFolder) return undefined;
    return this.remember(path, new StoredFolder([...found.parent.trail, found.entry.realPath]));
  }

  /** The file at `path`, in any letter case. Its own `path` has the right one. */
  file(path: string): StoredFile | undefined {
    const found = this.find(path);
    return found && !found.entry.isFolder ? this.stored(found.path, found.entry.realPath) : undefined;
  }

  /** Where a file really is, if a symbolic link leads to it. */
  linkTarget(path: string): string | undefined {
    const found = this.find(path);
    const top = this.folder("")?.realPath ?? "";
    const target = found?.entry.realPath
      .slice(top.length + 1)
      .replaceAll(sep, "/")
      .normalize();
    return target === found?.path ? undefined : target;
  }

  /** A dotfile in a folder that can be seen, by its exact name. It must be a plain file, and no link. */
  dotfile(path: string): StoredFile | undefined {
    const folder = this.folder(folderOf(path));
    const realPath = folder?.hiddenNames.includes(nameOf(path)) ? join(folder.realPath, nameOf(path)) : undefined;
    return this.plainFile(path, realPath);
  }

  /** The same for a file directly in a hidden folder, such as a generator's settings. Nothing there is ever served. */
  hiddenFile(path: string): StoredFile | undefined {
    const hidden = folderOf(path);
    const folder = this.folder(folderOf(hidden));
    const realPath = folder?.hiddenNames.includes(nameOf(hidden))
      ? join(folder.realPath, nameOf(hidden), nameOf(path))
      : undefined;
    return this.plainFile(path, realPath);
  }

  /** The names of the files in a folder. */
  list(path: string): string[] {
    return this.entries(path)
      .filter(({ isFolder }) => !isFolder)
      .map(({ name }) => name);
  }

  entries(path: string): FolderEntry[] {
    return [...(this.folder(path)?.entries.values() ?? [])];
  }

  /** The paths of everything in a folder, at any depth, less what `keeps` refuses and all inside that. */
  walk(folder: string, keeps: (path: string) => boolean = () => true): string[] {
    const paths = this.entries(folder).map(({ name }) => joinPath(folder, name));
    return paths.filter(keeps).flatMap((path) => [path, ...this.walk(path, keeps)]);
  }

  filesUnder(folder: string): string[] {
    return this.walk(folder).filter((path) => !this.folder(path));
  }

  /** Looks again at all that was read, and says whether any of it has changed. */
  refresh(): boolean {
    let hasChanged = false;
    // A folder comes after the one that holds it, so that one is already fresh.
    for (const [path, folder] of this.folders) {
      const realPath = path === "" ? (realPathOf(this.root) ?? this.root) : this.folderEntry(path)?.realPath;
      const hasMoved = realPath !== folder.realPath;
      if (!hasMoved && !folder.mayHaveChanged()) continue;
      if (hasMoved) this.forget(path);
      const fresh = hasMoved ? undefined : this.remember(path, new StoredFolder(folder.trail));
      hasChanged ||= !fresh?.isSameAs(folder);
    }
    for (const [path, file] of this.files) {
      if (!file.hasChanged()) continue;
      this.files.delete(path);
      hasChanged = true;
    }
    return hasChanged;
  }

  private plainFile(path: string, realPath: string | undefined): StoredFile | undefined {
    return realPath && realPathOf(realPath) === realPath && statOf(realPath)?.isFile()
      ? this.stored(path, realPath)
      : undefined;
  }

  private stored(path: string, realPath: string): StoredFile {
    const known = this.files.get(path);
    const file = known?.realPath === realPath ? known : new StoredFile(path, realPath);
    this.files.set(path, file);
    return file;
  }

  private forget(path: string): void {
    for (const known of this.folders.keys()) {
      if (path === "" || known === path || known.startsWith(`${path}/`)) this.folders.delete(known);
    }
  }

  private folderEntry(path: string): FolderEntry | undefined {
    const found = this.find(path);
    return found?.path === path && found.entry.isFolder ? found.entry : undefined;
  }

  private remember(path: string, folder: StoredFolder): StoredFolder {
    this.folders.set(path, folder);
    this.onFolder?.(folder);
    return folder;
  }

  private find(wanted: string): { path: string; entry: FolderEntry; parent: StoredFolder } | undefined {
    let found: { path: string; entry: FolderEntry; parent: StoredFolder } | undefined;
    for (const name of wanted.normalize().split("/")) {
      const parent = this.folder(found?.path ?? "");
      const entry = parent?.find(name);
      if (!parent || !entry) return undefined;
      found = { path: found ? `${found.path}/${entry.name}` : entry.name, entry, parent };
    }
    return found;
  }
}
