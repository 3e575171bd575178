import { titleOfTool } from "../../knowledge/tools.js";
import { brandingOf } from "../../project/branding.js";
import type { Guide } from "../../project/model.js";
import { titleOf } from "../../project/pages.js";
import type { Addresses } from "../../render/addresses.js";
import { type Body, found, SCRIPT } from "../../render/answers.js";
import { wordsAsset } from "../../render/assets.js";
import type { Content, Feature, PagePart } from "../../render/feature.js";
import { inScript } from "../../render/page-data.js";
import { stringsOfGroup } from "../../strings/index.js";
import type { GuideTools, ToolMention } from "../../tools/needs.js";
import type { Work } from "../../work.js";
import { escapeText } from "../../writers/html/escape.js";
import { homeworkOf } from "../way/homework.js";
import { conditionsOf } from "../way/pager.js";
import { stopOf, stopsOf } from "../way/stops.js";
import { readFirstTool, readTools } from "./guide-tools.js";
import { linksToCheckup } from "./links.js";
import type { CheckupData, CheckupLinks } from "./page-data.js";
import type { PlacedMention } from "./stated-tools.js";

function* toolsForBrowser(guide: Guide, addresses: Addresses): Work<GuideTools> {
  const { mentions, found: _found, ...tools } = yield* readTools(guide)();
  const plain = ({ page, anchor, link, ...own }: PlacedMention): ToolMention => {
    const { position: _, isAsked: _isAsked, recipe: _recipe, stated: _stated, ...mention } = own;
    const href =
      (page ? addresses.ofPage(page).slice(addresses.base.length) : (link?.href ?? "")) +
      (anchor ? `#${encodeURIComponent(anchor.toWellFormed())}` : "");
    return { ...mention, ...conditionsOf(mention), link: link && { ...link, href } };
  };
  const facts = Object.entries(tools.facts).map(([name, own]) => [
    name,
    { ...own, title: own.title ?? titleOfTool(name) },
  ]);
  return { ...tools, facts: Object.fromEntries(facts), mentions: mentions.map(plain) };
}

/** For advice on a tool that was not found. It is a script, as a page that was opened from a disk cannot fetch. */
function* toolsScript(guide: Guide, addresses: Addresses): Work<Body> {
  const { mentions, facts, usesGitBash } = yield* toolsForBrowser(guide, addresses);
  const programs = Object.fromEntries(Object.entries(facts).map(([name, own]) => [name, { programs: own.programs }]));
  const installs = mentions.filter(({ by }) => by !== "question").map((mention) => ({ ...mention, probes: undefined }));
  return found(SCRIPT, `window.steplistTools = ${inScript({ mentions: installs, facts: programs, usesGitBash })};\n`);
}

function homeworkFor(guide: Guide): CheckupData["homework"] {
  const homework = homeworkOf(guide);
  const last = homework && stopOf(homework.page);
  if (!last) return undefined;
  const later = stopsOf(guide).flatMap(({ at, page }) => (at > last.at ? page.path : []));
  return { date: homework.date, title: titleOf(last.page), later };
}

/** Its script makes the command, as that depends on the reader's machine and picks. */
function* checkupPage(guide: Guide, addresses: Addresses): Work<Content> {
  const { strings } = guide;
  const title = strings.checkup_title;
  const tools = yield* toolsForBrowser(guide, addresses);
  if (!(yield* readFirstTool(guide)())) return { guide, title, html: `<p>${escapeText(strings.checkup_nothing)}</p>` };
  const checkup: CheckupData = {
    tools,
    needs: guide.settings.values.needs ?? {},
    strings: stringsOfGroup("checkup", strings),
    homework: homeworkFor(guide),
    contact: brandingOf(guide.project, guide).event?.contact,
  };
  const html = `<p>${escapeText(strings.checkup_intro)}</p>\n<noscript><p>${escapeText(strings.checkup_script)}</p></noscript>`;
  const part: PagePart = { styles: ["checkup.css"], data: { checkup } satisfies Partial<CheckupLinks> };
  return { guide, title, html, part, scripts: [wordsAsset("verdicts", guide.language), "quoting.js", "checkup.js"] };
}

export const checkup: Feature = {
  routes: { checkup: checkupPage, tools: toolsScript },
  partOf: linksToCheckup,
  *aboutGuide(guide) {
    return { hasCheckup: yield* readFirstTool(guide)() };
  },
};
