import { isUtf8 } from "node:buffer";
import type Chardet from "chardet";
import { type Diagnostic, fail, warning } from "../document/diagnostics.js";
import { failLimit, LIMITS } from "../document/limits.js";
import { withoutPictureData } from "../document/picture-data.js";
import { offsetLocator, type Source, startOf } from "../document/source.js";
import { load } from "../installation.js";

export interface Decoded extends Source {
  /** Set when the encoding had to be guessed. */
  warning?: Diagnostic;
}

const NOT_TEXT: [signature: string, kind: string][] = [
  ["PK\x03\x04", "a Word document or a zip archive"],
  ["\xd0\xcf\x11\xe0", "a Word document"],
  ["{\\rtf1", "rich text (RTF)"],
  ["%PDF-", "a PDF"],
  ["\x89PNG", "a PNG image"],
  ["\xff\xd8\xff", "a JPEG image"],
];

function failNotText(file: string, kind: string): never {
  return fail(
    "binary-file",
    startOf(file),
    `This file is ${kind}, not text.`,
    "Save it as plain text in UTF-8, or rename it.",
  );
}

export function checkSize(file: string, size: number, hasPictures = /\.md$/i.test(file)): void {
  const plain = /\.ipynb$/i.test(file) ? LIMITS.notebookBytes : LIMITS.fileBytes;
  const most = hasPictures ? LIMITS.illustratedBytes : plain;
  if (size > most) failLimit(startOf(file), `${most / 1024 ** 2} MB for a file`);
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(encoding);
  // Without `stream`, some versions of Node.js read Windows-1252 as Latin-1.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Line by line, because a file that two editors have saved can hold both encodings. */
function guessWindows(file: string, bytes: Buffer): Decoded {
  const lines = bytes
    .toString("latin1")
    .split(/\r*\n|\r/)
    .map((line) => Buffer.from(line, "latin1"));
  const position = { file, line: lines.findIndex((line) => !isUtf8(line)) + 1, column: 1 };
  const windows = decodeAs("windows-1252", bytes).split(/\r*\n|\r/);
  const hint = 'Save it as UTF-8, or name its encoding in site.yml, as in "encoding: windows-1252".';
  return {
    file,
    text: lines.map((line, index) => (isUtf8(line) ? line.toString() : windows[index])).join("\n"),
    warning: warning("encoding", position, "This is not UTF-8, so it was read as Windows-1252.", hint),
  };
}

function decodeBytes(file: string, bytes: Buffer, encoding: string | undefined): Decoded {
  if (isUtf8(bytes) && !bytes.includes(0) && encoding !== "iso-2022-jp") return { file, text: bytes.toString() };
  const chardet: typeof Chardet = load("chardet");
  // Its other guesses are often wrong for a short page. It gives UTF-16 a score of 20 for one stray zero byte.
  const utf16 = chardet.analyse(bytes).find(({ name, confidence }) => name.startsWith("UTF-16") && confidence > 20);
  const known = utf16?.name ?? encoding;
  return known && known !== "utf-8" ? { file, text: decodeAs(known, bytes) } : guessWindows(file, bytes);
}

/** The one way from a file's bytes to its text. `encoding` is for files that are neither UTF-8 nor UTF-16. */
export function decode(file: string, bytes: Buffer, encoding?: string): Decoded {
  checkSize(file, bytes.length);
  if (bytes.length > LIMITS.fileBytes) checkSize(file, withoutPictureData(bytes.toString("latin1")).length, false);
  const start = bytes.toString("latin1", 0, 8);
  for (const [signature, kind] of NOT_TEXT) if (start.startsWith(signature)) failNotText(file, `binary: ${kind}`);
  const decoded = decodeBytes(file, bytes, encoding);
  // DOS ended a file with Ctrl+Z.
  const whole = decoded.text.replace(/^\uFEFF+/, "").slice(0, decoded.text.endsWith("\x1a") ? -1 : undefined);
  const text = whole.includes("\r") ? whole.replace(/\r\r?\n|\r/g, "\n") : whole;
  // Text has no NUL, and few other control characters.
  if ((text.slice(0, 2000).match(/[\x01-\x06\x0e-\x19]/g)?.length ?? 0) > 20) failNotText(file, "binary");
  if (text.includes("\0")) {
    const position = offsetLocator({ file, text })(text.indexOf("\0"));
    fail(
      "binary-file",
      position,
      "This file has a NUL byte, so it is binary, not text.",
      "Remove that byte, or save it again in UTF-8.",
    );
  }
  return { ...decoded, text: text === "" || text.endsWith("\n") ? text : `${text}\n` };
}
