import type { FastifyReply } from "fastify";
import { digestOf } from "../../../files/stored-file.js";
import { JSON_TYPE } from "../../../render/answers.js";
import { isFresh, Representation } from "../../../server/representation.js";
import { boardOf } from "../board.js";
import type { Classroom } from "../classroom.js";
import type { Board } from "../protocol.js";

/** For a poll, which brings the ETag of what it already has. */
export function sendState(reply: FastifyReply, state: object): FastifyReply {
  const json = JSON.stringify(state);
  const etag = `"${digestOf(json)}"`;
  const { method, headers } = reply.request;
  reply.header("etag", etag);
  if (method !== "POST" && isFresh(headers["if-none-match"], etag)) return reply.code(304).send();
  return reply.type(JSON_TYPE).send(json);
}

/** Making the board may take one part in this many of the time. */
const BOARD_SHARE = 25;
/** Waits pass, and claims lapse, with no change to any record. */
const OLDEST_BOARD_MS = 1000;

/** All helpers share one board, which in a large room is made less often than it is asked for. */
export class BoardCache {
  private made: { board: Board; found: Representation; changes: number; at: number; cost: number } | undefined;

  constructor(private readonly room: Classroom) {}

  get(): { board: Board; found: Representation } {
    const { made, room } = this;
    const started = Date.now();
    const age = Math.abs(started - (made?.at ?? 0));
    const lasts =
      made?.changes === room.records.changes
        ? OLDEST_BOARD_MS
        : Math.min(OLDEST_BOARD_MS, (made?.cost ?? 0) * BOARD_SHARE);
    if (made && age < lasts) return made;
    const board = boardOf(room);
    const found = new Representation({ status: 200, type: JSON_TYPE, body: JSON.stringify(board) }, {}, "quick");
    this.made = { board, found, changes: room.records.changes, at: started, cost: Date.now() - started };
    return this.made;
  }

  forget(): void {
    this.made = undefined;
  }
}
