import { isUtf8 } from "node:buffer";
import { type Diagnostic, fail, warning } from "../document/diagnostics.js";
import { failLimit, LIMITS } from "../document/limits.js";
import { withoutPictureData } from "../document/picture-data.js";
import { offsetLocator, type Source, startOf } from "../document/source.js";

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

/** UTF-16 shows by its mark or, without one, by the zero half of every ASCII character. */
function utf16Kind(bytes: Buffer): string | undefined {
  const mark = bytes.toString("hex", 0, 2);
  if (mark === "fffe" || mark === "feff") return mark === "fffe" ? "utf-16le" : "utf-16be";
  if (bytes.length % 2 === 1 || !bytes.includes(0)) return undefined;
  const sample = bytes.subarray(0, 2000);
  const [even = 0, odd = 0] = [0, 1].map((half) => sample.filter((byte, at) => byte === 0 && at % 2 === half).length);
  if (Math.max(even, odd) < Math.max(sample.length / 20, Math.min(even, odd) * 4)) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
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
  if (/^(fffe0000|0000feff)/.test(bytes.toString("hex", 0, 4))) failNotText(file, "in UTF-32, which is read as binary");
  const utf16 = utf16Kind(bytes);
  if (utf16) return { file, text: decodeAs(utf16, bytes) };
  if (isUtf8(bytes) && encoding !== "iso-2022-jp") return { file, text: bytes.toString() };
  return encoding && encoding !== "utf-8" ? { file, text: decodeAs(encoding, bytes) } : guessWindows(file, bytes);
}

/** The one way from a file's bytes to its text. `encoding` is for files that are neither UTF-8 nor UTF-16. */
export function decode(file: string, bytes: Buffer, encoding?: string): Decoded {
  checkSize(file, bytes.length);
  if (bytes.length > LIMITS.fileBytes) checkSize(file, withoutPictureData(bytes.toString("latin1")).length, false);
  const start = bytes.toString("latin1", 0, 8);
  for (const [signature, kind] of NOT_TEXT) if (start.startsWith(signature)) failNotText(file, `binary: ${kind}`);
  const decoded = decodeBytes(file, bytes, encoding);
  // DOS ended a file with Ctrl+Z.
  const text = decoded.text.replace(/^\uFEFF+|\x1a$/g, "").replace(/\r\r?\n|\r/g, "\n");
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
