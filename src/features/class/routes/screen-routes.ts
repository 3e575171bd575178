import type { FastifyInstance, FastifyRequest } from "fastify";
import { isLoopback, originsOf } from "../../../server/room-address.js";
import { screenOf } from "../screen.js";
import { type ClassContext, fieldOf } from "./context.js";
import { requireKey } from "./keys.js";
import { sendPage, settingOf } from "./pages.js";
import { type BoardCache, sendState } from "./polling.js";

/** Where the room can reach us. The projector's own laptop may know us only as localhost. */
function joinOrigin({ query, protocol, host, server }: FastifyRequest): string {
  const given = [fieldOf(query, "origin"), `${protocol}://${host}`].find(
    (one) => one && one.length < 300 && URL.canParse(one),
  );
  const { origin, hostname } = new URL(given ?? "http://localhost");
  return isLoopback(hostname) && server.server.listening ? originsOf(server.server)[0] : origin;
}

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
