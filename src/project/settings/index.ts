import type { ZodType, z } from "zod";
import { type Diagnostic, diagnosticOf, error, isError, warning } from "../../document/diagnostics.js";
import { joinPath } from "../../document/paths.js";
import { type Position, startOf } from "../../document/source.js";
import { didYouMean } from "../../document/suggest.js";
import type { Decoded } from "../../files/decode.js";
import type { FileStore } from "../../files/file-store.js";
import { readText } from "../../files/read-text.js";
import { load } from "../../installation.js";
import type { Override } from "../../outline/hints.js";
import { type OwnVariables, withVariables } from "../../readers/own-variables.js";
import { PARAMETER_KEYS } from "../../readers/recipes/parameters.js";
import { parseYaml } from "../../readers/yaml.js";
import type { Field } from "../../shell/fields.js";
import { ENGLISH, type Strings } from "../../strings/index.js";
import type { LaptopNeeds } from "../../tools/needs.js";
import { isAntoraPlaybook } from "../generators/antora.js";
import { type DownloadSource, downloadsSchema } from "./downloads.js";
import { FIELD_KEYS, fieldsSchema } from "./fields.js";
import { checkUnreadSettings, settingsFile } from "./file.js";
import { outlineSchema } from "./outline.js";
import { needsSchema, TOOL_KEYS, type ToolSettings, toolsSchema } from "./tools.js";
import { booleanSchema, isMap } from "./values.js";

/** The keys that both kinds of site.yml have. */
interface SharedSettings {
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

export interface Loaded<Settings> {
  /** Only the keys that are valid. */
  values: Settings;
  diagnostics: Diagnostic[];
  positionOf(path: readonly PropertyKey[]): Position;
}

/** For each key, how to check it and an example of it. */
export type Shape<Settings> = (zod: typeof z) => {
  [Key in keyof Required<Settings>]: [ZodType<Settings[Key]>, example: string];
};

function encodingNamed(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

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
    languages: [zod.array(text.regex(LANGUAGE_TAG, "must be a language tag"), "must be a list"), "[en, es]"],
    redirects: [zod.record(text, text.min(1, "leads nowhere"), "must pair old names with new"), "{old_name: new_name}"],
    include: [pathList(zod), '[solutions, "*.csv"]'],
    content_security_policy: [policy, "{script-src: https://example.org}"],
  };
};

export const GUIDE_SHAPE: Shape<GuideSettings> = (zod) => {
  const text = zod.string("must be text");
  const spellings = [zod.array(text), zod.record(text, text).transform(Object.values)] as const;
  return {
    title: [text, "Ruby Installfest"],
    description: [text, "Set up your laptop"],
    language: [text.regex(/^[a-z]{2,3}(-[a-z\d]+)*$/i, "must be a language tag"), "es"],
    repository: [text.regex(/^https?:\/\/\S+$/, "must be a web address"), "https://github.com/org/guides"],
    numbering: [text.toLowerCase().pipe(zod.enum(["plain", "dotted"], "must be plain or dotted")), "dotted"],
    todos: [text.toLowerCase().pipe(zod.enum(["show", "hide"], "must be show or hide")), "hide"],
    encoding: [text.refine(encodingNamed, "is not a known encoding").transform(encodingNamed), "shift_jis"],
    spellings: [zod.union(spellings, "must be a list of words"), "[PostgreSQL, iTerm]"],
    strings: [zod.partialRecord(zod.enum(Object.keys(ENGLISH)), text, "must pair names with text"), "{copy: Take it}"],
    contents: [zod.array(zod.unknown(), "must be a list of pages"), "[index, install, {Extras: [editors, ssh]}]"],
    exclude: [pathList(zod), '[drafts, "*.psd"]'],
    guess: [booleanSchema(zod), "false"],
    windows: [text.toLowerCase().pipe(zod.enum(["wsl", "native", "ask"], "must be wsl, native or ask")), "wsl"],
    variables: [
      zod.record(text.regex(/^[\w-]+$/), text.regex(/^.*$/, "must be one line"), "must pair plain names with text"),
      '{python: "3.13"}',
    ],
    outline: [outlineSchema(zod), "{install: {Before you begin: text, brew doctor: command}}"],
    tools: [toolsSchema(zod), '[git, ruby: {at_least: "3.2"}, one_of: [code, idea]]'],
    needs: [needsSchema(zod), "{disk: 10 GB, memory: 8 GB, admin: true}"],
    downloads: [downloadsSchema(zod), '{"https://example.org/download": {windows: Setup.exe, mac: App.dmg}}'],
    fallback: [text.min(1, "must be a page or a web address"), "cloud_setup"],
    setup: [text.min(1, "must be a command"), "sudo apt-get install -y nodejs npm"],
    fields: [fieldsSchema(zod), "{name: {label: Your name, replaces: Your Name}}"],
    ...SHARED_SHAPE(zod),
  };
};

