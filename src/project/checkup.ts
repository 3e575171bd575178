import { type Fingerprints, fingerprintsOf } from "../document/fingerprints.js";
import { isOption, plainText } from "../document/nodes.js";
import type { Audience } from "../document/systems.js";
import type { Step } from "../document/tree.js";
import type { Fork } from "../machine/conditions.js";
import { onceEach } from "../once.js";
import type { RunInstruction } from "../outline/instructions.js";
import { instructionsIn, runsAmong } from "../outline/instructions.js";
import { holdsStep } from "../outline/options.js";
import type { Standing } from "../outline/standing.js";
import { isOnTheWay } from "../outline/standing.js";
import { mayInstall } from "../tools/installs.js";
import type { Probe } from "../tools/probe.js";
import { shared, type Work } from "../work.js";
import { listedPagesOf, readContents } from "./contents/index.js";
import type { Guide, Page } from "./model.js";
import { documentOf, sharedOutlineOf } from "./page-reading.js";
import { probesOf } from "./probes.js";
import { wayOf } from "./way/index.js";
import { stopOf } from "./way/stops.js";

/** A step of a guide, or a page that has none there, and whom it is for. */
export interface StepPlace {
  page: Page;
  step?: Step;
  /** Set where ticking it would tick no other step. */
  prints?: Fingerprints;
  audiences: Audience[];
  ways: Fork[];
}

export interface GuideProbe extends Probe {
  source: StepPlace;
  /** The steps before it that seem to install its tool. Which is a reader's depends on their machine. */
  installs: StepPlace[];
  /** A reader is ready without it. */
  isOptional?: boolean;
  /** It may fail in a new terminal though all is well. */
  isDoubtful?: boolean;
}

const MOST_INSTALLS = 8;
/** What is installed after this may be missing from a new terminal. */
const ENTERS_ENVIRONMENT =
  /[/\\][Aa]ctivate\b|\b(conda|mamba|source) activate\b|\b(pipenv|poetry|nix) shell\b|\b(docker|podman) (run|exec) .*-\w*t|^ssh (?!-T)/m;

function isForLookup(page: Page): boolean {
  const stop = stopOf(page);
  return !!stop?.beside && !stop.isUnlisted;
}

const probedPages = onceEach((guide: Guide): Page[] =>
  listedPagesOf(guide).filter(
    (page) => sharedOutlineOf(page).probes === "asked" || (sharedOutlineOf(page).probes && !isForLookup(page)),
  ),
);

export function hasCheckup(guide: Guide): boolean {
  return probedPages(guide).length > 0;
}

function sourceOf(page: Page, { parts, audiences, picks }: Standing): StepPlace {
  const steps = parts.filter((part) => part.type === "step");
  const ways = picks.map(({ options, own }) => ({
    options: options.map(({ name, systems }) => ({ label: name.toLowerCase(), systems })),
    own: options.indexOf(own),
  }));
  const { audiences: ofPage = [], forks: pageWays = [] } = stopOf(page) ?? {};
  const upToStep = steps.slice(0, steps.findLastIndex((step) => !isOption(step)) + 1);
  const step = upToStep.at(-1);
  const prints = upToStep.reduce<Fingerprints>(([outer], one) => fingerprintsOf(one, outer), ["", ""]);
  return {
    page,
    step: step ?? steps.at(-1),
    prints: step && !holdsStep(step.children) ? prints : undefined,
    audiences: [...ofPage, ...audiences],
    ways: [...pageWays, ...ways],
  };
}

/** All that a guide's check-up may run, for any reader, in the guide's order. */
export const readCheckup = onceEach((guide: Guide) =>
  shared(function* (): Work<{ probes: GuideProbe[]; usesGitBash: boolean }> {
    yield* readContents(guide)();
    const probed = probedPages(guide);
    const main = wayOf(guide, { machine: {} }).map(({ page }) => page);
    const lastProbed = main.findLastIndex((page) => probed.includes(page));
    const probes: GuideProbe[] = [];
    const earlier: [Page, RunInstruction][] = [];
    let usesGitBash = false;
    for (const page of new Set([...main.slice(0, lastProbed + 1), ...probed])) {
      const { children } = documentOf(page);
      usesGitBash ||= /git ?bash/i.test(plainText(children));
      const isOffTheWay = lastProbed !== -1 && !main.includes(page);
      let isDoubtful = false;
      for (const run of runsAmong(instructionsIn(children))) {
        const { block: command, standing } = run;
        if (isForLookup(page) && !command.checkup) continue;
        if (isOnTheWay(standing) && /install|config|use|add|sh\b|iex/i.test(command.text)) earlier.push([page, run]);
        isDoubtful ||= ENTERS_ENVIRONMENT.test(command.text);
        for (const probe of probesOf(run)) {
          const source = sourceOf(page, standing);
          const installs = earlier.slice(-500).filter(([, { block }]) => mayInstall(block, probe));
          const mayBeLacking = !command.checkup && (isOffTheWay || standing.isOptional);
          probes.push({
            ...probe,
            source,
            installs: installs.slice(-MOST_INSTALLS).map(([from, one]) => sourceOf(from, one.standing)),
            isOptional: mayBeLacking || undefined,
            isDoubtful: (isDoubtful && !command.checkup) || undefined,
          });
        }
      }
      yield;
    }
    return { probes, usesGitBash };
  }),
);
