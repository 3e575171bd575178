import fastifyStatic from "@fastify/static";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import type { Work } from "../work.js";
import type { LiveProject } from "./live-project.js";
import type { Log } from "./log.js";
import { preferencesOf } from "./preferences.js";
import { sendRepresentation, sendText } from "./replies.js";
import { Representation } from "./representation.js";
import { VARY_BY_READER } from "./response-cache.js";
import { sendFile } from "./site-files.js";

/** Another host's file must never be shown as a page of ours. Its address ends in its name. */
const AS_DOWNLOAD = { "content-disposition": "attachment" };

/** A redirect keeps the request's query, such as `?os=mac`. Only what a header may hold goes into it. */
function locationOf(target: string, query: string): string {
  const location = target.includes("?") ? target : target.replace(/(?=#)|$/, () => query);
  return location.toWellFormed().replace(/[^!#-;=?-~]+/g, encodeURIComponent);
}

function sendAnswer(request: FastifyRequest, reply: FastifyReply, live: LiveProject): Promise<unknown> | undefined {
  const { url } = request;
  const queryStart = url.includes("?") ? url.indexOf("?") : url.length;
  const path = url.slice(0, queryStart);
  const query = url.slice(queryStart);
  const { cache, open } = live.current();
  const known = query.includes("locale=") ? undefined : cache?.known(path);
  if (known) return void sendRepresentation(request, reply, known);

  function* answerInTurns(): Work<void> {
    const cache = yield* open();
    const answer = yield* cache.answer(path, preferencesOf(request, query));
    if (answer instanceof Representation) sendRepresentation(request, reply, answer);
    else if ("file" in answer)
      sendFile(request, answer.isDownload ? reply.headers(AS_DOWNLOAD) : reply, answer.file, cache);
    else reply.headers({ ...cache.headers, vary: VARY_BY_READER }).redirect(locationOf(answer.redirect, query));
  }
  return live.turns.run(answerInTurns()).then(() => reply);
}

/** The pages and files. What this plugin sets up stays inside it, so an app's owner can set up the same. */
export async function guideRoutes(
  app: FastifyInstance,
  { base, live, log }: { base: string; live: LiveProject; log: Log },
): Promise<void> {
  app.register(fastifyStatic, { serve: false, etag: false, lastModified: false, cacheControl: false, index: false });
  app.setErrorHandler((error: Error & { statusCode?: number; headers?: Record<string, string> }, _, reply) => {
    const status = error instanceof URIError ? 400 : (error.statusCode ?? 500);
    if (status >= 500) log("error", error.stack ?? error.message);
    // A range past the end is answered with the file's size.
    if (status === 416) reply.headers(error.headers ?? {});
    const text =
      status < 500 ? "This request cannot be answered." : "Something went wrong. The server's log says what.";
    sendText(reply.removeHeader("etag"), status, text);
  });
  for (const path of new Set(["/health", `${base}/health`])) app.get(path, (_, reply) => sendText(reply, 200, "ok"));
  app.get("/*", (request, reply) => sendAnswer(request, reply, live));
}
