import type { Fingerprints } from "../../document/fingerprints.js";
import { LIKENESSES } from "../../document/likeness.js";
import { isOption } from "../../document/nodes.js";
import type { System } from "../../document/systems.js";
import { encodePath } from "../../document/urls.js";
import { titleOfTool } from "../../knowledge/tools.js";
import { machineOf } from "../../machine/machine.js";
import { onceEachKey } from "../../once.js";
import { pageReached } from "../../project/addresses/links.js";
import { endpointOf, routeAt } from "../../project/addresses/routes.js";
import { isTroubleshooting } from "../../project/discover/page-files.js";
import { guideAt, originalGuides, translationsOf } from "../../project/guides.js";
import type { Page, Project } from "../../project/model.js";
import { inEachLanguage, titleOf } from "../../project/pages.js";
import { originalSteps, type PageStep, stepsOf } from "../../project/translated-steps.js";
import { stepTitle } from "../../writers/labels.js";
import { toolsOf } from "../checkup/guide-tools.js";
import { endsWay } from "../way/leads.js";
import { stopOf, stopsOf } from "../way/stops.js";
import type { Stop, Whereabouts } from "./protocol.js";
import type { CheckupOutcome, StepRef } from "./records.js";

export interface PlacedStop extends Stop {
  /** The same for every way that its step has been named, and in every language. */
  ref: StepRef;
  /** Of its guide, its page and itself. */
  order: [number, number, number];
}

function indexOf(steps: PageStep[], wanted: Fingerprints): number {
  for (const keyOf of LIKENESSES) {
    const key = keyOf(wanted);
    const index = key ? steps.findIndex(({ prints }) => keyOf(prints) === key) : -1;
    if (index !== -1) return index;
  }
  return steps.findIndex(({ step }) => !isOption(step) && step.formerNames?.includes(wanted[0]));
}

export function pathIn(ref: StepRef): string {
  return ref.slice(0, ref.lastIndexOf("#"));
}

export function inGuideOrder({ order: a }: PlacedStop, { order: b }: PlacedStop): number {
  return a[0] - b[0] || a[1] - b[1] || a[2] - b[2];
}

/** Finds learners' steps in one state of the guides. */
export class GuideMap {
  readonly stopAt = onceEachKey((ref: StepRef) => this.place(ref));
  /** What people call it. */
  readonly titleOfTool = onceEachKey((name: string) => {
    const titles = originalGuides(this.project).map((guide) => toolsOf(guide).facts[name]?.title);
    return titles.find(Boolean) ?? titleOfTool(name) ?? name;
  });

  constructor(readonly project: Project) {}

  /** Only the guide's own names come out, so nothing that a browser made up is stored. */
  refOf({ page, step }: Whereabouts): StepRef | undefined {
    const route = routeAt(this.project, page);
    if (route.kind !== "checkup") return this.refsOn(page, [step])[0];
    return `${endpointOf(route.guide.original ?? route.guide, "checkup")}#`;
  }

  /** Several steps of one page, which is looked up once. None if there is no such page. */
  refsOn(path: string, steps: (Fingerprints | undefined)[]): StepRef[] {
    const page = this.pageAt(path);
    return page ? steps.map((step) => this.inOriginal(page, step ? indexOf(stepsOf(page), step) : -1)) : [];
  }

  /** Whether nothing follows this page for a reader on this system. */
  isLastPage(path: string, system: System | undefined): boolean {
    const page = this.pageAt(path);
    return page !== undefined && endsWay(page, { machine: system ? machineOf(system) : {} });
  }

  /** Whether it is a page to look up what went wrong. */
  hasFixes(path: string): boolean {
    const page = this.pageAt(path);
    return page !== undefined && (isTroubleshooting(page) || stopOf(page)?.offWay === "fix");
  }

  /** What the guide at `site` lets a browser's outcome say: only its own tools, and a verdict only if they are confirmed. */
  outcomeIn(site: string, { status, lacking, isHomework }: CheckupOutcome): CheckupOutcome {
    const guide = guideAt(this.project, site.slice(1))?.guide;
    const lists = (guide ? translationsOf(guide) : []).map(toolsOf);
    return {
      status: lists.some(({ isConfirmed }) => isConfirmed) ? status : "unsure",
      lacking: [...new Set(lacking)].filter((name) => lists.some(({ facts }) => Object.hasOwn(facts, name))),
      isHomework,
    };
  }

  pageAt(path: string): Page | undefined {
    return pageReached(this.project, { route: routeAt(this.project, path) });
  }

  /** A translation's step counts as the original's, where it has one there. */
  private inOriginal(page: Page, index: number): StepRef {
    const original = inEachLanguage(page)[0] ?? page;
    const own = stepsOf(page)[index];
    if (!own) return `${original.path}#`;
    const paired = originalSteps(page).get(own.step);
    return `${(paired ? original : page).path}#${(paired ?? own).prints.join(".")}`;
  }

  /** A step that has gone counts as its page, and a page that has gone keeps its path for a title. */
  private place(ref: StepRef): PlacedStop {
    const path = pathIn(ref);
    const [name = "", body = ""] = ref.slice(path.length + 1).split(".");
    const page = this.pageAt(path);
    if (!page) return this.placeOffPages(ref, path);
    const steps = stepsOf(page);
    const index = indexOf(steps, [name, body]);
    const { step, prints = [] } = steps[index] ?? {};
    return {
      ref: `${page.path}#${prints.join(".")}`,
      page: titleOf(page),
      step: step ? stepTitle(step, page.guide) : "",
      href: encodePath(page.path) + (step?.anchor ? `#${encodeURIComponent(step.anchor.toWellFormed())}` : ""),
      order: [
        originalGuides(this.project).indexOf(page.guide.original ?? page.guide),
        stopOf(page)?.at ?? stopsOf(page.guide).length,
        step ? index : steps.length,
      ],
    };
  }

  private placeOffPages(ref: StepRef, path: string): PlacedStop {
    const guides = originalGuides(this.project);
    const route = routeAt(this.project, path);
    const href = encodePath(path);
    if (route.kind !== "checkup") return { ref, page: path, step: "", href, order: [guides.length, 0, 0] };
    const { checkup, checkup_title } = route.guide.strings;
    const order: PlacedStop["order"] = [guides.indexOf(route.guide), -1, 0];
    return { ref, page: checkup, step: checkup_title, href, isCheckup: true, order };
  }
}
