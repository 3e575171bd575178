import type { FastifyInstance, FastifyRequest } from "fastify";
import { diagnosticOf } from "../../../document/diagnostics.js";
import { decode } from "../../../files/decode.js";
import { CLASS_LIMITS } from "../limits.js";
import { readPeople } from "../people-list.js";
import type { ListOutcome, RosterRow } from "../protocol.js";
import { Refusal } from "../refusal.js";
import { addPeople, replaceLink, rosterAsCsv, rosterOf } from "../roster.js";
import { type ClassContext, fieldOf, joinOrigin } from "./context.js";
import { requireKey } from "./keys.js";
import { sendCsv, sendPage, settingOf } from "./pages.js";
import { sendState } from "./polling.js";

function textOf(body: unknown): string {
  try {
    return decode("list", Buffer.isBuffer(body) ? body : Buffer.from(fieldOf(body, "list") ?? "")).text;
  } catch (thrown) {
    // This throws on whatever is not a fault of the file.
    diagnosticOf(thrown);
    throw new Refusal("invalid", (strings) => strings.roster_not_text);
  }
}

/** The list of people. No other route gives an address out. */
export async function rosterRoutes(app: FastifyInstance, context: ClassContext): Promise<void> {
  const { room, root } = context;
  requireKey(app, context, ["helper"]);
  app.addContentTypeParser("application/octet-stream", { parseAs: "buffer" }, (_, body, done) => done(null, body));
  const rowsFor = (request: FastifyRequest): RosterRow[] => rosterOf(room, `${joinOrigin(request)}${root}/start?link=`);

  app.get("/roster", (request, reply) => sendPage(reply, "roster", settingOf(request, context)));
  app.get("/people", (request, reply) => sendState(reply, { rows: rowsFor(request) }));
  app.get("/roster.csv", (request, reply) => sendCsv(reply, "roster.csv", rosterAsCsv(rowsFor(request))));
  app.post("/roster", { bodyLimit: CLASS_LIMITS.listBytes }, async ({ body }): Promise<ListOutcome> => {
    const { people, unread } = readPeople(textOf(body));
    return { read: people.length, added: await addPeople(room, people), unread };
  });
  app.post("/replace", async (request, reply) => {
    await replaceLink(room, fieldOf(request.body, "learner") ?? "");
    return sendState(reply, { rows: rowsFor(request) });
  });
}
