import type { FastifyInstance, FastifyRequest } from "fastify";
import { ASSETS_PATH } from "../../render/assets.js";
import { sendText } from "../../server/replies.js";
import { isLoopback } from "../../server/room-address.js";

export const ANSWERS_PATH = `${ASSETS_PATH}answers`;

/** It throws a refusal's words, for the organiser. */
type TakeAnswer = (body: unknown) => object;

const plain = (address = ""): string => address.replace(/^::ffff:|[[\]]/g, "");

/** Not the room's, not by way of a tunnel, and not under a name that another site has pointed at this machine. */
function isFromThisMachine({ socket, headers }: FastifyRequest): boolean {
  const isOwn = (address?: string): boolean =>
    isLoopback(plain(address)) || plain(address) === plain(socket.localAddress);
  const isForwarded = Object.keys(headers).some((name) => /^(forwarded|via|x-forwarded-.*|x-real-ip)$/.test(name));
  const asked = `http://${headers.host}`;
  return (
    !!socket.remoteAddress &&
    isOwn(socket.remoteAddress) &&
    !isForwarded &&
    URL.canParse(asked) &&
    isOwn(new URL(asked).hostname)
  );
}

/** Browsers name the page's origin in every POST. */
function isFromOwnPage({ headers }: FastifyRequest): boolean {
  return headers.origin === `http://${headers.host}` && (headers["sec-fetch-site"] ?? "same-origin") === "same-origin";
}

/** A page asks with GET whether it may offer corrections, and sends each with POST. */
export function addReviewRoutes(app: FastifyInstance, base: string, take: TakeAnswer): void {
  app.get(base + ANSWERS_PATH, (request, reply) =>
    reply.header("cache-control", "no-store").send({ mayAnswer: isFromThisMachine(request) }),
  );
  app.post(base + ANSWERS_PATH, (request, reply) => {
    if (!isFromThisMachine(request) || !isFromOwnPage(request))
      return sendText(reply, 403, "Only the review's own page, on the machine that runs steplist dev, can answer.");
    try {
      return void reply.send(take(request.body));
    } catch (thrown) {
      return sendText(reply, 409, (thrown as Error).message);
    }
  });
}
