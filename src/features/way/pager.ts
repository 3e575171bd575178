import type { Conditions } from "../../machine/conditions.js";
import { firstOwn, firstSettled, readerAt } from "../../machine/conditions.js";
import { audienceName } from "../../machine/names.js";
import type { Page } from "../../project/model.js";
import { systemsOf } from "../../project/page-machines.js";
import { titleOf } from "../../project/pages.js";
import type { Addresses } from "../../render/addresses.js";
import { type Lead, leadsBackFrom, leadsOnFrom, passedFrom } from "./leads.js";
import type { PagerLink, WayData } from "./page-data.js";
import { stopOf } from "./stops.js";

/** Previous and Next for a reader of whom nothing is known, and what the reader's script needs to do better. */
export interface Pager {
  previous?: PagerLink;
  /** Where there are several, the reader is asked. */
  next: PagerLink[];
  /** The pages that Next may pass on a guess. Those that it does not pass for this reader are hidden. */
  passed: (PagerLink & { isHidden: boolean })[];
  way?: WayData["way"];
}

/** Without what is empty, as pages and the search index carry many of these. */
export function conditionsOf({ audiences, forks }: Conditions = {}): Conditions {
  return { audiences: audiences?.[0] && audiences, forks: forks?.[0] && forks };
}

export function pagerOf(page: Page, addresses: Addresses): Pager {
  const linkTo = (lead: Lead): PagerLink => {
    const systems = systemsOf(lead.page);
    const names = { title: titleOf(lead.page), whose: systems && audienceName(systems) };
    return { href: addresses.ofPage(lead.page), ...names, ...conditionsOf(lead) };
  };
  const stop = stopOf(page);
  const leads = leadsOnFrom(page);
  const passed = passedFrom(page, leads);
  const passes = ({ at = 0 }: Lead): number => passed.filter((one) => one.at < at).length;
  const way = {
    here: conditionsOf(stop),
    next: leads.map((lead) => ({ ...linkTo(lead), passes: passes(lead) })),
    previous: leadsBackFrom(page).map(linkTo),
  };
  const isConditional = ({ audiences, forks }: Conditions): boolean => !!(audiences ?? forks);
  const reader = readerAt(way.here, { machine: {} });
  const next = firstOwn(way.next, reader);
  return {
    previous: firstSettled(way.previous, reader),
    next,
    passed: passed.map((one, at) => ({ ...linkTo(one), isHidden: at >= (next[0]?.passes ?? passed.length) })),
    way: [way.here, ...way.next, ...way.previous].some(isConditional) ? way : undefined,
  };
}
