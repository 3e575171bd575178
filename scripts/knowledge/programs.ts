import { join } from "node:path";
import { programFile } from "../../src/knowledge/schema.ts";
import { readFolder } from "./files.ts";
import { escaped } from "./phrases.ts";

/** The files of knowledge/programs, with what each leaves unsaid filled in. */
export function readPrograms(root: string) {
  return Array.from(readFolder(join(root, "programs"), programFile), ([file, own]) => {
    const { name = file, programs = [name], windows_programs = [], other_programs } = own;
    // `py -m pip` starts `py`.
    const isOneWord = (program: string): boolean => !program.includes(" ");
    const plain = [...programs, ...windows_programs, ...other_programs].filter(isOneWord);
    const commandWords = [...new Set(plain)];
    const spelled = Object.values(own.spellings).flat().filter(isOneWord);
    const family = own.family ?? (own.speaks && name);
    return {
      ...own,
      file,
      name,
      programs,
      family,
      commandWords,
      commandPhrases: [...commandWords.map(escaped), ...spelled],
    };
  });
}

export type Program = ReturnType<typeof readPrograms>[number];
