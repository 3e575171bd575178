// The versions that a repository states for its tools, in `.nvmrc`, `.tool-versions` and the like.
import { join } from "node:path";
import { unlessFaulty } from "../../document/diagnostics.js";
import { firstByKey } from "../../document/lists.js";
import { joinPath } from "../../document/paths.js";
import type { Position, Source } from "../../document/source.js";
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
  const { tools } = Object(unlessFaulty(() => parseToml(source)));
  return Object.entries(Object(tools)).map(([name, own]) => [name, Object([own].flat()[0]).version ?? [own].flat()[0]]);
}

/** A package.json that depends on Steplist says what serves the guide, and not what its readers need. */
function inEngines({ text }: Source): VersionEntry[] {
  const { minVersion, validRange } = load("semver");
  try {
    const { engines, dependencies, devDependencies } = JSON.parse(text);
    const ranges =
      (dependencies?.steplist ?? devDependencies?.steplist)
        ? []
        : Object.entries(Object(engines)).filter(([, range]) => validRange(range));
    return ranges.map(([name, range]) => [name, minVersion(range)?.version.replace(/(\.0)+$/, "")]);
  } catch {
    // A lesson may hand out a package.json with blanks in it.
    return [];
  }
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

function versionsIn(store: FileStore, folder: string, shownAs: string): FileVersion[] {
  return READERS.flatMap(([name, read]) => {
    const [path, file] = [joinPath(folder, name), joinPath(shownAs, name)];
    const text = textOrNone(store.dotfile(path) ?? store.file(path));
    return (text ? read({ file, text }) : []).flatMap(([written, given]) => {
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
export const versionsOf = onceEach(({ project, root }: Guide): Map<string, FileVersion> => {
  const { store, checkout } = project;
  const folder = store.folder("")?.realPath ?? store.root;
  const prefix = checkout ? undefined : (project.repository ?? Repository.around(folder))?.prefix;
  const up = prefix?.replace(/[^/]+/g, "..");
  const ofTop = up === undefined ? [] : versionsIn(up ? new FileStore(join(folder, up)) : store, "", up);
  return firstByKey([...versionsIn(store, root, root), ...ofTop], ({ tool }) => tool);
});
