// The versions that a repository states for its tools, in `.nvmrc`, `.tool-versions` and the like.
import { join } from "node:path";
import { type Diagnostic, warning } from "../../document/diagnostics.js";
import { firstByKey } from "../../document/lists.js";
import { joinPath } from "../../document/paths.js";
import { type Position, type Source, startOf } from "../../document/source.js";
import { FileStore } from "../../files/file-store.js";
import { textOrNone } from "../../files/read-text.js";
import { Repository } from "../../files/repository.js";
import { load } from "../../installation.js";
import { TOOLS, toolMeantBy } from "../../knowledge/tools.js";
import { onceEach } from "../../once.js";
import type { Guide } from "../../project/model.js";
import { parseToml } from "../../readers/toml.js";

export interface FileVersion {
  tool: string;
  /** Less its patch number, which moves on by itself. */
  version: string;
  /** It is the least of a range, where the others name one version. */
  isLeast?: boolean;
  position: Position;
}

type VersionEntry = [name: string, version: unknown];

function withoutComments(text: string): string[] {
  return text.split("\n").flatMap((line) => line.replace(/#.*/, "").trim() || []);
}

function inToolVersions({ text }: Source): VersionEntry[] {
  return withoutComments(text).map((line) => line.split(/\s+/) as VersionEntry);
}

/** A tool has a version, a list of them, or a table with one. */
function inToml(source: Source): VersionEntry[] {
  const { tools } = Object(parseToml(source));
  return Object.entries(Object(tools)).map(([name, own]) => [name, Object([own].flat()[0]).version ?? [own].flat()[0]]);
}

/** A package.json that depends on Steplist says what serves the guide, and not what its readers need. */
function inEngines({ text }: Source): VersionEntry[] {
  if (!text.includes("engines")) return [];
  const { minVersion, validRange } = load("semver");
  const { engines, dependencies, devDependencies } = JSON.parse(text);
  if (dependencies?.steplist ?? devDependencies?.steplist) return [];
  const ranges = Object.entries(Object(engines)).filter(([, range]) => validRange(range));
  return ranges.map(([name, range]) => [name, minVersion(range)?.version.replace(/(\.0)+$/, "")]);
}

/** The first file that names a tool decides. */
const READERS: [file: string, read: (source: Source) => VersionEntry[]][] = [
  ...[...TOOLS.values()].flatMap(({ name, versionFiles = [] }) =>
    versionFiles.map((file): (typeof READERS)[number] => [file, ({ text }) => [[name, withoutComments(text)[0]]]]),
  ),
  [".tool-versions", inToolVersions],
  ["mise.toml", inToml],
  [".mise.toml", inToml],
  ["package.json", inEngines],
];

/** `v22.3.0`, `ruby-3.3.1` or `temurin-21`. A name such as `lts/*` or `pypy3.10` states none. */
const VERSION = /^(?:v|[a-z]+-)?(\d+(?:\.\d+)?)/;

function entriesIn(source: Source, read: (source: Source) => VersionEntry[], faults: Diagnostic[]): VersionEntry[] {
  try {
    return source.text ? read(source) : [];
  } catch (thrown) {
    const message = `No version is taken from this file, as it cannot be read: ${(thrown as Error).message}`;
    faults.push(warning("unread-settings", startOf(source.file), message, "Check its syntax."));
    return [];
  }
}

function versionsIn(store: FileStore, folder: string, shownAs: string, faults: Diagnostic[]): FileVersion[] {
  return READERS.flatMap(([name, read]) => {
    const [path, file] = [joinPath(folder, name), joinPath(shownAs, name)];
    const text = textOrNone(store.dotfile(path) ?? store.file(path));
    return entriesIn({ file, text }, read, faults).flatMap(([written, given]) => {
      const [tool, version] = [toolMeantBy(written), VERSION.exec(String(given))?.[1]];
      const line = text.split("\n").findIndex((one) => one.includes(written) && one.includes(version ?? "")) + 1 || 1;
      const isLeast = read === inEngines;
      return TOOLS.has(tool) && Number(version) > 0
        ? { tool, version: `${version}`, isLeast, position: { file, line, column: 1 } }
        : [];
    });
  });
}

/** From the guide's own folder, and then from the top of its repository. A RailsBridge checkout's are its app's own. */
export const readVersions = onceEach(({ project, root }: Guide) => {
  const faults: Diagnostic[] = [];
  const { store, checkout } = project;
  const folder = store.folder("")?.realPath ?? store.root;
  const prefix = checkout ? undefined : (project.repository ?? Repository.around(folder))?.prefix;
  const up = prefix?.replace(/[^/]+/g, "..");
  const ofTop = up === undefined ? [] : versionsIn(up ? new FileStore(join(folder, up)) : store, "", up, faults);
  return { faults, versions: firstByKey([...versionsIn(store, root, root, faults), ...ofTop], ({ tool }) => tool) };
});

export function versionsOf(guide: Guide): Map<string, FileVersion> {
  return readVersions(guide).versions;
}
