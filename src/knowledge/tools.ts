// Finds a tool by what a guide calls it.
import { onceEachKey } from "../once.js";
import { SPELLINGS } from "./compiled/commands.js";
import { ROW_TITLES, TOOL_ROWS } from "./compiled/tools.js";
import type { ProgramRole, Tool } from "./tables.js";

export const TOOLS: ReadonlyMap<string, Tool> = new Map(TOOL_ROWS.map((tool) => [tool.name, tool]));

export function hasRole(tool: string, role: ProgramRole): boolean {
  return TOOLS.get(tool)?.roles.includes(role) ?? false;
}

/** What people call a tool, a setting such as `user.name`, or a command that looks for something. */
export function titleOfTool(name: string): string | undefined {
  return TOOLS.get(name)?.title ?? ROW_TITLES.find(([names]) => names.test(name))?.[1];
}

/** As a title or a sentence calls it. */
export function toolNamed(words: string): string | undefined {
  return TOOL_ROWS.find(({ names }) => names.test(words))?.name;
}

/** `build-essential` has both gcc and make. */
export function toolsOfPackage(name: string): Tool[] {
  return TOOL_ROWS.filter(({ packages }) => packages.test(name));
}

/** The tool whose installer is at an address in `text`. */
export function toolFrom(text: string): string | undefined {
  return TOOL_ROWS.find(({ installers }) => installers?.test(text))?.name;
}

/** `python3.12` and `py` are both Python. */
export const toolOfProgram = onceEachKey((program: string): string | undefined => {
  const bare = program.replace(/\.exe$/i, "");
  const usual = SPELLINGS.find(([other]) => other.test(bare))?.[1] ?? bare;
  return TOOLS.has(usual) ? usual : TOOL_ROWS.find(({ programs }) => programs.includes(bare))?.name;
});

/** The tool that an author means by a word in site.yml. */
export function toolMeantBy(word: string): string {
  return toolOfProgram(word) ?? toolNamed(word) ?? (toolsOfPackage(word)[0] ?? toolProviding(word))?.name ?? word;
}

/** The same for any program that comes with a tool, as `npx` does with npm. */
export function toolProviding(program: string): Tool | undefined {
  return (
    TOOLS.get(toolOfProgram(program) ?? "") ?? TOOL_ROWS.find(({ otherPrograms }) => otherPrograms.includes(program))
  );
}
