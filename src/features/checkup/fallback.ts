import { plainly, WORDS } from "../../knowledge/words.js";
import { onceEach } from "../../once.js";
import type { Guide, Page } from "../../project/model.js";
import { pageOverridden } from "../../project/page-reading.js";
import { titleOf } from "../../project/pages.js";
import { stopsOf } from "../way/stops.js";

/** Where a laptop that cannot follow a guide is led: where site.yml says, or else to a fallback that needs least of it. */
export const fallbackOf = onceEach((guide: Guide): Page | string | undefined => {
  const { fallback } = guide.settings.values;
  if (fallback) return /^https?:/.test(fallback) ? fallback : pageOverridden(guide, fallback);
  const pages = stopsOf(guide).flatMap(({ page, offWay }) => (offWay === "fallback" ? page : []));
  const elsewhere = pages.filter((page) => WORDS.remote().test(plainly(titleOf(page))));
  return elsewhere.find((page) => !/virtual|\bvm\b|vagrant/i.test(titleOf(page))) ?? elsewhere[0] ?? pages[0];
});
