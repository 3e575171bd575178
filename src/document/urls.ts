/** `text` with its percent escapes decoded. One that is no escape, as in "100%", stays. */
export function percentDecoded(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

/** Whether `url` names its own scheme or host. */
export function isExternal(url: string): boolean {
  return /^([a-z][a-z\d+.-]*:|\/\/)/i.test(url);
}

/** A path of real names, as a URL writes it. */
export function encodePath(path: string): string {
  if (/^[\w/.-]*$/.test(path)) return path;
  return encodeURIComponent(path.toWellFormed()).replace(/%2F/g, "/").replace(/%3A/g, ":");
}
