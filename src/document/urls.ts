import type { Attributes } from "./tree.js";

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

const URL_IN_STYLE = /url\(\s*(?:("[^"()]+"|'[^'"()]+')|([^\s"'()]+))\s*\)/g;

/** An element's attributes, with each URL in them passed through `rewrite`. */
export function withUrls(attributes: Attributes, rewrite: (url: string) => string): Attributes {
  let rewritten = attributes;
  for (const name in attributes) {
    const value = attributes[name] ?? "";
    if (/^(src|href|poster|data|action)$/.test(name)) rewritten = { ...rewritten, [name]: rewrite(value) };
    if (name === "style" && value.includes("url(")) {
      const style = value.replace(
        URL_IN_STYLE,
        (_, quoted = "", bare = "") => `url("${rewrite(quoted.slice(1, -1) || bare)}")`,
      );
      rewritten = { ...rewritten, style };
    }
    if (name === "srcset")
      rewritten = { ...rewritten, srcset: value.replace(/(?<=^|,\s{0,9})[^\s,]+(?=\s|$)/g, rewrite) };
  }
  return rewritten;
}

/** Whether its host is one that is reserved for examples. */
export function isExampleAddress(url: string): boolean {
  return /^https?:\/\/([^/]*\.)?(example(\.(com|org|net))?|invalid|test)(:\d+)?([/?]|$)/i.test(url);
}
