import { LRUCache } from "lru-cache";
import { type Diagnostic, isError } from "../document/diagnostics.js";
import { describePosition } from "../document/source.js";
import { encodePath } from "../document/urls.js";
import type { StoredFile } from "../files/stored-file.js";
import type { Answer, Body } from "../render/answers.js";
import { ASSETS_PATH, assetsIn } from "../render/assets.js";
import type { RequestPreferences } from "../render/preferences.js";
import type { Renderer } from "../render/renderer.js";
import { shared, type Work } from "../work.js";
import type { Log } from "./log.js";
import { IMMUTABLE, Representation } from "./representation.js";
import { securityHeaders } from "./security-headers.js";

export const VARY_BY_READER = "Accept-Encoding, Accept-Language, Cookie";
const MOST_CACHED_BYTES = 64 * 1024 ** 2;
/** Zips and search indexes, which are the same for every reader. */
const SLOW_TO_MAKE = /\.(zip|json)$/;

type Sendable = Representation | Exclude<Answer, Body>;

/** The server's answers for one state of the project. */
export class ResponseCache {
  readonly headers: Record<string, string>;
  /** By each address's one proper spelling, so that it grows with the guides and not with the requests. */
  private readonly kept: LRUCache<string, Representation>;
  /** A whole room may ask for one zip at once. */
  private readonly underWay = new Map<string, () => Work<Sendable>>();

  constructor(
    readonly renderer: Renderer,
    private readonly log: Log,
    mostBytes = MOST_CACHED_BYTES,
  ) {
    const { values, diagnostics } = renderer.project.settings;
    this.kept = new LRUCache({ maxSize: mostBytes });
    this.headers = { ...securityHeaders(values.content_security_policy), "cache-control": "no-cache" };
    this.report(diagnostics);
  }

  /** `urlPath` is as the request wrote it. */
  known(urlPath: string): Representation | undefined {
    return this.kept.get(urlPath);
  }

  /** A guide's own text file, kept so that it is compressed once. */
  compressible(file: StoredFile, type: string): Representation {
    const key = `file ${file.realPath}`;
    return this.known(key) ?? this.keep(key, { status: 200, type, body: file.read() });
  }

  *answer(urlPath: string, preferences: RequestPreferences): Work<Sendable> {
    const { base } = this.renderer.addresses;
    const path = decodeURIComponent(urlPath);
    const decodedBase = decodeURIComponent(base);
    if (base && (path === "/" || path === decodedBase)) return { redirect: `${base}/` };
    if (!path.startsWith(`${decodedBase}/`)) return new Representation(yield* this.renderer.notFound(), this.headers);

    const inner = path.slice(decodedBase.length);
    const key = encodePath(path.normalize());
    const asset = inner.startsWith(ASSETS_PATH) && assetsIn("assets").find(({ file }) => ASSETS_PATH + file === inner);
    if (asset) return this.known(key) ?? this.keep(key, { status: 200, ...asset }, IMMUTABLE);
    // One who asks for a language may be sent on from a page that is cached.
    const known = preferences.locale === undefined && this.known(key);
    if (known) return known;
    if (!SLOW_TO_MAKE.test(inner)) return yield* this.make(key, inner, preferences);
    const work = this.underWay.get(key) ?? shared(() => this.make(key, inner, {}));
    this.underWay.set(key, work);
    try {
      return yield* work();
    } finally {
      this.underWay.delete(key);
    }
  }

  private *make(key: string, path: string, preferences: RequestPreferences): Work<Sendable> {
    const answer = yield* this.renderer.respond(path, preferences);
    if (!("body" in answer)) return answer;
    // A loop of redirects fails under any spelling, and `/` depends on the host and the browser.
    const isUnbounded = answer.status === 404 || answer.errors?.[0]?.code === "redirect-loop" || /^\/+$/.test(path);
    if (isUnbounded) return new Representation(answer, { ...this.headers, vary: VARY_BY_READER });
    this.report(answer.errors ?? []);
    return this.known(key) ?? this.keep(key, answer);
  }

  private keep(key: string, body: Body, headers?: Record<string, string>): Representation {
    const representation = new Representation(body, { ...this.headers, ...headers });
    // One that is larger than the cache pushes out all the others, and is then made only once.
    this.kept.set(key, representation, { size: Math.min(representation.size || 1, this.kept.maxSize) });
    return representation;
  }

  private report(diagnostics: Diagnostic[]): void {
    const first = diagnostics.find(isError);
    if (first) this.log("error", `${describePosition(first.position)}: ${first.message}`);
  }
}
