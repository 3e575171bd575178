import type { FastifyInstance, FastifyRequest } from "fastify";
import { TEXT } from "../../../render/answers.js";
import type { Classroom } from "../classroom.js";
import { hashOf, isSameSecret } from "../codes.js";
import { CLASS_PATH } from "../names.js";
import { type ClassContext, fieldOf } from "./context.js";
import { cookieOf, setCookie } from "./cookies.js";
import { settingOf } from "./pages.js";

const KEYS = {
  helper: (room: Classroom) => room.key,
  screen: (room: Classroom) => room.screenKey,
};

type KeyHolder = keyof typeof KEYS;

function passOf({ room }: ClassContext, holder: KeyHolder): string {
  return hashOf(`${holder} ${KEYS[holder](room)}`);
}

function keyIn({ method, query }: FastifyRequest): string | undefined {
  return method === "POST" ? undefined : fieldOf(query, "key");
}

/** By the key in the address, or else by the cookie that it was swapped for. */
export function isHolder(request: FastifyRequest, context: ClassContext, holder: KeyHolder): boolean {
  const key = keyIn(request);
  if (key !== undefined) return isSameSecret(key, KEYS[holder](context.room));
  return isSameSecret(cookieOf(request, context, holder) ?? "", passOf(context, holder));
}

/** Lets only `holders` by, and swaps the key in their link for a cookie. */
export function requireKey(app: FastifyInstance, context: ClassContext, holders: KeyHolder[]): void {
  app.addHook("onRequest", async (request, reply) => {
    const hasKey = keyIn(request) !== undefined;
    const holder = holders.find((one) => isHolder(request, context, one));
    if (holder && !hasKey) return undefined;
    if (holder) {
      setCookie(reply, context, holder, passOf(context, holder));
      return reply.redirect(context.root + request.routeOptions.url?.split(CLASS_PATH).at(-1), 303);
    }
    const isGuess = hasKey || holders.some((one) => cookieOf(request, context, one));
    const status = isGuess ? await context.refuseGuess(request) : 403;
    const { strings } = settingOf(request, context);
    const words = status === 429 ? `${strings.class_wait} ${strings.board_needs_key}` : strings.board_needs_key;
    return reply.code(status).type(TEXT).send(`${words}\n`);
  });
}
