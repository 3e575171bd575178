/** An escape, a here-string's ends, a subexpression's start, a bracket or a quote. Typographic quotes count as plain. */
const SIGNS = /`[\s\S]|@["']\n|\n["']@|\$\(|[()'‘’‚‛"“”„]/g;
/** It starts with a letter, so it is no number and no parameter. */
const PLAIN_WORD = /^\p{L}[\p{L}\p{N}_@+=:./\\-]*$/u;
/** Here a bare word would be run as a command: `$env:NAME = `, `(`, `@{ a = ` */
const WANTS_EXPRESSION = /(?:(?:\$[\w:.{}[\]]+|[{;] *\w+) *[-+]?=|\w\() *$/;

/** What is open at the end of `text`: quotes, `@` and a quote for a here-string, and brackets. */
function openIn(text: string): string[] {
  const open: string[] = [];
  const signs = new RegExp(SIGNS);
  for (let found = signs.exec(text); found; found = signs.exec(text)) {
    const sign = found[0].replace(/[‘’‚‛]/, "'").replace(/[“”„]/, '"');
    const inner = open.at(-1) ?? "(";
    const closer = inner === "(" ? ")" : inner[0] === "@" ? `\n${inner[1]}@` : inner;
    if (sign === closer) open.pop();
    else if (sign === "$(" && !inner.includes("'")) open.push("(");
    else if (inner === "(" && /^(?:['"(]|@.\n)$/.test(sign)) open.push(sign.trim());
    else if (sign[0] !== "`" || inner.includes("'")) signs.lastIndex = found.index + 1;
    // The line break that opens a here-string may also be the one before its end.
    if (sign[0] === "@" && inner === "(") signs.lastIndex--;
  }
  return open;
}

function inSingleQuotes(value: string): string {
  return value.replace(/['‘’‚‛]/g, "$&$&");
}

/** `value`, written so that it comes out whole between `before` and `after`. */
export function quotedForPowerShell(before: string, value: string, after: string): string {
  const outer = openIn(before);
  const open = outer.pop();
  if (open === "@'") return value;
  // In "$(…)", PowerShell first counts brackets and halves doubled quotes, whatever they stand in.
  const isInString = outer.includes('"');
  if (open === "'") return inSingleQuotes(isInString ? value.replace(/["“”„]/g, "$&$&") : value);
  if (isInString && /[()`"“”„]/.test(value)) {
    const spelled = value.replace(/[()`"“”„$]/g, (sign) => `$([char]${sign.charCodeAt(0)})`);
    return open === '"' ? spelled : `"${spelled}"`;
  }
  if (open?.endsWith('"')) return value.replace(/[`"$“”„]/g, "`$&");
  const startsWord = /(?:^|[\s(,;{|])$/.test(before) || WANTS_EXPRESSION.test(before);
  if (PLAIN_WORD.test(value) && !WANTS_EXPRESSION.test(before)) return value;
  // A word that starts with a quote would end with it.
  if (startsWord && /^[^\s),;}|]/.test(after)) return value.replace(/[^\p{L}\p{N}_./\\]/gu, "`$&");
  // These quotes mean the same in bash and cmd, in case the reader is in one of those.
  return /[`"$“”„!%\\]/.test(value) ? `'${inSingleQuotes(value)}'` : `"${value}"`;
}