const FOLDER_SHAPE: Shape<FolderSettings> = (zod) => ({
  default_site: [zod.string("must be text"), "installfest"],
  ...SHARED_SHAPE(zod),
});

/** Keys are filled too, as one under `outline` may be a command's first line. */
function filled(value: unknown, variables: OwnVariables): unknown {
  if (typeof value === "string") return withVariables(value, variables);
  if (Array.isArray(value)) return value.map((item) => filled(item, variables));
  return isMap(value) ? Object.fromEntries(filled(Object.entries(value), variables) as [string, unknown][]) : value;
}

/** `inherited` are the variables of a translation's original. */
export function validate<Settings>(
  source: Decoded,
  shapeOf: Shape<Settings>,
  inherited?: OwnVariables,
): Loaded<Settings> {
  const { value: written, positionOf } = parseYaml(source);
  const variables = Object(written).variables ?? inherited;
  const value = isMap(variables) ? filled(written, variables as OwnVariables) : written;
  if (isAntoraPlaybook(Object(value))) return { values: {} as Settings, diagnostics: [], positionOf };
  const shape: Record<string, [ZodType, string]> = shapeOf(load("zod").z);
  const diagnostics = source.warning ? [source.warning] : [];
  const refuse = (path: PropertyKey[], what: string, hint: string): void => {
    diagnostics.push(
      error("invalid-setting", positionOf(path), `${path.length ? `"${path.join(".")}"` : "This file"} ${what}.`, hint),
    );
  };
  const refuseKey = (path: PropertyKey[], known: string[], hint: string): void =>
    refuse(path, "is not a setting", didYouMean(String(path.at(-1)), known, hint));

  const values: Record<string, unknown> = {};
  if (value && !isMap(value)) refuse([], "holds no settings", 'Write one "key: value" a line.');
  for (const [key, given] of Object.entries(isMap(value) ? value : {})) {
    const [schema, example] = (Object.hasOwn(shape, key) && shape[key]) || [];
    if (!schema) refuseKey([key], Object.keys(shape), `The settings here are ${Object.keys(shape).join(", ")}.`);
    const result = given === "" ? undefined : schema?.safeParse(given);
    if (result?.success) values[key] = result.data;
    for (const issue of result?.error?.issues ?? []) {
      const path = [key, ...issue.path];
      const unknown = issue.code === "unrecognized_keys" ? issue.keys : [];
      const known = { fields: FIELD_KEYS, tools: TOOL_KEYS, parameters: PARAMETER_KEYS }[key] ?? Object.keys(ENGLISH);
      for (const name of unknown) refuseKey([...path, name], known, "docs/sites.md says where they are listed.");
      if (unknown.length === 0) refuse(path, issue.message, `For example, ${key}: ${example}`);
    }
  }
  return { values: values as Settings, diagnostics, positionOf };
}

function loadSettings<T>(
  store: FileStore,
  folder: string,
  shape: Shape<T>,
  inherited?: OwnVariables,
  encoding?: string,
): Loaded<T> {
  const file = settingsFile(store, folder);
  const unread = checkUnreadSettings(store, folder);
  const none = { values: {} as T, diagnostics: unread, positionOf: () => startOf(joinPath(folder, "site.yml")) };
  try {
    const loaded = file && validate(readText(file, encoding), shape, inherited);
    return loaded ? { ...loaded, diagnostics: [...loaded.diagnostics, ...unread] } : none;
  } catch (thrown) {
    return { ...none, diagnostics: [diagnosticOf(thrown)] };
  }
}

/** What would be wrong with a guide's site.yml that had this text. */
export function faultsInSettings(source: Decoded): Diagnostic[] {
  try {
    return validate(source, GUIDE_SHAPE).diagnostics.filter(isError);
  } catch (thrown) {
    return [diagnosticOf(thrown)];
  }
}

export function loadGuideSettings(store: FileStore, folder: string, inherited?: OwnVariables): Loaded<GuideSettings> {
  const loaded = loadSettings(store, folder, GUIDE_SHAPE, inherited);
  if (folder && loaded.values.content_security_policy) {
    const message = '"content_security_policy" holds for a whole sites folder.';
    const position = loaded.positionOf(["content_security_policy"]);
    loaded.diagnostics.push(warning("invalid-setting", position, message, "Move it to that folder's site.yml."));
  }
  // The file may itself be in the encoding that it names.
  return loaded.values.encoding ? loadSettings(store, folder, GUIDE_SHAPE, inherited, loaded.values.encoding) : loaded;
}

/** In a guide's own folder, the one site.yml is the guide's, and has only its policy to give. */
export function loadFolderSettings(store: FileStore, isOneGuide: boolean): Loaded<FolderSettings> {
  if (!isOneGuide) return loadSettings(store, "", FOLDER_SHAPE);
  const { values, positionOf } = loadGuideSettings(store, "");
  return { values: { content_security_policy: values.content_security_policy }, diagnostics: [], positionOf };
}
