// What a helper and one learner write to each other. It outlasts the request, as an answer may be read days later.
import type { Classroom } from "./classroom.js";
import { CLASS_LIMITS } from "./limits.js";
import type { Message } from "./records.js";
import { Refusal, typedWords } from "./refusal.js";
import type { Transaction } from "./store-cache.js";

export function addMessages(room: Classroom, { get, set }: Transaction, id: string, more: Message[]): void {
  const messages = [...(get("thread", id)?.messages ?? []), ...more].slice(-CLASS_LIMITS.messages);
  set("thread", id, { messages, expiresAt: room.event.expiresAt });
}

export function answer(room: Classroom, id: string, helper: string, given: unknown): Promise<void> {
  const text = typedWords(given, "answer", CLASS_LIMITS.answer);
  if (!text) throw new Refusal("invalid", (strings) => strings.board_answer_blank);
  return room.records.update((transaction) => {
    const { get, set } = transaction;
    if (!get("learner", id)) throw new Refusal("taken", (strings) => strings.board_left);
    const request = get("request", id);
    const last = get("thread", id)?.messages.at(-1);
    if (request) set("request", id, { ...request, isAnswered: true });
    // A button may be pressed twice, or its answer lost.
    if (last?.helper === helper && last.text === text) return;
    const question = request?.note && !last ? [{ text: request.note, at: request.askedAt }] : [];
    addMessages(room, transaction, id, [...question, { helper, text, at: Date.now() }]);
  });
}
