import type { FastifyReply, FastifyRequest } from "fastify";
import { TEXT } from "../render/answers.js";
import type { Representation, Variant } from "./representation.js";
import { securityHeaders } from "./security-headers.js";

export function sendText(reply: FastifyReply, status: number, text: string): void {
  reply.code(status).headers(securityHeaders()).type(TEXT).send(`${text}\n`);
}

export function sendRepresentation(request: FastifyRequest, reply: FastifyReply, found: Representation): void {
  const send = ({ status, headers, bytes }: Variant): void => void reply.code(status).headers(headers).send(bytes);
  const response = found.responseTo(request.headers);
  if (response instanceof Promise) response.then(send, (fault) => reply.send(fault));
  else send(response);
}
