import type { FastifyInstance } from "fastify";
import type { Feature } from "../render/feature.js";
import type { LiveOptions, LiveProject } from "./live-project.js";

/** A feature that a static build cannot have. */
export interface ServerFeature extends Feature, Pick<LiveOptions, "check"> {
  addRoutes(app: FastifyInstance, live: LiveProject, base: string): void;
}
