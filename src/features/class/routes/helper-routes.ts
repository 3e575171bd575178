import type { FastifyInstance } from "fastify";
import { sendRepresentation } from "../../../server/replies.js";
import { CLASS_LIMITS } from "../limits.js";
import { everyoneIn } from "../members.js";
import { LEARNER_ACTIONS } from "../membership.js";
import { actOnRequest, REQUEST_ACTIONS } from "../queue.js";
import { RATINGS, type ReaderSystem } from "../records.js";
import { typedName, typedWords } from "../refusal.js";
import { reportsAsCsv } from "../report.js";
import { answer } from "../threads.js";
import { duration, systemName } from "../words.js";
import { type ClassContext, fieldOf } from "./context.js";
import { cookieOf, setCookie } from "./cookies.js";
import { requireKey } from "./keys.js";
import { sendCsv, sendPage, settingOf } from "./pages.js";
import { type BoardCache, sendState } from "./polling.js";

const LONGEST_ID = 40;

function idIn(body: unknown, field: "learner" | "helper"): string {
  return typedWords(fieldOf(body, field), `${field}'s id`, LONGEST_ID);
}

/** The board and the report. */
export async function helperRoutes(
  app: FastifyInstance,
  context: ClassContext & { boards: BoardCache; onEnd(): Promise<void> },
): Promise<void> {
  const { room, boards, onEnd } = context;
  requireKey(app, context, ["helper"]);

  app.get("/helpers", (request, reply) => {
    // A helper who keeps coming keeps their cookie.
    setCookie(reply, context, "helper", cookieOf(request, context, "helper"));
    return sendPage(reply, "board", settingOf(request, context), { screenKey: room.screenKey });
  });
  app.get("/board", (request, reply) => sendRepresentation(request, reply, boards.get().found));
  app.get("/everyone", ({ query }, reply) => sendState(reply, everyoneIn(room, fieldOf(query, "find") ?? "")));

  const addChange = (name: string, change: (body: unknown) => Promise<void>): void => {
    app.post(`/${name}`, async (request, reply) => {
      await change(request.body);
      boards.forget();
      sendRepresentation(request, reply, boards.get().found);
      return reply;
    });
  };
  for (const action of REQUEST_ACTIONS) {
    addChange(action, (body) => {
      const helper = { id: idIn(body, "helper"), name: typedName(fieldOf(body, "name")) };
      const askedAt = Number(fieldOf(body, "askedAt")) || undefined;
      const fix = typedWords(fieldOf(body, "fix") ?? "", "fix", CLASS_LIMITS.line);
      return actOnRequest(room, action, { id: idIn(body, "learner"), askedAt, fix }, helper);
    });
  }
  for (const [name, act] of Object.entries(LEARNER_ACTIONS))
    addChange(name, (body) => act(room, idIn(body, "learner"), fieldOf(body, "to")));
  addChange("answer", (body) =>
    answer(room, idIn(body, "learner"), typedName(fieldOf(body, "name")), fieldOf(body, "text")),
  );
  addChange("announce", (body) => room.announce(fieldOf(body, "text")));
  addChange("end", () => room.end().then(onEnd));

  app.get("/report", (request, reply) => {
    const setting = settingOf(request, context);
    return sendPage(reply, "report", setting, {
      reports: room.reports(),
      ratings: RATINGS,
      duration: (seconds: number) => duration(seconds, setting.language),
      systemName: (system: ReaderSystem) => systemName(system, setting.strings),
    });
  });
  app.get("/report.csv", (_, reply) => sendCsv(reply, "class-report.csv", reportsAsCsv(room.reports())));
}
