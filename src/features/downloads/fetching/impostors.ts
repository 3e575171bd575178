// What hosts send with a status of 200, though it is not the file.
import type { IncomingHttpHeaders } from "node:http";
import { constants, gunzipSync } from "node:zlib";

const INSTALLER = /\.(exe|msi|msix|dmg|pkg|deb|rpm|appimage|iso|zip|t?gz|xz|bz2|7z|jar|sh)$/i;

/** Such as a login, a mirror's list or a page of errors that answers 200. Servers call some real files HTML. */
function isWebPage(start: Buffer, type = ""): boolean {
  const text = start.toString("latin1").replace(/^\xef\xbb\xbf/, "");
  if (/^\s*(<!--.*?-->\s*|<\?xml[^>]*>\s*)*<(!doctype html|html|head|body)\b/is.test(text)) return true;
  return /html/i.test(type) && !/^#!|[\0-\x08]/.test(text);
}

/** An API's `{"message": "rate limit exceeded"}`, in place of a file that is not JSON by its name. */
function isJsonError(start: Buffer, name: string): boolean {
  if (/json$|\.ipynb$/i.test(name)) return false;
  try {
    const keys = Object.keys(JSON.parse(start.toString()));
    return INSTALLER.test(name) || keys.some((key) => /^(errors?|message|detail|status|code)$/i.test(key));
  } catch {
    return false;
  }
}

/** Some hosts call a `.tar.gz` gzip-encoded, though its bytes are the file. It was encoded only if gzip is inside too. */
function isEncoded(start: Buffer, name: string, encoding = "identity"): boolean {
  const isGzip = (bytes: Buffer): boolean => bytes.toString("hex", 0, 2) === "1f8b";
  if (!/gzip$/i.test(encoding)) return /^(br|deflate|zstd|compress)$/i.test(encoding);
  if (!isGzip(start)) return false;
  return !/\.t?gz$/i.test(name) || isGzip(gunzipSync(start, { finishFlush: constants.Z_SYNC_FLUSH }));
}

/** What came, in words, unless it may be the file that is called `name`. `start` is its first bytes. */
export function impostorIn(start: Buffer, name: string, headers: IncomingHttpHeaders): string | undefined {
  if (isEncoded(start, name, headers["content-encoding"])) return "a compressed answer";
  if (isWebPage(start, headers["content-type"])) return "a web page";
  return isJsonError(start, name) ? "an error in JSON" : undefined;
}
