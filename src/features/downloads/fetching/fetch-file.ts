// Brings one file into a folder of downloads: all of it, the rest of it, or none if it has not changed.

import { createWriteStream, readFileSync, rmSync, writeFileSync } from "node:fs";
import type { IncomingMessage, OutgoingHttpHeaders } from "node:http";
import { pipeline } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { StoredFile, statOf } from "../../../files/stored-file.js";
import type { FetchedFile, Validators } from "../record.js";
import { fileNameFor } from "./file-names.js";
import type { DownloadFolder } from "./folder.js";
import { impostorIn } from "./impostors.js";
import { DownloadFault, follow } from "./request.js";

export type FetchOutcome =
  | { state: "fetched" | "unchanged" | "by hand"; file: Pick<FetchedFile, "file" | "size"> }
  /** `file` is an earlier copy, which is still offered. */
  | { state: "failed"; why: string; file?: FetchedFile };

type OnBytes = (done: number, total: number | undefined) => void;

/** Tries in a row that bring nothing more. */
const MOST_TRIES = 3;
const BUSY_WAIT = { firstMs: 1_000, mostMs: 30_000 };
const DISK_IS_FULL = /^(ENOSPC|EDQUOT|EFBIG)$/;

/** The host cannot answer just now, so the part is kept and it is asked again. */
class HostBusy extends Error {
  readonly waitMs: number;

  constructor({ statusCode, headers }: IncomingMessage) {
    super(`its host answers ${statusCode}`);
    this.waitMs = Math.min(Number(headers["retry-after"]) * 1000 || BUSY_WAIT.firstMs, BUSY_WAIT.mostMs);
  }
}

function validatorsOf({ headers }: IncomingMessage): Validators {
  return { etag: headers.etag, modified: headers["last-modified"] };
}

/** A part can be gone on with only if the server can be asked whether its file is still that one. */
function versionOf({ etag, modified }: Validators): string | undefined {
  return etag?.startsWith('"') ? etag : modified;
}

/** What has come of a file so far. */
class HalfFile {
  private readonly versionPath: string;

  constructor(readonly path: string) {
    this.versionPath = `${path}.version`;
  }

  get size(): number {
    return statOf(this.path)?.size ?? 0;
  }

  get version(): string | undefined {
    return (this.size > 0 && statOf(this.versionPath) && readFileSync(this.versionPath, "utf8")) || undefined;
  }

  begin(version = ""): void {
    writeFileSync(this.path, "");
    writeFileSync(this.versionPath, version);
  }

  drop(): void {
    for (const path of [this.path, this.versionPath]) rmSync(path, { force: true });
  }
}

function conditionsFor({ version, size }: HalfFile, known: FetchedFile | undefined): OutgoingHttpHeaders {
  if (version) return { range: `bytes=${size}-`, "if-range": version };
  if (known?.etag) return { "if-none-match": known.etag };
  return known?.modified ? { "if-modified-since": known.modified } : {};
}

/** Some servers ignore the question, and still say which version they have. */
function isUnchanged(response: IncomingMessage, known: FetchedFile): boolean {
  const { statusCode, headers } = response;
  const version = versionOf(validatorsOf(response));
  const isSame = version !== undefined && version === versionOf(known);
  return statusCode === 304 || (statusCode === 200 && isSame && Number(headers["content-length"]) === known.size);
}

/** Where the bytes of this answer start, and how many the file has. Nothing if they do not go on from the part. */
function extentOf(response: IncomingMessage, part: HalfFile): { start: number; total?: number } | undefined {
  const { statusCode, headers } = response;
  if (statusCode === 200) return { start: 0, total: Number(headers["content-length"]) || undefined };
  const [, start, total] = /^bytes (\d+)-\d+\/(\d+)/.exec(headers["content-range"] ?? "") ?? [];
  const isSameFile = (versionOf(validatorsOf(response)) ?? part.version) === part.version;
  return isSameFile && Number(start) === part.size ? { start: part.size, total: Number(total) } : undefined;
}

async function receive(response: IncomingMessage, part: HalfFile, name: string, onBytes: OnBytes): Promise<void> {
  const { statusCode = 0, headers } = response;
  if (statusCode >= 500 || statusCode === 408 || statusCode === 429) throw new HostBusy(response);
  if (![200, 206, 416].includes(statusCode)) {
    const isDead = statusCode === 404 || statusCode === 410;
    throw new DownloadFault(`${isDead ? "the link is dead: " : ""}its host answers ${statusCode}`);
  }
  const { start, total } = extentOf(response, part) ?? {};
  if (!start) part.begin(versionOf(validatorsOf(response)));
  if (start === undefined) throw new Error("its host sent another part of it than was asked for");
  let done = start;
  response.on("data", ({ length }: Buffer) => {
    done += length;
    onBytes(done, total);
  });
  await pipeline(response, createWriteStream(part.path, { flags: "a", flush: true }));
  if (part.size !== (total ?? part.size)) throw new Error("it was cut off");
  if (part.size === 0) throw new DownloadFault("it is empty");
  const impostor = impostorIn(new StoredFile("", part.path).readStart(4000), name, headers);
  if (impostor)
    throw new DownloadFault(`${impostor} came in place of a file. Download it in a browser, and name it in site.yml`);
}

function whyOf(thrown: unknown): string {
  const { code = "", message } = thrown as NodeJS.ErrnoException;
  if (DISK_IS_FULL.test(code)) return "the disk is full, or takes no file so large";
  if (code === "ENOTFOUND" || code === "EAI_AGAIN") return "its host was not found, or this machine is offline";
  return code === "ECONNRESET" ? "it was cut off" : message || code;
}

export async function fetchFile(folder: DownloadFolder, url: string, onBytes: OnBytes): Promise<FetchOutcome> {
  const known = await folder.wholeCopyOf(url);
  const part = new HalfFile(folder.partOf(url));
  const tryOnce = async (): Promise<FetchedFile> => {
    const [response, last] = await follow(url, conditionsFor(part, known));
    try {
      if (known && isUnchanged(response, known)) return known;
      const file = fileNameFor(response.headers["content-disposition"], [url, last.href]);
      await receive(response, part, file, onBytes);
      return await folder.keep({ url, file, ...validatorsOf(response) });
    } finally {
      response.destroy();
    }
  };

  for (let tries = 1, furthest = part.size; ; tries++) {
    try {
      const file = await tryOnce();
      part.drop();
      return { state: file.sha256 === known?.sha256 ? "unchanged" : "fetched", file };
    } catch (thrown) {
      const isFull = DISK_IS_FULL.test((thrown as NodeJS.ErrnoException).code ?? "");
      const isFinal = isFull || thrown instanceof DownloadFault;
      // On a full disk, the files after this one need the room.
      if (isFinal) part.drop();
      if (part.version && part.size > furthest) [tries, furthest] = [0, part.size];
      if (!isFinal && tries < MOST_TRIES) {
        if (thrown instanceof HostBusy) await sleep(thrown.waitMs);
        continue;
      }
      const onward = part.version ? ". Run this again to go on from there" : "";
      return { state: "failed", why: whyOf(thrown) + onward, file: known };
    }
  }
}
