export interface ListedFile {
  name: string;
  /** From a long listing: its kind and its owner's rights, and whether anyone else has any. */
  rights?: string;
}

/** `drwxr-xr-x 2 ada staff 64 Mar 4 09:15 data`, with a date in any language or style */
const LONG_LINE =
  /^([-dlbcps][-rwxsStT]{3})([-rwxsStT]{6})\S? \d+ .*?(?: \d\d?:\d\d(?::[\d.]+ [+-]\d{4})?|\d\.? (?:[^\s\d]+ )?(?:19|20)\d\d) (.+)$/;
/** `d----- 3/4/2025 9:15 AM data` and `03/04/2025 09:15 <DIR> data` */
const WINDOWS_LINE =
  /^(?:[-dalrhs]{5,6} )?\d+[-/.]\d+[-/.]\d+ \d\d?:\d\d(?: ?[ap]\.? ?m\.?)? (?:<\w+> |\d[\d,.]* )?(.+)$/i;
/** What stands over and under the files. */
const FRAME = /^(?:total \d|Directory(?::| of) |Mode LastWriteTime|-{4,} -|Volume (?:in|Serial)|\d+ (?:File|Dir)\(s\))/;
/** Every folder has these, or a system leaves them unasked. */
const EVERYWHERE = /^(?:\.\.?|\.DS_Store|\.localized|desktop\.ini|Thumbs\.db)$/;
/** Which of these a home folder or a disk has depends on its system. */
const STOCK = /^(?:Applications|Library|Movies|Music|Network|Pictures|Public|System|Templates|Users|Videos|Volumes)$/;

export function comesWithSystem(name: string): boolean {
  return STOCK.test(name);
}

/** The files in what `ls` or `dir` printed. A name with spaces counts as its words, as columns cannot be told from those. */
export function filesListed(lines: readonly string[]): ListedFile[] {
  // `ls -s` puts a size before each name, which depends on the disk.
  const hasSizes = /^total \d/.test(lines[0] ?? "");
  return lines.flatMap((line) => {
    if (FRAME.test(line)) return [];
    const [, own, others, rest] = LONG_LINE.exec(line) ?? [];
    const names = (rest ?? WINDOWS_LINE.exec(line)?.[1] ?? (hasSizes ? line.replace(/\b\d[\d.]*[KMG]? /g, "") : line))
      .replace(/ -> .*/, "")
      .split(" ");
    const rights = own && `${own}${others === "------" ? "" : "+"}`;
    return names
      .map((name) => ({ name: name.replace(/^'|'?[/*@]?$/g, ""), rights }))
      .filter(({ name }) => name !== "" && !EVERYWHERE.test(name));
  });
}
