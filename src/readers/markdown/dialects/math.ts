import { formula, formulaBlock } from "../../blocks/nodes.js";
import { type Dialect, type Mark, type Spelling, spelled, spelledAsLine } from "../marks.js";

/** Between `$$`, `\[ \]` or mdBook's `\\[ \\]`, on lines of its own. Quarto may give it an id. */
const BLOCKS = [
  /\$\$((?:[^$]|\\\$){1,5000}?)\$\$(?: *\{#[\w-]+\}| *\([\w-]+\))?(?=[ \t]*$)/my,
  /\\{1,2}\[((?:[^\\]|\\(?![[\]])|\\\[\d){1,5000}?)\\{1,2}\](?=[ \t]*$)/my,
  /(\\begin\{(equation|align|gather|multline)(\*?)\}[\s\S]{1,5000}?\\end\{\2\3\})/y,
];
/** Pandoc's rule: no space inside either sign, and no digit or letter after the last. So "$5 or $6" is text. */
const IN_DOLLARS = /(?<![\w$])\$(?![\s$])((?:[^$`\\\n]|\\.){1,300}?)(?<!\s)\$(?![\w$({])/y;
const INLINE: [starts: string, pattern: RegExp, isDisplayed: boolean][] = [
  ["$", /\$\$([^$`]{1,1000}?)\$\$/y, true],
  ["$", /\$`([^`]{1,300})`\$/y, false],
  ["$", IN_DOLLARS, false],
  ["\\", /\\{1,2}\(((?=[^()\n]{0,100}[\\^_=][^\\)])[^\n]{1,300}?)\\{1,2}\)/y, false],
];

/** Words, a shell's variable or a price, with nothing of TeX in it. */
function isPlainWords(inside: string): boolean {
  const hasTex = /\\[A-Za-z]|[\^=]|_[{\w](?!\w)/.test(inside);
  return !hasTex && /[A-Za-z]{3,}|^[\d.,]+[-–/]$/.test(inside);
}

function block([, tex = ""]: RegExpExecArray): Mark | undefined {
  return isPlainWords(tex)
    ? undefined
    : { role: "nodes", read: (_, position) => [formulaBlock(tex.replace(/^[ \t]*> ?/gm, ""), position)] };
}

function inline([starts, pattern, isDisplayed]: (typeof INLINE)[number]): Spelling {
  return spelled(starts, pattern, ([, tex = ""], { traits }) =>
    isPlainWords(tex) || /^[A-Z_]{3,}\b/.test(tex)
      ? undefined
      : // Jekyll's kramdown has only `$$`, which in a sentence stays in its line.
        {
          role: "nodes",
          isInline: true,
          read: (_, position) => [formula(tex, isDisplayed && !traits.isTemplated, position)],
        },
  );
}

export const MATH: Dialect = {
  spellings: [...BLOCKS.map((pattern) => spelledAsLine("$\\", pattern, block)), ...INLINE.map(inline)],
};
