import { z } from "zod";
import { oneLine } from "../../document/nodes.js";
import { SYSTEMS } from "../../document/systems.js";
import { STATUSES } from "../../verdict/verdict.js";
import { CLASS_LIMITS } from "./limits.js";
import type { LearnerEvent } from "./protocol.js";
import { RATINGS } from "./records.js";
import { malformed, typedWords } from "./refusal.js";

const prints = z.tuple([z.string().max(16), z.string().max(16)]);
const stamp = { id: z.int().positive(), ago: z.number().nonnegative() };
const where = { ...stamp, page: z.string().max(2000), step: prints.optional() };

const EVENTS: z.ZodType<LearnerEvent[]> = z
  .array(
    z.discriminatedUnion("kind", [
      z.object({
        ...where,
        kind: z.literal("at"),
        system: z.enum(SYSTEMS).optional(),
        done: z.array(prints).max(1000),
      }),
      z.object({ ...where, kind: z.literal("check"), check: z.int(), hasPassed: z.boolean() }),
      z.object({
        ...where,
        kind: z.literal("ask"),
        note: z.string(),
        output: z.string(),
        seat: z.string().optional(),
        isReply: z.boolean().optional(),
      }),
      z.object({ ...stamp, kind: z.literal("feedback"), rating: z.enum(RATINGS), line: z.string() }),
      z.object({
        ...stamp,
        kind: z.literal("checkup"),
        site: z.string().max(2000),
        status: z.enum(STATUSES),
        lacking: z.array(z.string().max(2000)).max(200),
        isHomework: z.boolean().optional(),
      }),
      z.object({ ...stamp, kind: z.enum(["here", "cancel", "leave"]) }),
    ]),
  )
  .max(CLASS_LIMITS.eventsAtOnce);

export function parseEvents(body: unknown): LearnerEvent[] {
  const { data, error } = EVENTS.safeParse(body);
  if (!data) throw malformed(`This is not a list of events: ${error.issues[0]?.message}.`);
  return data.map((event) => {
    if (event.kind === "feedback")
      return { ...event, line: oneLine(typedWords(event.line, "line", CLASS_LIMITS.line)) };
    if (event.kind !== "ask") return event;
    const seat = oneLine(typedWords(event.seat ?? "", "seat", CLASS_LIMITS.seat));
    const note = typedWords(event.note, "note", CLASS_LIMITS.note);
    return { ...event, note, seat, output: typedWords(event.output, "output", CLASS_LIMITS.output) };
  });
}
