import { readCheckup, type StepPlace } from "../project/checkup.js";
import type { Guide } from "../project/model.js";
import { titleOf } from "../project/pages.js";
import { CHECKUP_STRINGS } from "../strings/en.js";
import { stringsLike } from "../strings/index.js";
import type { Work } from "../work.js";
import { escapeText } from "../writers/html/escape.js";
import { stepHeading } from "../writers/labels.js";
import type { Addresses } from "./addresses.js";
import type { StepLink } from "./checkup-data.js";
import type { Content } from "./layout.js";

/** Its script makes the command, as that depends on the reader's machine and picks. */
export function* checkupPage(guide: Guide, addresses: Addresses): Work<Content> {
  const { strings } = guide;
  const title = strings.checkup_title;
  const { probes, usesGitBash } = yield* readCheckup(guide)();
  if (probes.length === 0) return { guide, title, html: `<p>${escapeText(strings.checkup_nothing)}</p>` };
  const linkTo = ({ page, step, ...own }: StepPlace): StepLink => ({
    ...own,
    page: page.path,
    href: addresses.ofPage(page) + (step?.anchor ? `#${encodeURIComponent(step.anchor.toWellFormed())}` : ""),
    title: [...new Set([titleOf(page), step && stepHeading(step, guide)[1]])].filter(Boolean).join(" › "),
  });
  const checkup = {
    probes: probes.map((probe) => ({ ...probe, source: linkTo(probe.source), installs: probe.installs.map(linkTo) })),
    usesGitBash,
    strings: stringsLike(CHECKUP_STRINGS, strings),
  };
  const html = `<p>${escapeText(strings.checkup_intro)}</p>\n<noscript><p>${escapeText(strings.checkup_script)}</p></noscript>`;
  return { guide, title, html, checkup };
}
