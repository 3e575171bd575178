import type { FastifyRequest } from "fastify";
import type { RequestPreferences } from "../render/preferences.js";

/** Each choice in an Accept-Encoding or Accept-Language header, in lower case, with its weight. */
export function weightsIn(header: string): Map<string, number> {
  const choices = header.toLowerCase().split(",", 50);
  return new Map(
    choices.map((choice) => {
      const [name = "", weight = "1"] = choice.split(/; ?q=/);
      return [name.trim(), Number(weight)];
    }),
  );
}

export function preferencesOf({ hostname, headers }: FastifyRequest, query: string): RequestPreferences {
  const accepted = [...weightsIn(headers["accept-language"] ?? "")]
    .filter(([, weight]) => weight > 0)
    .sort((a, b) => b[1] - a[1]);
  // The page's script sets this when a reader uses the language switch.
  const chosen = /(?:^|; )steplist_language=([\w-]+)/.exec(headers.cookie ?? "")?.slice(1) ?? [];
  return {
    hostName: hostname,
    locale: new URLSearchParams(query).get("locale") ?? undefined,
    languages: [...chosen, ...accepted.map(([tag]) => tag)],
  };
}
