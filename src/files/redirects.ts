import { isUtf8 } from "node:buffer";

/** Where a `Location` header leads. Its bytes arrive as Latin-1, though browsers read them as UTF-8. */
export function redirectedTo(location: string, from: string): string {
  const bytes = Buffer.from(location, "latin1");
  const written = isUtf8(bytes) ? bytes.toString() : location;
  return URL.canParse(written, from) ? new URL(written, from).href : written;
}

/** A cloud's own services stand at these, and no reader could reach them. */
const LINK_LOCAL = /^(169\.254\.|\[fe80:|metadata\.google\.internal$)/i;

export function mayBeAsked({ protocol, hostname }: URL): boolean {
  return /^https?:$/.test(protocol) && !LINK_LOCAL.test(hostname);
}
