// The review's tree of pages, each with what `contents` would call it, its role and its machines.
import { fromFolder } from "../../document/paths.js";
import { audienceIn, statedNames } from "../../machine/names.js";
import { isGuess } from "../../outline/rules.js";
import { contentsOf } from "../../project/contents/index.js";
import type { Guide, Page } from "../../project/model.js";
import { titleOf } from "../../project/pages.js";
import { type Branch, branchesIn } from "../way/branches.js";
import { stopOf, type WayStop } from "../way/stops.js";
import type { SettingPlace } from "./protocol.js";
import { spotOfPage } from "./spots.js";

export interface PageChoice {
  title: string;
  /** A heading of the contents has none of what follows. */
  page?: Page;
  /** What names it in `contents`, also where pages stand under it. */
  path?: string;
  label?: string;
  role?: string;
  /** In site.yml's words. Empty for everyone. */
  machines?: string;
  reason?: string;
  place?: SettingPlace;
  /** Its role or its machines are our guess, which confirming states. */
  isGuessed?: boolean;
  children: PageChoice[];
}

/** Over a list, a name with a capital would be taken for a heading. */
function pathOf({ name, file, guide }: Page): string {
  return /\p{Lu}/u.test(name) ? fromFolder(guide.content, file) : name;
}

function choiceOf({ entry, first: page, systems, children }: Branch, above?: WayStop): PageChoice {
  const stop = stopOf(page);
  const inner = children.map((child) => choiceOf(child, entry ? stop : above));
  if (!entry) return { title: contentsOf(page.guide).entries.get(page)?.path.label ?? "", children: inner };
  const { now, reason, place } = spotOfPage(page);
  const isOwn = stop?.ruling !== above?.ruling && !stop?.isUnlisted;
  const isRival = isOwn && !systems && !stop?.offWay && stop?.forks.at(-1) !== above?.forks.at(-1);
  const machines = statedNames(systems);
  return {
    title: entry.label ?? titleOf(page),
    page,
    path: pathOf(page),
    label: entry.label,
    role: isRival ? "alternative" : stop?.isUnlisted ? "way" : now,
    machines: machines?.join(" ") ?? "",
    reason: isOwn ? reason : undefined,
    place,
    // Our words cannot name every machine, such as Arch Linux alone.
    isGuessed: isOwn && isGuess(stop?.ruling) && `${audienceIn(machines ?? [])}` === `${systems}`,
    children: inner,
  };
}

export function pageChoices(guide: Guide): { listed: PageChoice[]; unlisted: PageChoice[] } {
  const { main, others } = contentsOf(guide);
  const [listed = [], unlisted = []] = [main, others].map((paths) =>
    branchesIn(paths).map((branch) => choiceOf(branch)),
  );
  return { listed, unlisted };
}
