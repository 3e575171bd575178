// Previous and Next along a reader's own way, and the header's questions about their machine.
import { audienceName } from "../../machine/names.js";
import { readKinds, systemsOf } from "../../project/page-machines.js";
import type { Feature } from "../../render/feature.js";
import { renderView } from "../../render/views.js";
import { machineChoices } from "./machine-choices.js";
import type { WayData } from "./page-data.js";
import { pagerOf } from "./pager.js";
import { stopOf } from "./stops.js";

export const way: Feature = {
  partOf({ page, nodes, addresses }) {
    if (!page) return {};
    const pager = pagerOf(page, addresses);
    const audience = nodes && systemsOf(page);
    const data: WayData = { systems: audience && { audience, name: audienceName(audience) }, way: pager.way };
    const links = renderView("pager", { ...pager, strings: page.guide.strings });
    // The reader's script may have links where the server has none.
    return { pager: links || (pager.way && "\n"), data };
  },
  *aboutGuide(guide) {
    yield* readKinds(guide)();
    return { machines: machineChoices(guide) };
  },
  inContents(page) {
    const { audiences = [], offWay, isUnlisted } = stopOf(page) ?? {};
    return { systems: audiences.at(-1), class: offWay && !isUnlisted ? "sl-beside" : undefined };
  },
};
