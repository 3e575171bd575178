import { originalGuides, translated, translationsOf } from "../project/guides.js";
import { ownName } from "../project/language-tags.js";
import type { Guide, Page, Project } from "../project/model.js";
import type { Addresses } from "./addresses.js";

const MOST_GUIDES_LISTED = 50;

export interface GuideLink {
  href: string;
  title: string;
  isCurrent?: boolean;
}

/** The guides that the header offers, each in this language if it has it. */
export function guideLinks(project: Project, language: string, addresses: Addresses, current?: Guide): GuideLink[] {
  return originalGuides(project)
    .slice(0, MOST_GUIDES_LISTED)
    .map((original) => translated(original, [language]))
    .map((guide) => ({
      href: addresses.ofGuide(guide),
      title: guide.title,
      isCurrent: current && translationsOf(guide).includes(current),
    }));
}

/** A language that a page can be switched to. */
export interface LanguageLink {
  tag: string;
  /** In its own words. */
  name: string;
  href: string;
  isCurrent: boolean;
  /** Whether the page there is in that language, and not the default one's standing in. */
  isTranslated: boolean;
}

/** Each leads to the same page, or else to that language's first. A guide in one language has none. */
export function languageLinks(guide: Guide, page: Page | undefined, addresses: Addresses): LanguageLink[] {
  const guides = translationsOf(guide);
  if (guides.length < 2) return [];
  return guides.map((other) => {
    const translation = page && other.pages.get(page.name);
    return {
      tag: other.language,
      name: ownName(other.language),
      href: translation ? addresses.ofPage(translation) : addresses.ofGuide(other),
      isCurrent: other === guide,
      isTranslated: translation !== undefined && !translation.standsFor,
    };
  });
}
