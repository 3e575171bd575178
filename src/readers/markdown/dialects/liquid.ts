import { type Dialect, HIDDEN, type Include, type Mark, PRIVATE, spanning, spelled } from "../marks.js";
import { parseOptions } from "../options.js";
import type { Scan } from "../scan.js";
import { Captured } from "../variables.js";

/** `{% name arguments %}`. It holds no other `{%`, so a search that fails ends soon. */
const TAG = /\{%-?\s*([A-Za-z_][\w-]*)((?:[^%{]|%(?!\})|\{(?!%)){0,2000}?)-?%\}/y;
const HIGHLIGHT = /\{%-?\s*highlight\s+([\w+#.-]+)[^%{]*%\}/y;
const RAW_MARKS = /\{%-?\s*(end)?raw\s*-?%\}/g;

function include(written: string, { traits }: Scan): Include {
  const [, path = "", rest = ""] = /^["']?([^\s"']*)["']?(.*)$/s.exec(written) ?? [];
  const values = Object.entries(parseOptions(rest)).map(([name, value = ""]) => [
    name,
    /^_\d+$/.test(value) ? traits.variables[value] : value,
  ]);
  return { role: "include", path, values: { include: Object.fromEntries(values) }, worksInCode: traits.isTemplated };
}

/** Jekyll looks in `_includes`, though a file beside the page has that name too. */
function sharedInclude(written: string, scan: Scan): Mark {
  return { ...include(written, scan), isShared: true };
}

/** Stands where a variable that holds blocks was to be shown. */
function captured(name: string, { traits }: Scan): Mark | undefined {
  const held = traits.variables[name];
  if (!(held instanceof Captured)) return undefined;
  return { role: "nodes", read: (reader, { line }) => reader.blocks(held.text, Math.min(held.line, line)) };
}

/** `{% recipe python version="3.12" %}` */
function recipe(written: string): Mark {
  const [, name = "", rest = ""] = /^["']?([^\s"',]*)["']?(.*)$/s.exec(written) ?? [];
  const given = Object.entries(parseOptions(rest)).map(([key, value = ""]) => [key, value]);
  return {
    role: "nodes",
    read: ({ context }, position) => [context.recipe(name, Object.fromEntries(given), position, context)],
  };
}

const TAGS: Record<string, (written: string, scan: Scan) => Mark | undefined> = {
  captured,
  include: sharedInclude,
  include_relative: include,
  include_cached: sharedInclude,
  "include-markdown": include,
  if: (condition) => ({ role: "branch", condition, continues: false }),
  unless: (condition) => ({ role: "branch", condition: `not ${condition}`, continues: false }),
  elsif: (condition) => ({ role: "branch", condition, continues: true }),
  elif: (condition) => ({ role: "branch", condition, continues: true }),
  else: () => ({ role: "branch", continues: true }),
  endunless: () => ({ role: "close", family: "{%if" }),
  // Their variables have been filled in already.
  assign: () => HIDDEN,
  set: () => HIDDEN,
};

function tag([, name = "", rest = ""]: RegExpExecArray, scan: Scan): Mark | undefined {
  const { ended, isTemplated } = scan.traits;
  const isPaired = ended.has(name.replace(/^end/, "")) || (/^el(se|s?if)$/.test(name) && ended.has("if"));
  // With an end, it is a tag of some generator's plugin.
  if (name === "recipe" && !isPaired) return recipe(rest.trim());
  // In a guide that no generator expands, a tag with no end may be what the page is about.
  const isGitbooks = /^(embed|file)$/.test(name) && /\b(url|src)=/.test(rest);
  if (!isPaired && !isTemplated && !isGitbooks && !/^(include|assign$|set$)/.test(name)) return undefined;
  if (Object.hasOwn(TAGS, name)) return TAGS[name]?.(rest.trim(), scan);
  if (name.startsWith("end")) return { role: "close", family: `{%${name.slice(3)}` };
  const options = parseOptions(rest);
  return {
    role: isPaired ? "open" : "single",
    family: `{%${name}`,
    name: name.toLowerCase(),
    title: options.title,
    options,
  };
}

/** Jekyll's Liquid, and the Nunjucks of GitBook, which writes its tags the same way. */
export const LIQUID: Dialect = {
  spellings: [
    spanning("{", HIGHLIGHT, /\{%-?\s*endhighlight\s*-?%\}/g, (body, [, language]) => ({
      role: "code",
      text: body.replace(RAW_MARKS, ""),
      language,
    })),
    spanning("{", /\{%-?\s*comment\s*-?%\}/y, /\{%-?\s*endcomment\s*-?%\}/g, () => PRIVATE),
    spanning("{", /\{%-?\s*capture\s[^%{]*%\}/y, /\{%-?\s*endcapture\s*-?%\}/g, () => HIDDEN),
    spelled("{", TAG, tag),
  ],
};
