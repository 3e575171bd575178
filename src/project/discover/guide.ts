import { fromFolder, isInFolder, nameOf } from "../../document/paths.js";
import { titleMaker } from "../../document/titles.js";
import type { GuideFacts } from "../../readers/context.js";
import { stringsFor } from "../../strings/index.js";
import type { Work } from "../../work.js";
import { DEFAULT_WORDING } from "../../writers/context.js";
import { findGenerator, type GuideGenerator } from "../generators/index.js";
import type { Guide, GuideFolder, Project } from "../model.js";
import { type Loaded, loadGuideSettings } from "../settings/index.js";
import type { GuideSettings } from "../settings/keys.js";
import { type LanguagePart, languagesOf } from "./languages.js";
import { pageFilesAmong } from "./page-files.js";
import { placePages } from "./placing.js";
import { rolesIn } from "./roles.js";

/** A translation has its original's settings, but for its interface strings, and then those of its own folder. */
function settingsOf({ project, root, settings }: GuideFolder, folder: string, original?: Guide): Loaded<GuideSettings> {
  const own = folder === root ? undefined : loadGuideSettings(project.store, folder, settings.values.variables);
  const { strings: _, ...inherited } = original?.settings.values ?? {};
  return {
    values: { ...inherited, ...(original?.root !== root && settings.values), ...own?.values },
    diagnostics: [...settings.diagnostics, ...(own?.diagnostics ?? [])],
    positionOf: (own?.values.contents ? own : settings).positionOf,
  };
}

/** GitBook builds each language as a book of its own, which knows its language. */
function factsIn(language: string, facts: GuideFacts): GuideFacts {
  const book = facts.variables?.book;
  return {
    ...facts,
    language,
    variables: book ? { ...facts.variables, book: { ...book, language } } : facts.variables,
  };
}

function guideOf(
  common: GuideFolder & Pick<Guide, "files" | "languages">,
  { language, folder, suffix, files }: LanguagePart,
  original: Guide | undefined,
): Guide {
  const settings = settingsOf(common, folder, original);
  const { strings, spellings, title, description, numbering, todos, variables, guess, fields = [] } = settings.values;
  const titleFromName = titleMaker(spellings);
  const guide: Guide = {
    ...common,
    language,
    folder,
    suffix,
    original,
    settings,
    fields,
    facts: { ...factsIn(language, common.facts), ownVariables: variables, guess },
    strings: stringsFor(language, strings),
    numbering,
    todos: todos ?? DEFAULT_WORDING.todos,
    title: title ?? common.generator?.title ?? original?.title ?? titleFromName(common.name),
    description: description ?? common.generator?.description,
    titleFromName,
    pages: new Map(),
  };
  guide.pages = placePages(guide, files);
  return guide;
}

/** A page that is named by itself takes only its variables from the generator beside it, and what that withholds. */
function forOnePage(page: string, found: GuideGenerator | undefined): GuideGenerator {
  const { variables, isTemplated, fillsCode, isMyst, content = "", name = "" } = found ?? {};
  const withholds: GuideGenerator["withholds"] = (path, frontMatter) =>
    isInFolder(content, path) ? found?.withholds?.(fromFolder(content, path), frontMatter) : undefined;
  return {
    name,
    file: page,
    home: page,
    content: "",
    diagnostics: [],
    variables,
    isTemplated,
    fillsCode,
    isMyst,
    withholds,
    wouldPublish: () => true,
  };
}

/** Lists the guide in `root`, in all its languages, and gives it in the default one. No page's text is parsed yet. */
export function* loadGuide(
  project: Project,
  root: string,
  folderLanguage?: string,
  loadOriginal?: () => Work<Guide>,
): Work<Guide> {
  const original = loadOriginal && (yield* loadOriginal());
  const settings = loadGuideSettings(project.store, root, original?.settings.values.variables);
  const found = findGenerator(project.store, root);
  const generator = project.only ? forOnePage(project.only, found) : found;
  if (project.only) settings.values.contents = undefined;
  const { variables, isTemplated, fillsCode, isMyst, content = root } = generator ?? {};
  const hasWikiLinks = !found || found.hasWikiLinks;
  const { encoding } = settings.values;
  const facts = {
    root,
    encoding,
    variables: variables ?? project.outer?.variables,
    isTemplated,
    fillsCode,
    isMyst,
    hasWikiLinks,
  };
  const folder = {
    project,
    root,
    name: nameOf(root) || project.name,
    content,
    folderLanguage,
    generator,
    settings,
    facts,
  };
  const files = yield* rolesIn(folder);

  const languages: Guide[] = [];
  const [own, ...others] = languagesOf(folder, pageFilesAmong(files, folder));
  const first = guideOf({ ...folder, files, languages }, own, original);
  languages.push(first, ...others.map((part) => guideOf({ ...folder, files, languages }, part, first)));
  return first;
}
