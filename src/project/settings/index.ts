import type { ZodType } from "zod";
import { type Diagnostic, diagnosticOf, error, isError, warning } from "../../document/diagnostics.js";
import { joinPath } from "../../document/paths.js";
import { type Position, startOf } from "../../document/source.js";
import { didYouMean } from "../../document/suggest.js";
import type { Decoded } from "../../files/decode.js";
import type { FileStore } from "../../files/file-store.js";
import { readText } from "../../files/read-text.js";
import { load } from "../../installation.js";
import { type OwnVariables, withVariables } from "../../readers/own-variables.js";
import { PARAMETER_KEYS } from "../../readers/recipes/parameters.js";
import { parseYaml } from "../../readers/yaml.js";
import { ENGLISH } from "../../strings/index.js";
import { isAntoraPlaybook } from "../generators/antora.js";
import { type Branding, EVENT_KEYS, locateFiles } from "./branding.js";
import { FIELD_KEYS } from "./fields.js";
import { checkUnreadSettings, settingsFile } from "./file.js";
import { FOLDER_SHAPE, type FolderSettings, GUIDE_SHAPE, type GuideSettings } from "./keys.js";
import type { Shape } from "./shape.js";
import { TOOL_KEYS } from "./tools.js";
import { isMap } from "./values.js";

export interface Loaded<Settings> {
  /** Only the keys that are valid. */
  values: Settings;
  diagnostics: Diagnostic[];
  positionOf(path: readonly PropertyKey[]): Position;
}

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
  const shape: Record<string, [ZodType, string, string]> = shapeOf(load("zod").z);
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
    // With no quotes, YAML takes #7a1fa2 for a comment.
    if (key === "accent" && given === "") refuse([key], "has no value", `Put it in quotes, as in ${key}: ${example}`);
    const result = given === "" ? undefined : schema?.safeParse(given);
    if (result?.success) values[key] = result.data;
    for (const issue of result?.error?.issues ?? []) {
      const path = [key, ...issue.path];
      const unknown = issue.code === "unrecognized_keys" ? issue.keys : [];
      const known =
        { fields: FIELD_KEYS, tools: TOOL_KEYS, parameters: PARAMETER_KEYS, event: EVENT_KEYS }[key] ??
        Object.keys(ENGLISH);
      for (const name of unknown) refuseKey([...path, name], known, "docs/sites.md says where they are listed.");
      if (unknown.length === 0) refuse(path, issue.message, `For example, ${key}: ${example}`);
    }
  }
  return { values: values as Settings, diagnostics, positionOf };
}

function loadSettings<T extends Branding>(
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
    if (!loaded) return none;
    const missing = locateFiles(loaded.values, store, folder, loaded.positionOf);
    return { ...loaded, diagnostics: [...loaded.diagnostics, ...missing, ...unread] };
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
