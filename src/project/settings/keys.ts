// The keys of site.yml: what each holds, and how it is checked.
import type { ZodType, z } from "zod";
import type { Override } from "../../outline/hints.js";
import type { OwnVariables } from "../../readers/own-variables.js";
import type { Field } from "../../shell/fields.js";
import { ENGLISH, type Strings } from "../../strings/index.js";
import type { LaptopNeeds } from "../../tools/needs.js";
import { BRANDING_SHAPE, type Branding } from "./branding.js";
import { type DownloadSource, downloadsSchema } from "./downloads.js";
import { fieldsSchema } from "./fields.js";
import { outlineSchema } from "./outline.js";
import type { Shape } from "./shape.js";
import { needsSchema, type ToolSettings, toolsSchema } from "./tools.js";
import { booleanSchema, oneOf } from "./values.js";

/** The keys that both kinds of site.yml have. */
interface SharedSettings extends Branding {
  include?: string[];
  languages?: string[];
  redirects?: Record<string, string>;
  /** A guide's is read only where its own folder is served. */
  content_security_policy?: Record<string, string>;
}

export interface GuideSettings extends SharedSettings {
  title?: string;
  description?: string;
  language?: string;
  repository?: string;
  numbering?: "plain" | "dotted";
  todos?: "show" | "hide";
  encoding?: string;
  spellings?: string[];
  strings?: Partial<Strings>;
  contents?: unknown[];
  exclude?: string[];
  /** False turns all guessing off. */
  guess?: boolean;
  /** Whether Windows readers are taken to use WSL, taken not to, or asked. */
  windows?: "wsl" | "native" | "ask";
  variables?: OwnVariables;
  fields?: Field[];
  tools?: ToolSettings;
  needs?: LaptopNeeds;
  downloads?: Record<string, DownloadSource[]>;
  /** A page or an address, for a laptop that cannot follow the guide. */
  fallback?: string;
  /** What `verify` runs first. */
  setup?: string;
  /** By page, and then by a heading or a block's first line. */
  outline?: Record<string, Record<string, Override>>;
}

export interface FolderSettings extends SharedSettings {
  default_site?: string;
}

function encodingNamed(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** Pages no longer have these, and a site.yml that words them its own way must still open. */
const RETIRED_STRINGS = ["check_wrong", "checkup_steps_left"];

const LANGUAGE_TAG = /^[a-z]{2,3}([-_][a-z\d]+)*$/i;

function pathList(zod: typeof z): ZodType<string[]> {
  const text = zod.string("must be text");
  return zod.union([text.transform((one) => [one]), zod.array(text)], "must be a list of paths");
}

const SHARED_SHAPE: Shape<SharedSettings> = (zod) => {
  const text = zod.string("must be text");
  const sources = zod.union([text, zod.array(text).transform((list) => list.join(" "))], "must be text or a list");
  const policy = zod.record(
    text.regex(/^[a-z-]+$/),
    sources.refine((value) => /^[ -~]*$/.test(value) && !/[;,]/.test(value), "must be sources with spaces between"),
    "must pair directives with sources",
  );
  return {
    languages: [
      zod.array(text.regex(LANGUAGE_TAG, "must be a language tag"), "must be a list"),
      "[en, es]",
      "The folders or suffixes that are languages",
    ],
    redirects: [
      zod.record(text, text.min(1, "leads nowhere"), "must pair old names with new"),
      "{old_name: new_name}",
      "Old names, each with where it leads now",
    ],
    include: [pathList(zod), '[solutions, "*.csv"]', "Files to publish though git or a generator would not"],
    content_security_policy: [
      policy,
      "{script-src: https://example.org}",
      "More sources for the Content-Security-Policy header",
    ],
    ...BRANDING_SHAPE(zod),
  };
};

export const GUIDE_SHAPE: Shape<GuideSettings> = (zod) => {
  const text = zod.string("must be text");
  const spellings = [zod.array(text), zod.record(text, text).transform(Object.values)] as const;
  return {
    title: [text, "Ruby Installfest", "The guide's name, shown in the header"],
    description: [text, "Set up your laptop", "One sentence, for link previews and the list of guides"],
    language: [
      text.regex(/^[a-z]{2,3}(-[a-z\d]+)*$/i, "must be a language tag"),
      "es",
      "The language that the guide is written in",
    ],
    repository: [
      text.regex(/^https?:\/\/\S+$/, "must be a web address"),
      "https://github.com/org/guides",
      "This guide's folder on the web, for Edit this page and Codespaces",
    ],
    numbering: [oneOf(zod, "plain", "dotted"), "dotted", "Whether a nested step is Step 1 or Step 2.1"],
    todos: [oneOf(zod, "show", "hide"), "hide", "Whether readers see todos"],
    encoding: [
      text.refine(encodingNamed, "is not a known encoding").transform(encodingNamed),
      "shift_jis",
      "The encoding of files that are neither UTF-8 nor UTF-16",
    ],
    spellings: [
      zod.union(spellings, "must be a list of words"),
      "[PostgreSQL, iTerm]",
      "Words as titles should spell them",
    ],
    strings: [
      zod.partialRecord(zod.enum([...Object.keys(ENGLISH), ...RETIRED_STRINGS]), text, "must pair names with text"),
      "{copy: Take it}",
      "Your own words for the interface's",
    ],
    contents: [
      zod.array(zod.unknown(), "must be a list of pages"),
      "[index, install, {Extras: [editors, ssh]}]",
      "The pages in order, with labels and groups",
    ],
    exclude: [
      pathList(zod),
      '[drafts, "*.psd"]',
      "Files and folders that are not published, as .gitignore writes them",
    ],
    guess: [booleanSchema(zod), "false", "False turns all guessing off"],
    windows: [
      oneOf(zod, "wsl", "native", "ask"),
      "wsl",
      "Whether Windows readers are taken to use WSL, taken not to, or asked",
    ],
    variables: [
      zod.record(text.regex(/^[\w-]+$/), text.regex(/^.*$/, "must be one line"), "must pair plain names with text"),
      '{python: "3.13"}',
      "Values that fill {{ name }} in every page",
    ],
    outline: [
      outlineSchema(zod),
      "{install: {Before you begin: text, brew doctor: command}}",
      "Corrections to the steps and commands that were found, by page",
    ],
    tools: [
      toolsSchema(zod),
      '[git, ruby: {at_least: "3.2"}, one_of: [code, idea]]',
      "What a laptop must have, which the check-up asks for",
    ],
    needs: [needsSchema(zod), "{disk: 10 GB, memory: 8 GB, admin: true}", "What the laptop itself must have"],
    downloads: [
      downloadsSchema(zod),
      '{"https://example.org/download": {windows: Setup.exe, mac: App.dmg}}',
      "Which files stand for which links, in the room",
    ],
    fallback: [
      text.min(1, "must be a page or a web address"),
      "cloud_setup",
      "A page or an address, for a laptop that cannot follow the guide",
    ],
    setup: [text.min(1, "must be a command"), "sudo apt-get install -y nodejs npm", "A command that verify runs first"],
    fields: [
      fieldsSchema(zod),
      "{name: {label: Your name, replaces: Your Name}}",
      "What each reader must replace with a value of their own",
    ],
    ...SHARED_SHAPE(zod),
  };
};

export const FOLDER_SHAPE: Shape<FolderSettings> = (zod) => ({
  default_site: [zod.string("must be text"), "installfest", "In a sites folder, the guide that / leads to"],
  ...SHARED_SHAPE(zod),
});
