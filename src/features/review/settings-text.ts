// site.yml as its author wrote it: which file it is, what an entry says, and its text with an entry changed.

import { isDeepStrictEqual } from "node:util";
import { joinPath } from "../../document/paths.js";
import { textOrNone } from "../../files/read-text.js";
import { onceEach } from "../../once.js";
import { WHOLE_PAGE } from "../../outline/hints.js";
import type { Guide } from "../../project/model.js";
import { pageOverridden } from "../../project/page-reading.js";
import { settingsFile } from "../../project/settings/file.js";
import { isMap } from "../../project/settings/values.js";
import { parseYaml } from "../../readers/yaml.js";
import type { Correction, SettingPlace, SettingValue } from "./protocol.js";
import { withEntry, withList, withoutEntry } from "./yaml-edits.js";

type Entries = Record<string, SettingValue>;

export function entriesOf(value: unknown): Entries {
  return isMap(value) ? (value as Entries) : {};
}

export function valuesIn(text: string): Entries {
  return entriesOf(parseYaml({ file: "site.yml", text }).value);
}

/** The nearest first. A translation's own file replaces whole settings of its original's. */
const filesOf = onceEach((guide: Guide): { file: string; values: Entries }[] =>
  [guide.folder, guide.root, (guide.original ?? guide).root].map((folder) => {
    const file = settingsFile(guide.project.store, folder);
    const values = valuesIn(textOrNone(file, guide.facts.encoding));
    return { file: file?.path ?? joinPath(folder, "site.yml"), values };
  }),
);

export function fileWith(guide: Guide, setting: SettingPlace["setting"]): { file: string; values: Entries } {
  const files = filesOf(guide);
  return files.find(({ values }) => values[setting]) ?? (files.at(-1) as (typeof files)[number]);
}

/** An author may have spelled a page in a way of their own. */
function pathOf(guide: Guide, values: Entries, { setting, page, key }: SettingPlace): string[] {
  const entries = entriesOf(values[setting]);
  const names = Object.keys(entries);
  if (key === undefined) return [setting];
  if (page === undefined) return [setting, key];
  const own = names.filter((name) => name === page || pageOverridden(guide, name)?.name === page);
  const name = own.findLast((one) => Object.hasOwn(entriesOf(entries[one]), key)) ?? own.at(-1) ?? page;
  const isShort = key === WHOLE_PAGE && Object.keys(entriesOf(entries[name])).length === 0;
  return isShort ? [setting, name] : [setting, name, key];
}

function valueAt(values: SettingValue | undefined, [name, ...rest]: string[]): SettingValue | undefined {
  if (name === undefined) return values;
  return valueAt(Object.hasOwn(entriesOf(values), name) ? entriesOf(values)[name] : undefined, rest);
}

export function placeIn(guide: Guide, setting: SettingPlace["setting"], key?: string, page?: string): SettingPlace {
  const { values } = fileWith(guide, setting);
  return { setting, page, key, was: valueAt(values, pathOf(guide, values, { setting, page, key })) };
}

/** Nothing, if the entry is no longer what the correction was made for. */
export function corrected(guide: Guide, text: string, correction: Correction): string | undefined {
  const values = valuesIn(text);
  const path = pathOf(guide, values, correction);
  const { value, was } = correction;
  const now = valueAt(values, path);
  if (isDeepStrictEqual(now, value)) return text;
  if (!isDeepStrictEqual(now, was)) return undefined;
  if (value === undefined) return withoutEntry(text, path);
  if (Array.isArray(value) && path.length === 1) return withList(text, correction.setting, value);
  // `install: text` is short for `install: {_page: text}`, which has room for more.
  const ofPage = path.length === 3 && valueAt(values, path.slice(0, 2));
  const roomy =
    ofPage && typeof ofPage === "string" ? withEntry(text, [...path.slice(0, 2), WHOLE_PAGE], ofPage) : text;
  return withEntry(roomy, path, value);
}

/** Each value that is not a map, as one line with its path. The short form of a page's is spelled out. */
export function leavesOf(value: SettingValue | undefined, path: string[] = []): string[] {
  if (entriesOf(value) === value) return Object.entries(value).flatMap(([key, own]) => leavesOf(own, [...path, key]));
  return value ? [JSON.stringify([path.filter((key) => key !== WHOLE_PAGE), value])] : [];
}
