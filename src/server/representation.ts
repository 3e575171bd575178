import type { IncomingHttpHeaders } from "node:http";
import { promisify } from "node:util";
import { brotliCompress, constants, gzip } from "node:zlib";
import { digestOf } from "../files/stored-file.js";
import type { Body } from "../render/answers.js";
import { weightsIn } from "./preferences.js";

type Coding = "br" | "gzip" | "identity";

export interface Variant {
  status: number;
  headers: Record<string, string>;
  bytes?: Buffer;
}

/** The best coding that an Accept-Encoding header allows. */
export function codingFor(accepted: string | undefined): Coding {
  if (!accepted) return "identity";
  const weights = weightsIn(accepted);
  const [br = 0, gz = 0] = ["br", "gzip"].map((name) => weights.get(name) ?? weights.get("*"));
  return br > 0 && br >= gz ? "br" : gz > 0 ? "gzip" : "identity";
}

export function isFresh(ifNoneMatch: string | undefined, etag: string): boolean {
  return ifNoneMatch !== undefined && (ifNoneMatch === "*" || ifNoneMatch.includes(etag.replace(/^W\//, "")));
}

/** A finished answer, with its headers ready and each compression done at most once. */
export class Representation {
  readonly size: number;
  /** Weak, as it stands for every coding. It comes from the content, so all instances agree on it. */
  private readonly etag: string;
  private readonly variants: Partial<Record<Coding, Variant | Promise<Variant>>> & { identity: Required<Variant> };

  constructor(
    { status, type, body }: Body,
    headers: Record<string, string>,
    private readonly effort: "quick" | "thorough" = "thorough",
  ) {
    const bytes = Buffer.isBuffer(body) ? body : Buffer.from(body);
    this.size = bytes.length;
    this.etag = `W/"${digestOf(bytes)}"`;
    const own = {
      "content-type": type,
      "content-length": String(bytes.length),
      vary: headers.vary ?? "Accept-Encoding",
      ...(status === 200 && { etag: this.etag }),
    };
    this.variants = { identity: { status, bytes, headers: { ...headers, ...own } } };
  }

  responseTo(request: IncomingHttpHeaders): Variant | Promise<Variant> {
    const { status, headers } = this.variants.identity;
    if (status === 200 && isFresh(request["if-none-match"], this.etag)) {
      const { "content-length": _, ...unchanged } = headers;
      return { status: 304, headers: unchanged };
    }
    const coding = codingFor(request["accept-encoding"]);
    if (coding === "identity" || headers["content-type"] === "application/zip") return this.variants.identity;
    this.variants[coding] ??= this.compress(coding);
    return this.variants[coding];
  }

  private async compress(coding: "br" | "gzip"): Promise<Variant> {
    const { status, bytes, headers } = this.variants.identity;
    // A reader is waiting, so what is large or never cached gets less effort.
    const effort = this.effort === "quick" || status === 404 || bytes.length > 500_000 ? 3 : 9;
    const params = { [constants.BROTLI_PARAM_QUALITY]: effort, [constants.BROTLI_PARAM_SIZE_HINT]: bytes.length };
    const packed = await (coding === "br"
      ? promisify(brotliCompress)(bytes, { params })
      : promisify(gzip)(bytes, { level: effort }));
    const own = { "content-encoding": coding, "content-length": String(packed.length) };
    this.variants[coding] = { status, bytes: packed, headers: { ...headers, ...own } };
    return this.variants[coding];
  }
}

/** For files whose names change with their content. */
export const IMMUTABLE = { "cache-control": "public, max-age=31536000, immutable" };
