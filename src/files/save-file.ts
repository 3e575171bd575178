import { randomUUID } from "node:crypto";
import { accessSync, chmodSync, constants, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { UsageError } from "../usage-error.js";
import { statOf } from "./stored-file.js";
import { realPathOf } from "./stored-folder.js";

const FULL = "the disk is full, or takes no file so large. Free some room";
const FORBIDDEN = "this user may not write there. Change the permissions";
const CAUSES: Record<string, string> = {
  ENOSPC: FULL,
  EDQUOT: FULL,
  EFBIG: FULL,
  EACCES: FORBIDDEN,
  EPERM: FORBIDDEN,
  EROFS: FORBIDDEN,
};

/**
 * Replaces a user's file whole, or leaves it as it was. A symbolic link is written through.
 * write-file-atomic will not do: it takes a short write on a full disk for success.
 */
export function saveFile(path: string, content: string | Uint8Array): void {
  const target = realPathOf(path) ?? path;
  const old = statOf(target);
  // Such as /dev/stdout, which must not be replaced.
  if (old && !old.isFile()) {
    writeFileSync(path, content);
    return;
  }
  // With a dot in front, a draft that a crash leaves behind is never served.
  const draft = join(dirname(target), `.steplist-${randomUUID()}.tmp`);
  try {
    if (old) accessSync(target, constants.W_OK);
    writeFileSync(draft, content, { flush: true });
    if (old) chmodSync(draft, old.mode);
    renameSync(draft, target);
  } catch (thrown) {
    rmSync(draft, { force: true });
    const { code = "", message } = thrown as NodeJS.ErrnoException;
    const outcome = old ? "was left as it was" : "was not written";
    throw new UsageError(`${path} ${outcome}: ${CAUSES[code] ?? `${message}. Mend that`}, and try again.`);
  }
}
