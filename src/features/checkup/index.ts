import type { Guide } from "../../project/model.js";
import type { Addresses } from "../../render/addresses.js";
import type { Content } from "../../render/layout.js";
import { inScript } from "../../render/page-data.js";
import { stringsOfGroup } from "../../strings/index.js";
import type { GuideTools, ToolMention } from "../../tools/needs.js";
import type { Work } from "../../work.js";
import { escapeText } from "../../writers/html/escape.js";
import { conditionsOf } from "../way/pager.js";
import { hasCheckup, type PlacedMention, readTools } from "./guide-tools.js";

function* toolsForBrowser(guide: Guide, addresses: Addresses): Work<GuideTools> {
  const { mentions, ...tools } = yield* readTools(guide)();
  const plain = ({ page, anchor, position: _, link, ...mention }: PlacedMention): ToolMention => {
    const href =
      (page ? addresses.ofPage(page).slice(addresses.base.length) : "") +
      (anchor ? `#${encodeURIComponent(anchor.toWellFormed())}` : "");
    return { ...mention, ...conditionsOf(mention), link: link && { ...link, href } };
  };
  return { ...tools, mentions: mentions.map(plain) };
}

/** For advice on a tool that was not found. It is a script, as a page that was opened from a disk cannot fetch. */
export function* toolsScript(guide: Guide, addresses: Addresses): Work<string> {
  const { mentions, facts, usesGitBash } = yield* toolsForBrowser(guide, addresses);
  const programs = Object.fromEntries(Object.entries(facts).map(([name, own]) => [name, { programs: own.programs }]));
  const installs = mentions.filter(({ by }) => by !== "question").map((mention) => ({ ...mention, probes: undefined }));
  return `window.steplistTools = ${inScript({ mentions: installs, facts: programs, usesGitBash })};\n`;
}

/** Its script makes the command, as that depends on the reader's machine and picks. */
export function* checkupPage(guide: Guide, addresses: Addresses): Work<Content> {
  const { strings } = guide;
  const title = strings.checkup_title;
  const tools = yield* toolsForBrowser(guide, addresses);
  if (!hasCheckup(guide)) return { guide, title, html: `<p>${escapeText(strings.checkup_nothing)}</p>` };
  const checkup = { tools, needs: guide.settings.values.needs ?? {}, strings: stringsOfGroup("checkup", strings) };
  const html = `<p>${escapeText(strings.checkup_intro)}</p>\n<noscript><p>${escapeText(strings.checkup_script)}</p></noscript>`;
  return { guide, title, html, checkup };
}
