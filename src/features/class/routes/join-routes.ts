import type { FastifyInstance, FastifyReply } from "fastify";
import type { Strings } from "../../../strings/index.js";
import { hashOf, isSameCode, newSecret } from "../codes.js";
import { cameInBy, joinClass, learnerIdOn, learnerOn, leaveClass, takeHandoff } from "../membership.js";
import { TICKS_FRAGMENT } from "../names.js";
import { Refusal } from "../refusal.js";
import { inviteWith, joinByLink } from "../roster.js";
import { type ClassContext, fieldOf } from "./context.js";
import { cookieOf, deviceOf, nameCookieFor, setCookie, setLearnerCookies } from "./cookies.js";
import { sendPage, settingOf } from "./pages.js";

/** `from` is the path of the page that someone was reading. */
type Form = Partial<Record<"code" | "name" | "seat" | "from", string>>;
type FormKind = "join" | "continue";

const WRONG_CODE = { join: "class_wrong_code", continue: "class_wrong_own_code" } as const;

/** The forms to join with and to continue with, which need no script. */
export async function joinRoutes(app: FastifyInstance, context: ClassContext): Promise<void> {
  const { room, live, root, refuseGuess } = context;

  const addressOf = (path = ""): string => {
    const { addresses } = live.renderer();
    const page = path && room.map.pageAt(path);
    return page ? addresses.ofPage(page) : `${addresses.base}/`;
  };

  const sendForm = (
    reply: FastifyReply,
    kind: FormKind,
    form: Form,
    fault?: (strings: Strings) => string,
  ): FastifyReply => {
    const setting = settingOf(reply.request, context, form.from ? room.map.pageAt(form.from)?.guide : undefined);
    const learner = learnerOn(room, deviceOf(reply.request, context));
    if (kind === "join" && !learner && !cookieOf(reply.request, context, "joining"))
      setCookie(reply, context, "joining", newSecret());
    return sendPage(reply, kind, setting, { form: { ...learner, ...form }, learner, fault: fault?.(setting.strings) });
  };

  /** Takes a learner's own code. One that is typed in place of the class's code counts too. */
  const continueWith = async (
    reply: FastifyReply,
    kind: FormKind,
    { code = "", ...form }: Form,
  ): Promise<FastifyReply> => {
    if (cameInBy(room, deviceOf(reply.request, context), code)) return reply.redirect(addressOf(form.from), 303);
    const token = newSecret();
    const handoff = await takeHandoff(room, code, hashOf(token), deviceOf(reply.request, context));
    if (!handoff) {
      const status = await refuseGuess(reply.request);
      const fault = status === 429 ? "class_wait" : WRONG_CODE[kind];
      return sendForm(reply.code(status), kind, form, (strings) => strings[fault]);
    }
    setLearnerCookies(reply, context, token);
    setCookie(reply, context, "name", nameCookieFor(token, learnerOn(room, hashOf(token))?.name));
    // The ticks are too long for a proxy to let through in a redirect's header.
    const onward = addressOf(handoff.page) + TICKS_FRAGMENT + handoff.ticks;
    return sendPage(reply, "continue", settingOf(reply.request, context), { onward });
  };

  for (const [path, kind] of [
    ["/", "join"],
    ["/continue", "continue"],
  ] as const) {
    app.get(path, ({ query }, reply) =>
      sendForm(reply, kind, { code: fieldOf(query, "code"), from: fieldOf(query, "from") }),
    );
  }

  const refuseLink = async (reply: FastifyReply): Promise<FastifyReply> =>
    sendForm(reply.code(await refuseGuess(reply.request)), "join", {}, (strings) => strings.class_wrong_link);

  // A mail scanner fetches a link, so only the form that its page then sends does anything.
  app.get("/start", (request, reply) => {
    const link = fieldOf(request.query, "link") ?? "";
    return inviteWith(room, link) ? sendPage(reply, "start", settingOf(request, context), { link }) : refuseLink(reply);
  });

  app.post("/start", async (request, reply) => {
    const [id] = inviteWith(room, fieldOf(request.body, "link") ?? "") ?? [];
    if (!id) return refuseLink(reply);
    setLearnerCookies(reply, context, await joinByLink(room, id, cookieOf(request, context, "learner")));
    const { guide } = room.event;
    return reply.redirect(guide ? live.renderer().addresses.ofGuide(guide) : addressOf(), 303);
  });

  app.post("/continue", ({ body }, reply) => continueWith(reply, "continue", { code: fieldOf(body, "code") }));

  app.post("/", async (request, reply) => {
    const [code = "", name = "", seat = "", from] = ["code", "name", "seat", "from"].map((field) =>
      fieldOf(request.body, field),
    );
    const form = { code, name, seat, from };
    const ownToken = learnerOn(room, deviceOf(request, context)) && cookieOf(request, context, "learner");
    if (!ownToken && !isSameCode(code, room.code)) return continueWith(reply, "join", form);
    const ticket = cookieOf(request, context, "joining");
    const token = ownToken ?? (ticket ? hashOf(`joining ${ticket}`) : newSecret());
    const isBack = cookieOf(request, context, "name") === nameCookieFor(cookieOf(request, context, "learner"), name);
    try {
      await joinClass(room, learnerIdOn(room, hashOf(token)), form, isBack ? deviceOf(request, context) : undefined);
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      return sendForm(reply.code(thrown.kind === "full" ? 409 : 400), "join", form, thrown.wordsIn);
    }
    setLearnerCookies(reply, context, token);
    setCookie(reply, context, "name", nameCookieFor(token, name));
    if (ticket) setCookie(reply, context, "joining", undefined);
    return reply.redirect(addressOf(from), 303);
  });

  app.post("/leave", async (request, reply) => {
    await leaveClass(room, learnerIdOn(room, deviceOf(request, context)));
    setLearnerCookies(reply, context, undefined);
    return reply.redirect(root, 303);
  });
}
