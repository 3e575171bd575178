import { setTimeout as sleep } from "node:timers/promises";
import type { FastifyInstance, FastifyRequest } from "fastify";
import { TEXT } from "../../../render/answers.js";
import { securityHeaders } from "../../../server/security-headers.js";
import { fill } from "../../../strings/fill.js";
import { Refusal } from "../refusal.js";
import { type ClassContext, causeOf } from "./context.js";
import { isHolder } from "./keys.js";
import { settingOf } from "./pages.js";

const HEADERS = { ...securityHeaders({ "frame-ancestors": "'none'" }), "cache-control": "no-store" };
const STATUSES: Record<Refusal["kind"], number> = { invalid: 400, full: 409, taken: 409, gone: 410, later: 503 };
const RETRY_SECONDS = 5;

const WRONG_GUESSES = { max: 30, timeWindow: 60_000 };
const GUESS_DELAY_MS = 250;

/** Browsers send Sec-Fetch-Site only over https, and Origin with every POST. Other clients have nobody's cookies. */
function isFromElsewhere({ headers, host }: FastifyRequest): boolean {
  const { origin, "sec-fetch-site": guide } = headers;
  if (guide !== undefined) return guide !== "same-origin";
  return origin !== undefined && (!URL.canParse(origin) || new URL(origin).host !== host.toLowerCase());
}

/** Only helpers are told the cause, which may name a file or a host. */
function outageWords(request: FastifyRequest, context: ClassContext, thrown: unknown): string {
  const { strings } = settingOf(request, context);
  const isHelper = context.room.hasKey && isHolder(request, context, "helper");
  return isHelper ? fill(strings.board_fault, { cause: causeOf(thrown) }) : strings.class_unavailable;
}

export function addGuards(app: FastifyInstance, context: ClassContext): void {
  const { room, live, outages } = context;
  app.addHook("onRequest", async (request, reply) => {
    reply.headers(HEADERS);
    if (request.method === "POST" && isFromElsewhere(request))
      return reply.code(403).type(TEXT).send("Another site cannot post to a class.\n");
    await live.readWhole();
    await room.sync();
    outages.noteAnswer();
    return undefined;
  });
  app.setErrorHandler((error: Error & { statusCode?: number }, request, reply) => {
    const answer = (status: number, words: string): void => void reply.code(status).type(TEXT).send(`${words}\n`);
    if (error instanceof Refusal)
      return answer(STATUSES[error.kind], error.wordsIn(settingOf(request, context).strings));
    if (error.statusCode && error.statusCode < 500) return answer(error.statusCode, error.message);
    outages.noteFailure(error);
    // A page that shows this loads itself again.
    reply.headers({ "retry-after": RETRY_SECONDS, ...(request.method === "GET" && { refresh: RETRY_SECONDS }) });
    return answer(503, outageWords(request, context, error));
  });
}

/**
 * A whole room has one address, so the right code is never refused. Wrong ones are slowed past the limit, and it is
 * the length of a code that makes guessing hopeless.
 */
export function guessLimiter(app: FastifyInstance): ClassContext["refuseGuess"] {
  const count = app.createRateLimit(WRONG_GUESSES);
  return async (request) => {
    const verdict = await count(request);
    if (verdict.isAllowed || !verdict.isExceeded) return 403;
    await sleep(GUESS_DELAY_MS);
    return 429;
  };
}
