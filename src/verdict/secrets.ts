import { SECRETS } from "../knowledge/compiled/terminals.js";

export const MASK = "••••••";

/** `text` without the tokens, keys and passwords of well-known shapes. */
export function withoutSecrets(text: string): string {
  return SECRETS.reduce((masked, shape) => masked.replace(shape, `$1${MASK}`), text);
}
