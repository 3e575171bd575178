import { posix } from "node:path";
import { fail, warning } from "../../document/diagnostics.js";
import { folderOf, isInFolder } from "../../document/paths.js";
import type { Position, Source } from "../../document/source.js";
import { titleMaker } from "../../document/titles.js";
import { isForbiddenPath, warn } from "../context.js";
import { NAME_THE_ROOT } from "./directives/index.js";
import type { Interpreter } from "./interpreter.js";
import { is, type Syntax } from "./prism.js";
import { translation } from "./translations.js";
import { Hash, toText, type Value } from "./values.js";

interface ConstantCall {
  values: Value[];
  position: Position;
  run: Interpreter;
}

function pathIn({ values }: ConstantCall): string {
  return posix.normalize(toText(values[0] ?? null));
}

/** Only the site's own files, or those beside the partial that asks. */
function openOwn(call: ConstantCall): Source | undefined {
  const { position, run } = call;
  const path = pathIn(call);
  const isOwn = [run.context.root, folderOf(run.currentFile)].some((folder) => isInFolder(folder, path));
  if (isForbiddenPath(path, path) || !isOwn) {
    const hint = "Start from File.dirname(@doc_path), and name a file with no leading dot.";
    fail("forbidden-path", position, `"${path}" is outside this guide, or is a hidden file.`, hint);
  }
  run.context.budget.spend("inclusions", 1, position);
  return run.context.open(path);
}

function translate({ values: [name = null, given], position, run: { context } }: ConstantCall): string {
  const options = given instanceof Hash ? given.byName() : new Map<string, Value>();
  const key = [options.get("scope") ?? [], name].flat().map(toText).join(".");
  const text = translation(key, context) ?? options.get("default");
  if (typeof text === "string")
    return text.replace(/%\{(\w+)\}/g, (written, blank) =>
      options.has(blank) ? toText(options.get(blank) ?? null) : written,
    );
  const hint = context.checkout === "unnamed" ? NAME_THE_ROOT : "Add it to a file in locales/.";
  warn(context, warning("missing-translation", position, `There is no text for "${key}", so the key is shown.`, hint));
  return key;
}

/** All that a StepFile can ask of a constant. */
const CONSTANT_METHODS: Record<string, (call: ConstantCall) => Value> = {
  "Time.now": ({ run }) => run.context.now(),
  "File.join": ({ values }) => posix.join(...values.flat().map(toText)),
  "File.dirname": (call) => posix.dirname(pathIn(call)),
  "File.basename"(call) {
    const ending = toText(call.values[1] ?? null);
    return posix.basename(pathIn(call), ending === ".*" ? posix.extname(pathIn(call)) : ending);
  },
  "File.exist?": (call) => openOwn(call) !== undefined,
  "File.read": (call) =>
    openOwn(call)?.text ??
    fail("missing-file", call.position, `There is no file "${pathIn(call)}" to read.`, "Add it, or correct the name."),
  "I18n.t": translate,
  "Titleizer.title_for_page": ({ values }) => titleMaker()(toText(values[0] ?? null)),
};

export function constantMethod({ receiver, name }: Syntax.CallNode): ((call: ConstantCall) => Value) | undefined {
  const key = is(receiver, "ConstantReadNode") ? `${receiver.name}.${name}` : "";
  return Object.hasOwn(CONSTANT_METHODS, key) ? CONSTANT_METHODS[key] : undefined;
}
