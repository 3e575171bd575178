import { openAtEnd } from "./scanner.js";

/** It starts with a letter, so it is no number and no parameter. */
const PLAIN_WORD = /^\p{L}[\p{L}\p{N}_@+=:./\\-]*$/u;
/** Here a bare word would be run as a command: `$env:NAME = `, `(`, `@{ a = ` */
const WANTS_EXPRESSION = /(?:(?:\$[\w:.{}[\]]+|[{;] *\w+) *[-+]?=|\w\() *$/;

export function inSingleQuotes(value: string): string {
  return value.replace(/['‘’‚‛]/g, "$&$&");
}

/** `value`, written so that it comes out whole between `before` and `after`. */
export function quotedForPowerShell(before: string, value: string, after: string): string {
  const outer = openAtEnd(before, "powershell");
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
