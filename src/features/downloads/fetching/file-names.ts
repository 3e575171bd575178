import { isUtf8 } from "node:buffer";
import { percentDecoded } from "../../../document/urls.js";

const LONGEST_NAME = 80;
/** What Windows or a USB stick refuses, and what could make `exe` look like another ending. */
const UNFIT_SIGNS = /[\p{Cc}\p{Cf}<>:"|?*#%~]/gu;
/** Windows' devices, what a folder's listing leaves out, and the name of the page that lists the files. */
const RESERVED = /^(con|prn|aux|nul|com\d|lpt\d|thumbs|ehthumbs|desktop|index|node_modules|__macosx)(\.|$)/i;

function nameInHeader(disposition = ""): string | undefined {
  const [, encoded] = /filename\*\s*=\s*[\w-]+'[^']*'([^;]+)/i.exec(disposition) ?? [];
  const [, quoted, bare] = /filename\s*=\s*(?:"([^"]*)"|([^;]+))/i.exec(disposition) ?? [];
  const bytes = Buffer.from(quoted ?? bare ?? "", "latin1");
  return encoded ? percentDecoded(encoded) : bytes.toString(isUtf8(bytes) ? "utf8" : "latin1");
}

export function nameInAddress(url: string): string {
  return percentDecoded(new URL(url).pathname.replace(/\/(download)?$/, "")).replace(/.*\//s, "");
}

/** One plain name, whatever was given. A long one keeps its end, which says what kind of file it is. */
function fitName(given: string): string {
  const last = given.normalize().replace(/.*[\\/]/s, "");
  const name = [...last.replace(UNFIT_SIGNS, "_")].slice(-LONGEST_NAME).join("");
  const trimmed = name.replace(/^[.\s]+|[.\s]+$/g, "");
  return RESERVED.test(trimmed) ? `_${trimmed}` : trimmed;
}

/** The server's name for a file, or else the first of these addresses' that has an ending. */
export function fileNameFor(disposition: string | undefined, addresses: string[]): string {
  const inAddresses = addresses.map(nameInAddress).map(fitName);
  const withEnding = inAddresses.find((name) => /\.(?!php|aspx?|jsp|cgi)[a-z7][a-z\d]*$/i.test(name));
  return fitName(nameInHeader(disposition) ?? "") || withEnding || inAddresses.findLast(Boolean) || "download";
}
