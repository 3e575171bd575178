import { posix } from "node:path";
import type { Diagnostic } from "../../document/diagnostics.js";
import { diagnosticOf, fail, unlessFaulty, warning } from "../../document/diagnostics.js";
import { folderOf, joinPath, nameOf } from "../../document/paths.js";
import { type Source, startOf } from "../../document/source.js";
import type { FileStore } from "../../files/file-store.js";
import { readText, textOrNone } from "../../files/read-text.js";
import { onceEachKey } from "../../once.js";
import { formatOf } from "../../readers/index.js";
import { type Literals, readLiterals } from "../../readers/literals.js";
import { operandValue } from "../../readers/markdown/conditions.js";
import { readPythonLiterals } from "../../readers/python-literals.js";
import { parseToml } from "../../readers/toml.js";
import type { ParsedYaml } from "../../readers/yaml.js";
import { parseYaml } from "../../readers/yaml.js";
import { frontMatterOf } from "../front-matters.js";
import type { Configuration } from "./generator.js";
import { entriesOf, textsIn } from "./generator.js";
import { scriptNames } from "./sidebars.js";

/** The code of a finding after which a generator may hide anything. */
export const DOUBT = "unknown-exclusions";
const HIDES_NOTHING =
  /(?:^|\/)(?:sidebars?|_variables|_toc|_category_|book|antora|astro\.config|params|menus?)\.(?!toml$)[^/]*$/;
const MEANWHILE = "Until then, only what the contents list or a published page links to is published.";

/** Files may import each other in a circle. */
const MOST_IMPORTS_DEEP = 3;

/** Only the project's own files are followed, and never a package. */
function readScript(store: FileStore, source: Source, diagnostics: Diagnostic[], depth = 0): Literals {
  const open = onceEachKey((specifier: string): Literals | undefined => {
    if (!/^\.\.?\//.test(specifier) || depth >= MOST_IMPORTS_DEEP) return undefined;
    const path = posix.join(folderOf(source.file), specifier);
    // TypeScript has `./a.js` stand for `a.ts`.
    const names = [path, ...scriptNames(path.replace(/\.m?js$/, "")), ...scriptNames(`${path}/index`)];
    const file = names.map((name) => store.file(name) ?? store.hiddenFile(name)).find(Boolean);
    if (file?.path.endsWith(".json")) return { value: parse(store, file.path, diagnostics).value, named: new Map() };
    if (!file || !/\.[cm]?[jt]s$/.test(file.path)) return undefined;
    return unlessFaulty(() => readScript(store, readText(file), diagnostics, depth + 1));
  });
  return readLiterals(source, open);
}

function parse(store: FileStore, path: string, diagnostics: Diagnostic[]): ParsedYaml {
  const nothing = { value: {}, positionOf: () => startOf(path) };
  const file = /\.(ya?ml|json|toml|py|[cm]?[jt]s)$/.test(path)
    ? (store.file(path) ?? store.hiddenFile(path))
    : undefined;
  try {
    if (!file) return nothing;
    const source = readText(file);
    if (source.warning) diagnostics.push(source.warning);
    if (/\.[cm]?[jt]s$/.test(path))
      return { ...nothing, value: source.text && readScript(store, source, diagnostics).value };
    if (path.endsWith(".py")) return { ...nothing, value: readPythonLiterals(source.text) };
    const parsed = path.endsWith(".toml") ? { ...nothing, value: parseToml(source) } : parseYaml(source, "lenient");
    if (typeof parsed.value !== "string" || parsed.value === "") return parsed;
    return fail("invalid-setting", startOf(path), "This file holds no settings that can be read.", "Check its syntax.");
  } catch (thrown) {
    // The pages can still be read without it.
    const fault = diagnosticOf(thrown);
    const doubt = !HIDES_NOTHING.test(path) && { code: DOUBT, hint: `${fault.hint} ${MEANWHILE}` };
    diagnostics.push({ ...fault, severity: "warning", ...doubt });
    return nothing;
  }
}

/** What a file of YAML, JSON or TOML holds, which may be a list. */
export function readData(store: FileStore, path: string): unknown {
  return parse(store, path, []).value;
}

/** Paths that it is asked about start from `top`. */
export function readConfiguration(
  store: FileStore,
  path: string,
  diagnostics: Diagnostic[] = [],
  top = folderOf(path),
): Configuration {
  const { value: parsed, positionOf } = parse(store, path, diagnostics);
  const value = Object.fromEntries(entriesOf(parsed));
  const fromTop = (folder: string): string => joinPath(top, folder);
  const at = (keys: string): unknown => operandValue(keys, value);
  return {
    name: nameOf(path),
    value,
    positionOf,
    at,
    text: (keys) => textsIn(at(keys))[0] || undefined,
    list: (folder) => store.list(fromTop(folder)),
    hasFolder: (folder) => store.folder(fromTop(folder)) !== undefined,
    folders: (folder) => store.entries(fromTop(folder)).flatMap(({ name, isFolder }) => (isFolder ? name : [])),
    read: (other) => textOrNone(store.file(fromTop(other))),
    data: (other) => readData(store, posix.join(top, other)),
    realFolder: store.folder(top)?.realPath ?? store.root,
    doubt(key) {
      const message = `"${key}" may hide pages, but only running this file would tell which.`;
      diagnostics.push(warning(DOUBT, positionOf([key]), message, `Write it as a plain list. ${MEANWHILE}`));
    },
    openPage(other) {
      const file = store.file(fromTop(other));
      const format = formatOf(other);
      return format && frontMatterOf(file, format);
    },
    open(other) {
      const file = store.file(posix.join(top, other));
      return file && readConfiguration(store, file.path, diagnostics);
    },
    openFirst(paths) {
      const found = paths.map(fromTop).find((one) => store.file(one) ?? store.hiddenFile(one));
      return found === undefined ? undefined : readConfiguration(store, found, diagnostics);
    },
    warn: (key, message, hint) =>
      void diagnostics.push(warning("invalid-setting", positionOf(key.split(".")), message, hint)),
  };
}
