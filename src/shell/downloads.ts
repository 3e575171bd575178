import type { Call } from "./calls.js";

const DOWNLOADER = /^(curl|wget|irm|iwr|Invoke-(WebRequest|RestMethod))$/i;
/** A call that sends something is no download. */
const SENDS = /^(-X|-d|--data.*|--request|-F|-H)$/;

/** The addresses that a call fetches. */
export function downloadsOf({ program, args }: Call): string[] {
  const values = args.map(({ value }) => value);
  const fetches = DOWNLOADER.test(program) || (program === "git" && values[0] === "clone");
  return fetches && !values.some((value) => SENDS.test(value))
    ? values.filter((value) => /^https?:\/\//.test(value))
    : [];
}

/** Whether an address is that of an installer or an archive, and not of a page. */
export function isInstallerAddress(url: string): boolean {
  return /\.(exe|msi|dmg|pkg|deb|rpm|appimage|zip|tar\.\w+|tgz|iso|ova)([?#]|$)/i.test(url);
}
