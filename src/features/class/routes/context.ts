import type { FastifyRequest } from "fastify";
import type { LiveProject } from "../../../server/live-project.js";
import type { Log } from "../../../server/log.js";
import { isLoopback, originsOf } from "../../../server/room-address.js";
import type { Classroom } from "../classroom.js";

/** What all of a class's routes share. */
export interface ClassContext {
  room: Classroom;
  live: LiveProject;
  /** `/_class`, with the base. */
  root: string;
  /** From --class-name. */
  className?: string;
  /** Ends its cookies' names, as a browser shares cookies between ports. */
  suffix: string;
  outages: Outages;
  /** Counts a wrong code or key, and gives the status to refuse it with. */
  refuseGuess(request: FastifyRequest): Promise<403 | 429>;
}

export function causeOf(thrown: unknown): string {
  return (thrown instanceof Error ? thrown.message || thrown.name : String(thrown)).replace(/\.$/, "");
}

/** Says once that the store has failed, and once that it is back. */
export class Outages {
  private isDown = false;

  constructor(private readonly log: Log) {}

  noteFailure(thrown: unknown): void {
    if (!this.isDown) this.log("error", `The class is not answering: ${causeOf(thrown)}. The guide is still served.`);
    this.isDown = true;
  }

  noteAnswer(): void {
    if (this.isDown) this.log("info", "The class is answering again.");
    this.isDown = false;
  }
}

/** A query's or a form's value, if it is text. */
export function fieldOf(values: unknown, name: string): string | undefined {
  const value = (values as Record<string, unknown> | null | undefined)?.[name];
  return typeof value === "string" ? value : undefined;
}

/** Where the room can reach us. The organiser's own laptop may know us only as localhost. */
export function joinOrigin({ query, protocol, host, server }: FastifyRequest): string {
  const given = [fieldOf(query, "origin"), `${protocol}://${host}`].find(
    (one) => one && one.length < 300 && URL.canParse(one),
  );
  const { origin, hostname } = new URL(given ?? "http://localhost");
  return isLoopback(hostname) && server.server.listening ? originsOf(server.server)[0] : origin;
}
