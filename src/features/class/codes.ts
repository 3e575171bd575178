import { createHash, randomBytes, randomInt, timingSafeEqual } from "node:crypto";

/** None of these is mistaken for another from the back of a room, and with no vowels they spell no word. */
const CODE_SIGNS = "BCDFGHJKMNPQRSTVWXZ23456789";
const CODE_LENGTH = 8;

export function newCode(): string {
  return Array.from({ length: CODE_LENGTH }, () => CODE_SIGNS[randomInt(CODE_SIGNS.length)]).join("");
}

export function newSecret(): string {
  return randomBytes(16).toString("hex");
}

/** Stands for a secret, which cannot be had back from it. */
export function hashOf(secret: string): string {
  return createHash("sha256").update(secret).digest("hex").slice(0, 32);
}

export function isSameSecret(given: string, right: string): boolean {
  return timingSafeEqual(Buffer.from(hashOf(given)), Buffer.from(hashOf(right)));
}

/** People type a code in any case, and with gaps. */
export function bareCode(code: string): string {
  return code.normalize("NFKC").toUpperCase().replace(/[\s-]/g, "");
}

export function isSameCode(given: string, right: string): boolean {
  return isSameSecret(bareCode(given), bareCode(right));
}
