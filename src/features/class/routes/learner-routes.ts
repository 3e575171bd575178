import type { FastifyInstance, FastifyRequest } from "fastify";
import { parseEvents } from "../events.js";
import { noteSeen, takeEvents, viewFor } from "../learners.js";
import { CLASS_LIMITS } from "../limits.js";
import { learnerIdOn, learnerOn, mayBeLost, offerHandoff, useUpCode } from "../membership.js";
import { notInClass, Refusal } from "../refusal.js";
import { type ClassContext, fieldOf } from "./context.js";
import { cookieOf, deviceOf, setLearnerCookies } from "./cookies.js";
import { sendState } from "./polling.js";

/** Several tabs poll at once, and ticks can come quickly. */
const RATE = { max: 150, timeWindow: 30_000, cache: CLASS_LIMITS.learners };

/** What a learner's script asks and tells. The cookie alone says whose record it is. */
export async function learnerRoutes(app: FastifyInstance, context: ClassContext): Promise<void> {
  const { room } = context;
  const idOf = (request: FastifyRequest): string => learnerIdOn(room, deviceOf(request, context));
  const count = app.createRateLimit({ ...RATE, keyGenerator: idOf });
  app.addHook("onRequest", async (request, reply) => {
    const device = deviceOf(request, context);
    if (!learnerOn(room, device)) {
      if (mayBeLost(room, device)) throw new Refusal("later", (strings) => strings.class_unavailable);
      setLearnerCookies(reply, context, undefined);
      throw notInClass();
    }
    await useUpCode(room, device);
    const verdict = await count(request);
    if (verdict.isAllowed || !verdict.isExceeded) return undefined;
    return reply.code(429).header("retry-after", verdict.ttlInSeconds).send("Too many requests. Wait a moment.\n");
  });

  app.get("/me", async (request, reply) => {
    const id = idOf(request);
    await noteSeen(room, id);
    return sendState(reply, viewFor(room, id));
  });

  app.post("/me", async (request, reply) => {
    const device = deviceOf(request, context);
    await takeEvents(room, device, parseEvents(request.body));
    const hasLeft = !learnerOn(room, device);
    // Setting them again keeps an active learner's cookies from expiring.
    setLearnerCookies(reply, context, hasLeft ? undefined : cookieOf(request, context, "learner"));
    return hasLeft ? reply.code(204).send() : sendState(reply, viewFor(room, learnerIdOn(room, device)));
  });

  app.post("/handoff", async (request) => {
    const given = { page: fieldOf(request.body, "page"), ticks: fieldOf(request.body, "ticks") };
    return { code: await offerHandoff(room, idOf(request), given) };
  });
}
