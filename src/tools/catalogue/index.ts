import { once, onceEachKey } from "../../once.js";
import { asPattern } from "../../shell/fields.js";
import { LANGUAGE_TOOLS } from "./languages.js";
import { SERVICE_TOOLS } from "./services.js";
import type { Tool } from "./tool.js";
import { WORKBENCH_TOOLS } from "./workbench.js";

export const TOOLS: ReadonlyMap<string, Tool> = new Map(
  Object.entries({ ...LANGUAGE_TOOLS, ...WORKBENCH_TOOLS, ...SERVICE_TOOLS }),
);

/** Looks a text up by one pattern a tool. */
function finder(
  sourceOf: (name: string, tool: Tool) => string | undefined,
  around: (source: string) => string,
): (text: string) => string | undefined {
  const patterns = once(() =>
    [...TOOLS].flatMap(([name, tool]) => {
      const source = sourceOf(name, tool);
      return source ? { name, pattern: new RegExp(around(source), "i") } : [];
    }),
  );
  return (text) => patterns().find(({ pattern }) => pattern.test(text))?.name;
}

const whole = (source: string): string => `^(?:${source})$`;
const withKey = (name: string, others: string | undefined): string =>
  [asPattern(name), others].filter(Boolean).join("|");

/** Keys that are only a program's name. As a word or a package, each means something else. */
const ONLY_PROGRAMS = /^(code|port|dot|bundle|gem|aws|sam|az|oc|ng|erl|rg)$/;

export const toolNamed = finder((name, { names }) => (ONLY_PROGRAMS.test(name) ? names : withKey(name, names)), whole);
export const toolOfPackage = finder(
  (name, { packages }) => (ONLY_PROGRAMS.test(name) && name !== "code" ? packages : withKey(name, packages)),
  whole,
);
export const toolFrom = finder((_, { from }) => from, String);

export function programsOf(name: string, isOnWindows = false): string[] {
  const { programs = [name], onWindows = programs } = TOOLS.get(name) ?? {};
  return isOnWindows ? onWindows : programs;
}

/** `python3.12` and `py` are both Python. */
export const toolOfProgram = onceEachKey((program: string): string | undefined => {
  const bare = program.replace(/\.exe$/i, "").replace(/^(python|pip)3\.\d+$/, (_, name) => `${name}3`);
  if (TOOLS.has(bare)) return bare;
  return [...TOOLS.keys()].find((name) => [...programsOf(name), ...programsOf(name, true)].includes(bare));
});

/** The tool that an author means by a word in site.yml. */
export function toolMeantBy(word: string): string {
  return toolOfProgram(word) ?? toolNamed(word) ?? toolOfPackage(word) ?? word;
}
