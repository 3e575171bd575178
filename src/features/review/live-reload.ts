import type { FastifyInstance } from "fastify";
import { ASSETS_PATH } from "../../render/assets.js";

const LOOK_EVERY_MS = 100;

/**
 * Keeps the sites fresh while no request comes, and answers pages that ask whether they are out of date.
 * They ask, rather than hold a connection, because a browser allows only six to a server and authors open more tabs.
 */
export function addLiveReload(app: FastifyInstance, base: string, version: () => string): void {
  const timer = setInterval(version, LOOK_EVERY_MS).unref();
  app.addHook("onClose", async () => clearInterval(timer));
  app.get(`${base}${ASSETS_PATH}version`, (_, reply) => reply.header("cache-control", "no-store").send(version()));
}
