import { formula, formulaBlock } from "../../blocks/nodes.js";
import type { Dialect, Mark, Spelling } from "../marks.js";
import type { Scan } from "../scan.js";

/** A formula of any length runs from `opens` to the first `stop`, if `closes` stands there. */
interface Delimiters {
  opens: RegExp;
  stop: RegExp;
  closes: RegExp;
  /** They are part of its TeX. */
  isKept?: boolean;
}

const ENVIRONMENT = String.raw`\{(?:equation|align|gather|multline)\*?\}`;

/** Between `$$`, `\[ \]` or mdBook's `\\[ \\]`, on lines of its own. Quarto may give it an id. */
const BLOCKS: Delimiters[] = [
  { opens: /\$\$/y, stop: /(?<!\\)\$/g, closes: /\$\$(?: *\{#[\w-]+\}| *\([\w-]+\))?(?=[ \t]*$)/my },
  { opens: /\\{1,2}\[/y, stop: /\\{1,2}\]|\\\[(?!\d)/g, closes: /\\{1,2}\](?=[ \t]*$)/my },
  {
    opens: new RegExp(String.raw`\\begin${ENVIRONMENT}`, "y"),
    stop: new RegExp(String.raw`\\(?:begin|end)${ENVIRONMENT}`, "g"),
    closes: /\\end\{[\w*]+\}/y,
    isKept: true,
  },
];

const INLINE: (Delimiters & { isDisplayed?: boolean })[] = [
  { opens: /\$\$/y, stop: /[$`]/g, closes: /\$\$/y, isDisplayed: true },
  { opens: /\$`/y, stop: /`/g, closes: /`\$/y },
  // Pandoc's rule: no space inside either sign, and no digit or letter after the last. So "$5 or $6" is text.
  { opens: /(?<![\w$])\$(?![\s$])/y, stop: /(?<!\\)[$`]|\n/g, closes: /(?<!\s)\$(?![\w$({])/y },
  { opens: /\\{1,2}\((?=[^()\n]{0,100}[\\^_=][^\\)])/y, stop: /\\{1,2}[()]|\n/g, closes: /\\{1,2}\)/y },
];

/** Words, a shell's variable or a price, with nothing of TeX in it. */
function isPlainWords(inside: string): boolean {
  const hasTex = /\\[A-Za-z]|[\^=]|_[{\w](?!\w)/.test(inside);
  return !hasTex && /[A-Za-z]{3,}|^[\d.,]+[-–/]$/.test(inside);
}

function delimited(
  { opens, stop, closes, isKept }: Delimiters,
  read: (tex: string, scan: Scan) => Mark | undefined,
): Spelling {
  return {
    starts: "$\\",
    find(scan, offset) {
      const start = offset + (scan.at(opens, offset)?.[0].length ?? 0);
      const last = start > offset ? scan.next(stop, start)?.index : undefined;
      const closing = last !== undefined && last > start && scan.at(closes, last);
      if (!closing) return undefined;
      const end = last + closing[0].length;
      const tex = isKept ? scan.text.slice(offset, end) : scan.text.slice(start, last);
      const mark = isPlainWords(tex) ? undefined : read(tex, scan);
      return mark && { mark, end };
    },
  };
}

function block(delimiters: Delimiters): Spelling {
  const read = (tex: string): Mark => ({
    role: "nodes",
    read: (_, position) => [formulaBlock(tex.replace(/^[ \t]*> ?/gm, ""), position)],
  });
  return { ...delimited(delimiters, read), isLine: true };
}

function inline({ isDisplayed = false, ...delimiters }: (typeof INLINE)[number]): Spelling {
  return delimited(delimiters, (tex, { traits }) => {
    if (/^[A-Z_]{3,}\b/.test(tex)) return undefined;
    // Jekyll's kramdown has only `$$`, which in a sentence stays in its line.
    const isApart = isDisplayed && !traits.isTemplated;
    return { role: "nodes", isInline: true, read: (_, position) => [formula(tex, isApart, position)] };
  });
}

export const MATH: Dialect = { spellings: [...BLOCKS.map(block), ...INLINE.map(inline)] };
