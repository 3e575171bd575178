// Previous and Next along a reader's own way, and the header's questions about their machine.
import { audienceName } from "../../machine/names.js";
import { readKinds, systemsOf } from "../../project/page-machines.js";
import type { Feature } from "../../render/feature.js";
import { renderView } from "../../render/views.js";
import { escapeText, startTag } from "../../writers/html/escape.js";
import { endsOf } from "./ends.js";
import { machineChoices } from "./machine-choices.js";
import type { WayData } from "./page-data.js";
import { pagerOf } from "./pager.js";
import { printPage } from "./print.js";
import { stopOf } from "./stops.js";
import { pagesWithSteps } from "./work.js";

export const way: Feature = {
  routes: { print: printPage },
  partOf(showing) {
    const { page, nodes, addresses } = showing;
    if (!page) return endsOf(showing);
    const pager = pagerOf(page, addresses);
    const audience = nodes && systemsOf(page);
    const data: WayData = { systems: audience && { audience, name: audienceName(audience) }, way: pager.way };
    const links = renderView("pager", { ...pager, strings: page.guide.strings });
    // The reader's script may have links where the server has none.
    const print = startTag("a", { href: addresses.ofEndpoint(page.guide, "print") });
    const more = `${print}${escapeText(page.guide.strings.print_guide)}</a>\n`;
    return { ...endsOf(showing), pager: links || (pager.way && "\n"), more, data };
  },
  *aboutGuide(guide) {
    yield* readKinds(guide)();
    return { machines: machineChoices(guide), work: yield* pagesWithSteps(guide) };
  },
  inContents(page) {
    const { audiences = [], offWay, isUnlisted } = stopOf(page) ?? {};
    return { systems: audiences.at(-1), class: offWay && !isUnlisted ? "sl-beside" : undefined };
  },
};
