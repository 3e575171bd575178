import { DOWNLOADS, SAVES_DOWNLOAD } from "../knowledge/compiled/commands.js";
import type { Call } from "./calls.js";
import { type Field, spotsIn } from "./fields.js";
import { placeholdersIn } from "./placeholders.js";
import { usualSpelling } from "./spelling.js";

/** A call that sends something is no download. */
const SENDS = /^(-X|-d|--data.*|--request|-F|-H)$/;

/** The addresses that a call fetches. */
export function downloadsOf(call: Call): string[] {
  const values = call.args.map(({ value }) => value);
  return DOWNLOADS.test(usualSpelling(call)) && !values.some((value) => SENDS.test(value))
    ? values.filter((value) => /^https?:\/\//.test(value))
    : [];
}

/** Whether a call keeps what it fetches as a file. */
export function savesDownload(call: Call): boolean {
  return !call.feedsAnother && (call.redirections.length > 0 || SAVES_DOWNLOAD.test(usualSpelling(call)));
}

/** An address with a variable or a placeholder in it is known only on the reader's laptop. */
export function isWholeAddress(text: string, fields: readonly Field[]): boolean {
  const hasVariable = /[$<>{}%*]/.test(text.replace(/%[\da-f]{2}/gi, ""));
  return !hasVariable && placeholdersIn({ text }).length + spotsIn(text, fields).length === 0;
}

const INSTALLERS = "exe|msi|msix|msixbundle|appx|appxbundle|dmg|pkg|deb|rpm|appimage|flatpakref|sh|run|jar|vsix|whl";
const ARCHIVES = "zip|tar|tgz|gz|bz2|xz|zst|7z|iso|img|ova|box";
const DATA = "csv|tsv|xlsx|sqlite";
const FILE_ENDING = new RegExp(`\\.(${INSTALLERS}|${ARCHIVES}|${DATA})(/download)?([?&#]|$)`, "i");
/** Hosts of data and releases whose files' addresses need no ending. */
const FILE_WITHOUT_ENDING =
  /[/.]ndownloader[./]|\/releases\/(latest\/)?download\/.|[?&](dl|download)=1\b|\/\/osf\.io\/.*download/;
/** A forge's view of a file, or a repository or an article whose name ends like one. */
const PAGE_ABOUT_FILE = /^\/[^/]+\/[^/]+\/(-\/)?(blob|tree)\/(?!.*raw=true)|^\/wiki\//;

/** Whether an address is that of an installer, an archive or data, and not of a page. */
export function isInstallerAddress(url: string): boolean {
  const path = url.replace(/^(\w+:)?\/\/[^/?#]*/, "");
  if (FILE_WITHOUT_ENDING.test(url)) return true;
  return FILE_ENDING.test(path) && !PAGE_ABOUT_FILE.test(path) && !/^https?:\/\/github\.com(\/[^/]+){2}$/.test(url);
}

const DOWNLOAD_WORDS =
  /download|descarg|baix[ae]|télécharg|herunterlad|скача|ダウンロード|下[载載]|다운로드|دانلود|تنزيل/i;

/** Whether a link to the web says, by its address or the words in and before it, that there is something to download. */
export function offersDownload(url: string, words: string): boolean {
  return /^https?:/i.test(url) && (DOWNLOAD_WORDS.test(`${url} ${words}`) || /\/(releases|dl)(\/|$)/.test(url));
}

/** People talk about a tool there, and get nothing. */
export function isDiscussionAddress(url: string): boolean {
  return /\/(issues|questions|discussions|pull)(\/|$)/.test(url);
}
