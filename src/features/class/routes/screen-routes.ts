import type { FastifyInstance } from "fastify";
import { screenOf } from "../screen.js";
import { type ClassContext, joinOrigin } from "./context.js";
import { requireKey } from "./keys.js";
import { sendPage, settingOf } from "./pages.js";
import { type BoardCache, sendState } from "./polling.js";

/** The projector. */
export async function screenRoutes(
  app: FastifyInstance,
  context: ClassContext & { boards: BoardCache },
): Promise<void> {
  const { root, boards } = context;
  requireKey(app, context, ["helper", "screen"]);
  app.get("/screen", (request, reply) => sendPage(reply, "screen", settingOf(request, context)));
  app.get("/progress", (request, reply) => sendState(reply, screenOf(boards.get().board, joinOrigin(request) + root)));
}
