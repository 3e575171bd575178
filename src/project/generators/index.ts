import { posix } from "node:path";
import type { Diagnostic } from "../../document/diagnostics.js";
import { fromFolder, isInFolder, joinPath } from "../../document/paths.js";
import type { FileStore } from "../../files/file-store.js";
import { htmlAddresses } from "./addresses.js";
import { antora } from "./antora.js";
import { carpentries } from "./carpentries.js";
import { DOUBT, readConfiguration } from "./configuration.js";
import { docusaurus } from "./docusaurus.js";
import type { GeneratorFacts, GeneratorRow } from "./generator.js";
import { SIDEBAR } from "./generator.js";
import { gitbook } from "./gitbook.js";
import { HUGO_SETTINGS, hugo } from "./hugo.js";
import { jekyll } from "./jekyll.js";
import { mdbook } from "./mdbook.js";
import { mkdocs, zensical } from "./mkdocs.js";
import { bookdown, quarto, rMarkdownSite } from "./quarto.js";
import { jupyterBook, myst, sphinx } from "./sphinx.js";
import { starlight } from "./starlight.js";
import { vitepress } from "./vitepress.js";

/** The generator of a guide. Its paths start from the sites folder. */
export interface GuideGenerator extends GeneratorFacts {
  name: string;
  /** The file that gave it away. */
  file: string;
  content: string;
  diagnostics: Diagnostic[];
  /** Whether its own build would hold a file, though nothing links to it. */
  wouldPublish(file: string): boolean;
}

/** The first row that finds its file in a folder is that folder's generator. */
const GENERATORS: GeneratorRow[] = [
  { name: "Zensical", files: /^zensical\.toml$/, read: zensical },
  { name: "MkDocs", files: /^mkdocs\.ya?ml$/, read: mkdocs },
  { name: "mdBook", files: /^book\.toml$/, read: mdbook },
  { name: "the Carpentries Workbench", files: /^config\.yaml$/, read: carpentries },
  { name: "Docusaurus", files: /^docusaurus\.config\.[cm]?[jt]s$/, read: docusaurus },
  { name: "Starlight", files: /^astro\.config\.[cm]?[jt]s$/, read: starlight },
  { name: "VitePress", files: /^\.v(ite|ue)press$/, read: vitepress },
  { name: "GitBook", files: /^book\.json$/, read: gitbook },
  { name: "Quarto", files: /^_quarto\.ya?ml$/, read: quarto },
  { name: "bookdown", files: /^_bookdown\.ya?ml$/, read: bookdown },
  { name: "R Markdown", files: /^_site\.yml$/, read: rMarkdownSite },
  { name: "MyST", files: /^myst\.yml$/, read: myst },
  { name: "Sphinx", files: /^conf\.py$/, read: sphinx },
  { name: "Jupyter Book", files: /^_toc\.yml$/, read: jupyterBook },
  { name: "Antora", files: /^antora\.yml$/, read: antora },
  { name: "Jekyll", files: /^_config\.ya?ml$/, read: jekyll },
  { name: "Hugo", files: /^(config\/_default\/)?(hugo|config)\.(toml|ya?ml|json)$/, read: hugo },
  { name: "Obsidian", files: /^\.obsidian$/, read: () => ({ hasWikiLinks: true, variables: { isVault: "true" } }) },
  { name: "docsify, or a GitHub wiki", files: SIDEBAR, read: () => ({}) },
  { name: "Jekyll", files: /^_pages$/, read: jekyll },
  { name: "GitBook", files: /^(SUMMARY\.md|LANGS\.md|\.gitbook\.yaml)$/, read: () => ({ addressesOf: htmlAddresses }) },
];

/** The settings that name the folder of pages. */
const CONTENT_KEYS = ["docs_dir", "project.docs_dir", "book.src", "source", "root", "contentDir", "contentdir"];

/** Where repositories keep their guide, when that is not at their top. */
const USUAL_FOLDERS = [
  "docs",
  "doc",
  "website",
  "documentation",
  "book",
  "content",
  "source",
  "docs/source",
  "doc/source",
];

/** The generator whose files stand in this very folder. */
export function generatorIn(store: FileStore, folder: string): GuideGenerator | undefined {
  const { entries, hiddenNames = [] } = store.folder(folder) ?? {};
  const inner = store.list(joinPath(folder, HUGO_SETTINGS)).map((name) => `${HUGO_SETTINGS}/${name}`);
  const names = [...(entries?.keys() ?? []), ...hiddenNames, ...inner];
  for (const { name, files, read } of GENERATORS) {
    const found = names.find((one) => files.test(one));
    if (found === undefined) continue;
    const file = joinPath(folder, found);
    const diagnostics: Diagnostic[] = [];
    const configuration = readConfiguration(store, file, diagnostics, folder);
    const facts = read(configuration);
    if (!facts) continue;
    const inside = (path: string): string => posix.join(folder, path).replace(/^\.$|\/$/, "");
    // Docusaurus often stands in `website`, beside its `docs`.
    const named = [facts.content ?? ".", `../${facts.content}`].map(inside).find((path) => store.folder(path));
    const key = CONTENT_KEYS.find((one) => configuration.text(one) === facts.content);
    if (named === undefined && key) {
      const message = `"${key}" is "${facts.content}", but there is no such folder in what Steplist was given.`;
      configuration.warn(key, message, "Correct it. Until then, pages are taken from the folder that holds this file.");
    }
    const content = named ?? folder;
    const doubt = diagnostics.find(({ code }) => code === DOUBT);
    const inDoubt = doubt && ({ reason: `${doubt.position.file} may exclude it`, unless: "wanted" } as const);
    const withholds: GeneratorFacts["withholds"] = (...page) => facts.withholds?.(...page) ?? inDoubt;
    // A wiki is often built by a generator as well.
    const hasWikiLinks = facts.hasWikiLinks || names.some((one) => SIDEBAR.test(one));
    const output = facts.output && inside(facts.output);
    const { publishes = () => true, otherContent = [], staticFolders = [] } = facts;
    const wouldPublish = (path: string): boolean =>
      staticFolders.some((one) => isInFolder(inside(one), path)) ||
      [content, ...otherContent.map(inside)].some((one) => isInFolder(one, path) && publishes(fromFolder(one, path)));
    return { ...facts, wouldPublish, withholds, hasWikiLinks, name, file, content, diagnostics, output };
  }
  return undefined;
}

export function findGenerator(store: FileStore, folder: string): GuideGenerator | undefined {
  for (const inner of ["", ...USUAL_FOLDERS]) {
    const generator = generatorIn(store, joinPath(folder, inner));
    if (generator) return isInFolder(folder, generator.content) ? generator : { ...generator, content: folder };
  }
  return undefined;
}
