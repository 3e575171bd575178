import { posix } from "node:path";
import { fail } from "../../../document/diagnostics.js";
import { tidyCode } from "../../../document/indentation.js";
import type { Source } from "../../../document/source.js";
import { didYouMean } from "../../../document/suggest.js";
import { isForbiddenPath } from "../../context.js";
import { languageOfFile } from "../../file-language.js";
import type { Directives, StepCall } from "../directive.js";

/** Opens the first of `fileNames` that exists, beside the calling file or else in the page's own site. */
function openFirst(call: StepCall, path: string, fileNames: (base: string) => string[]): Source | undefined {
  const { context } = call.site;
  context.budget.spend("inclusions", 1, call.position);
  const folders = new Set([posix.dirname(call.position.file), context.folder, context.root]);
  for (const folder of folders) {
    const joined = posix.join(folder, path);
    if (isForbiddenPath(path, joined)) {
      if (folder === context.root && folder !== context.folder) continue;
      const message = `"${path}" is outside the sites folder, or is a hidden file.`;
      fail("forbidden-path", call.position, message, "Move the file into a guide, under a name with no leading dot.");
    }
    for (const fileName of fileNames(posix.basename(joined))) {
      const source = context.open(posix.join(posix.dirname(joined), fileName));
      if (!source) continue;
      context.budget.spend("characters", source.text.length * 4, call.position);
      return source;
    }
  }
  return undefined;
}

function partialNames(base: string): string[] {
  const names = [`${base}.step`, `_${base}.step`, `${base}.md`, `_${base}.md`];
  return /\.(step|md)$/i.test(base) ? [...names, base, `_${base}`] : names;
}

export const FILE_DIRECTIVES: Directives = {
  insert: {
    usage: 'insert "partial_name"',
    takes: [1, 1],
    run(call) {
      const name = call.text(0);
      const { context, include } = call.site;
      const source = openFirst(call, name, partialNames);
      if (!source) {
        const known = context.list(context.folder).flatMap((file) => /^_?(.*)\.(?:step|md)$/i.exec(file)?.[1] ?? []);
        const hint = didYouMean(name, known, `Create _${posix.basename(name)}.step, or correct the name.`);
        return fail("missing-partial", call.position, `There is no partial "${name}" to insert.`, hint);
      }
      if (/\.md$/i.test(source.file)) return call.emit(context.markdown.file(source, context));
      include(source);
      return null;
    },
  },
  image_path: { usage: 'image_path("a.png")', takes: [1, 1], run: (call) => `/assets/${call.text(0)}` },
  source_file: {
    usage: 'source_file "path/in/the/site.rb"',
    takes: [1, 1],
    run(call) {
      const path = call.text(0);
      const { position, context } = call.site;
      const source = openFirst(call, path, (base) => [base]);
      if (!source) {
        const hint = didYouMean(path, context.list(context.folder), "The path starts from the guide's folder.");
        return fail("missing-file", position, `There is no file "${path}" to show.`, hint);
      }
      return call.emit({ type: "code", text: tidyCode(source.text), language: languageOfFile(path), position });
    },
  },
};
