// Advice that knows the guide: which step installs a tool, and where to go if nothing helps.

import { type NeededTool, toolsNeeded, usualShell } from "../../features/checkup/plan.js";
import type { ReaderProfile } from "../../machine/conditions.js";
import type { GuideTools, StepLink } from "../../tools/needs.js";
import { loader, make } from "../dom.js";
import { page, say, strings } from "../reader/page.js";
import { asRecord } from "../reader/progress-record.js";
import { recall } from "../reader/storage.js";

declare global {
  interface Window {
    steplistTools?: GuideTools;
  }
}

export const loadTools = loader(page.tools);

export function stepLink({ page: path, href, title }: StepLink): HTMLElement {
  return make("a", { href: path ? page.base + href : href }, title);
}

function isTicked({ page: path, prints }: StepLink): boolean {
  const { steps = [], done = 0, total = 1 } = asRecord(recall(`progress:${page.base}${path}`)) ?? {};
  const alike = steps.filter(([name]) => name === prints?.[0]);
  const step = alike.find(([, body]) => body === prints?.[1]) ?? alike[0];
  return step ? step[2] === 1 : done >= total;
}

export function stepAdvice(name: string, link: StepLink, { mentions }: NeededTool): string {
  if (!isTicked(link)) return say("why_not_found_unticked", { name });
  // To open a new terminal would be to leave the environment.
  const isInEnvironment = mentions.some((mention) => mention.isInEnvironment);
  return say(isInEnvironment ? "why_not_found_environment" : "why_not_found_ticked", { name });
}

/** The tool on this reader's way that a program belongs to. */
export function toolOnWay(program: string, reader: ReaderProfile): NeededTool | undefined {
  const tools = window.steplistTools;
  const needed = tools ? toolsNeeded(tools, reader, usualShell(reader.machine, tools)) : [];
  return needed.find(({ name, programs = [] }) => [name, ...programs].includes(program.replace(/\.exe$/, "")));
}

export function fallbackOffer(): HTMLElement | undefined {
  const { href, title = "" } = page.fallback ?? {};
  return href && href !== location.pathname
    ? make("p", { class: "sl-fallback" }, `${strings.fallback_offer} `, make("a", { href }, title))
    : undefined;
}
