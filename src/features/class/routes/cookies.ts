import type { CookieSerializeOptions } from "@fastify/cookie";
import type { FastifyReply, FastifyRequest } from "fastify";
import { hashOf } from "../codes.js";
import { TIMING } from "../limits.js";
import { CLASS_PATH, JOINED_COOKIE } from "../names.js";
import type { ClassContext } from "./context.js";

const COOKIES = {
  learner: "steplist_learner",
  /** Given with the form, so that a form that is sent twice makes one learner. */
  joining: "steplist_joining",
  /** A hash of their name and token, to tell someone who joins again from the next person at that laptop. */
  name: "steplist_name",
  joined: JOINED_COOKIE,
  helper: "steplist_helper",
  screen: "steplist_screen",
};

type Cookie = keyof typeof COOKIES;

export function cookieOf({ cookies }: FastifyRequest, { suffix }: ClassContext, cookie: Cookie): string | undefined {
  return cookies[COOKIES[cookie] + suffix];
}

/** With no value, it is cleared. */
export function setCookie(
  reply: FastifyReply,
  { room, root, suffix }: ClassContext,
  cookie: Cookie,
  value?: string,
): void {
  // Pages can read only the cookie that says that they should load the class's script.
  const isForPages = cookie === "joined";
  const options: CookieSerializeOptions = {
    path: isForPages ? root.slice(0, -CLASS_PATH.length) || "/" : root,
    httpOnly: !isForPages,
    sameSite: "lax",
    // A room's own network has no https.
    secure: reply.request.protocol === "https",
    maxAge: value ? Math.ceil(Math.max(TIMING.personalRecord, room.event.expiresAt - Date.now()) / 1000) : 0,
  };
  reply.setCookie(COOKIES[cookie] + suffix, value ?? "", options);
}

/** With no token, pages stop loading the class. The old token stays, so that someone who joins again counts once. */
export function setLearnerCookies(reply: FastifyReply, context: ClassContext, token?: string): void {
  if (token) setCookie(reply, context, "learner", token);
  setCookie(reply, context, "joined", token && hashOf(token).slice(0, 8));
}

/** Helpers may see this, as the cookie cannot be made from it. */
export function deviceOf(request: FastifyRequest, context: ClassContext): string {
  const token = cookieOf(request, context, "learner");
  return token ? hashOf(token) : "";
}

export function nameCookieFor(token = "", name = ""): string {
  return hashOf(`${token} ${name.normalize("NFKC").trim().toLowerCase()}`);
}
