import { isUtf8 } from "node:buffer";

/** Where a `Location` header leads. Its bytes arrive as Latin-1, though browsers read them as UTF-8. */
export function redirectedTo(location: string, from: string): string {
  const bytes = Buffer.from(location, "latin1");
  const written = isUtf8(bytes) ? bytes.toString() : location;
  return URL.canParse(written, from) ? new URL(written, from).href : written;
}
