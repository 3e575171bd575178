import type { FastifyInstance, FastifyReply } from "fastify";
import fastify from "fastify";
import { liveClass } from "./features/class/index.js";
import type { ClassLinks } from "./features/class/routes/index.js";
import { GUIDE_FEATURES } from "./features/index.js";
import type { FolderKind } from "./project/discover/folder-kind.js";
import { type FolderOptions, openFolder } from "./project/load.js";
import { normalizeBase } from "./render/addresses.js";
import { keepTicksFast } from "./server/fast-ticks.js";
import { guideRoutes } from "./server/guide-routes.js";
import { LiveProject } from "./server/live-project.js";
import type { Log } from "./server/log.js";
import { sendText } from "./server/replies.js";
import type { ServerFeature } from "./server/server-feature.js";

export interface AppOptions extends Pick<FolderOptions, "public" | "templates" | "downloads"> {
  /** Whether the folder holds sites or is one guide's own. Without it, its files decide. */
  as?: FolderKind;
  /** The folder that holds the sites, or one guide's own. */
  sites: string;
  /** The sub-path to serve under, such as `/guides/`. */
  base?: string;
  /** Whether to believe X-Forwarded-Host and the like. */
  trustProxy?: boolean;
  /** Runs a live class under `/_class`. */
  class?: boolean;
  /** Where the class is kept: a folder, or a `redis://` or `rediss://` URL. */
  classStore?: string;
  /** Keeps this class apart from others that share its folder, store or host. */
  className?: string;
  /** Fastify's own logger stays off, as it costs time on every request even when it prints nothing. */
  log?: Log;
}

/** What only the command line asks for. */
export interface CommandLineOptions {
  /** Nobody will add a route with a schema, so Fastify need not load its compilers for them. */
  hasNoSchemas?: boolean;
  logRequests?: boolean;
  /** For `steplist dev`, which also shows drafts. */
  review?: ServerFeature;
  /** Hears the class's links in place of the log. */
  onClassLinks?(links: ClassLinks): void;
}

/** A router must be the one to close an idle connection. Heroku's reuses it for 90 seconds, and Google's for 600. */
const KEEP_ALIVE_MS = 620_000;

/** A served page is cached as bytes, so few trees are wanted again. `dev` checks them all at each save. */
const KEPT_TEXT = 500_000;

function noCompiler(): never {
  throw new Error("This server was started with no compiler for schemas.");
}

function addRequestLog(app: FastifyInstance, log: Log, hidesQuery: boolean): void {
  app.addHook("onResponse", async ({ method, url: asked, ip }, { statusCode, elapsedTime }) => {
    const url = hidesQuery ? asked.replace(/[?#;].*/s, "") : asked;
    log("info", `${method} ${url} ${statusCode}`, { method, url, ip, statusCode, ms: Math.round(elapsedTime) });
  });
}

export function buildApp(
  options: AppOptions,
  { hasNoSchemas, logRequests, review, onClassLinks }: CommandLineOptions = {},
): FastifyInstance {
  keepTicksFast();
  const app = fastify({
    trustProxy: options.trustProxy ?? false,
    schemaController: hasNoSchemas
      ? { compilersFactory: { buildValidator: noCompiler, buildSerializer: noCompiler } }
      : undefined,
    // On a busy machine, opening a class can take longer than the default of ten seconds.
    pluginTimeout: 0,
    keepAliveTimeout: KEEP_ALIVE_MS,
    // While closing, a request on a connection that was accepted still gets its page.
    return503OnClosing: false,
    frameworkErrors: (_error, _request, reply) => sendText(reply as FastifyReply, 400, "This address is malformed."),
  });
  const base = normalizeBase(options.base);
  const log = options.log ?? ((): void => {});
  const folder = openFolder(options.sites, {
    ...options,
    ...(review ? { reveals: "drafts" } : { keptText: KEPT_TEXT }),
  });
  const room =
    options.class && liveClass({ name: options.className, store: options.classStore, log, onLinks: onClassLinks });
  const ofServer = [review, room].filter((feature) => !!feature);
  const live = new LiveProject(folder, { base, log, features: [...ofServer, ...GUIDE_FEATURES], check: review?.check });

  app.addHook("onClose", async () => live.close());
  // A handler would keep an app's owner from setting theirs.
  app.addHook("onRequest", ({ is404 }, reply, done) =>
    is404 ? sendText(reply, 404, "Nothing here takes this kind of request.") : done(),
  );
  // A class's key and code come in the query.
  if (logRequests) addRequestLog(app, log, options.class === true);
  app.register(guideRoutes, { base, live, log });
  for (const feature of ofServer) feature.addRoutes(app, live, base);
  return app;
}
