import { homeRoute, pageRoute } from "../project/addresses/routes.js";
import { translated } from "../project/guides.js";
import type { Route } from "../project/model.js";
/** What a request says about the guide and the language that it wants. */
export interface RequestPreferences {
  hostName?: string;
  /** From `?locale=`. */
  locale?: string;
  /** The language that the reader chose before, and then their browser's, best first. */
  languages?: string[];
}

/** The languages that are asked for in so many words. A host's name counts only where the address names none. */
export function statedLanguages({ hostName = "", locale }: RequestPreferences, namesLanguage: boolean): string[] {
  const [label = "", ...domain] = hostName.split(".");
  return [locale, namesLanguage || domain.length === 0 ? undefined : label].filter((one) => one !== undefined);
}

/** For an address that names no language: all that the reader has asked for or would like, best first. */
export function preferredLanguages(preferences: RequestPreferences): string[] {
  return [...statedLanguages(preferences, false), ...(preferences.languages ?? [])];
}

/** The same route in the first of these languages that its guide has. */
export function inLanguage(route: Route, languages: readonly string[]): Route {
  if (route.kind !== "page" && route.kind !== "listing") return route;
  const guide = translated(route.guide, languages);
  if (guide === route.guide) return route;
  const page = route.kind === "page" ? guide.pages.get(route.page.name) : undefined;
  return page ? pageRoute(page) : homeRoute(guide);
}
