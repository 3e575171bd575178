import { execFile } from "node:child_process";
import { statSync } from "node:fs";
import { promisify } from "node:util";
import { open, type RootDatabase } from "lmdb";
import { packagePath } from "../../../installation.js";
import { UnusableStore } from "./store.js";

export function openFile(path: string): RootDatabase {
  return open({
    path,
    noSubdir: true,
    encoding: "json",
    // A write counts only once it is on the disk.
    overlappingSync: false,
    // A batch has a promise that nobody can catch, which would end the process when the disk is full.
    eventTurnBatching: false,
  });
}

async function isReadable(path: string): Promise<boolean> {
  try {
    await promisify(execFile)(process.execPath, [packagePath("dist/read-store.js"), path]);
    return true;
  } catch {
    return false;
  }
}

/** Reading a damaged LMDB file kills the process that does it, so another process reads it first. */
export async function requireUndamaged(path: string): Promise<void> {
  const size = statSync(path, { throwIfNoEntry: false })?.size;
  if (size === undefined || (size > 0 && (await isReadable(path)))) return;
  const advice = "Put a backup in its place, or move it away to start a new class, which everyone must join again.";
  throw new UnusableStore(`The class's store, ${path}, is cut short or damaged, and was left as it is. ${advice}`);
}

export function otherProcessesOn(database: RootDatabase): number[] {
  // This forgets those that have died.
  database.readerCheck();
  const readers = database.readerList().match(/^ *\d+/gm) ?? [];
  return [...new Set(readers.map(Number))].filter((id) => id !== process.pid);
}
