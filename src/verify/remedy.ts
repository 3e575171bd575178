import { Document, visit } from "yaml";
import { MOST_TIMEOUT_SECONDS } from "../document/limits.js";
import { screenLines } from "../verdict/terminal-text.js";
import type { Ending } from "./judge.js";
import { openLineOf } from "./shells/listener.js";
import type { Task } from "./task.js";

/** What a watcher says once it is ready, or a server that names no address. */
const IS_READY =
  /\b(?:listening|serving|running|ready|started|starting \w* ?server|watching|local:)(?: (?:on|at|in|for)\b)?/i;

function optionsFor({ status, seconds }: Ending, output: string, openLine: string): object {
  const ready = IS_READY.exec(screenLines(output).join("\n"))?.[0];
  if (status === "timeout" && ready) return { until: ready };
  if ((status === "asks" || status === "timeout") && openLine) return { answers: { [openLine]: "YOUR ANSWER" } };
  if (status === 0) return { compare: false };
  if (status !== "timeout") return { manual: true };
  return { timeout: Math.min(MOST_TIMEOUT_SECONDS, Math.max(60, Math.ceil(seconds * 3))) };
}

/** The lines of site.yml that would get past a failure, with no edit to the page. `output` holds no secret. */
export function remedyFor({ page, key }: Task, ending: Ending, output: string): string | undefined {
  if (key === undefined) return undefined;
  const options = optionsFor(ending, output, openLineOf(output));
  const lines = new Document({ outline: { [page.name]: { [key]: options } } });
  visit(lines, {
    Map(_, map, above) {
      map.flow = above.length > 6;
    },
  });
  return lines.toString({ lineWidth: 0 }).trimEnd();
}
