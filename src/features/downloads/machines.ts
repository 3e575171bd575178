// Whom a download is for.
import type { Audience } from "../../document/systems.js";
import { systemsIn } from "../../document/systems.js";

/** The first row that fits a file's name decides. */
const KINDS_BY_NAME: [RegExp, Audience][] = [
  [/\.(exe|msi|msix|appx)(bundle)?$/i, ["windows"]],
  [/\.(dmg|pkg)$/i, ["mac"]],
  [/\.deb$/i, ["linux+debian"]],
  [/\.rpm$/i, ["linux+fedora", "linux+suse"]],
  [/\.appimage$/i, ["linux"]],
  // A disk's image is of the system that the reader is about to have.
  [/\.(iso|img|ova|box)(\.\w+)?$/i, []],
  [/[-_.](darwin|macos|macosx|osx|mac)[-_.\d]/i, ["mac"]],
  [/[-_.](windows|win)[-_.\d]/i, ["windows"]],
  [/[-_.]linux[-_.\d]/i, ["linux"]],
];
/** Macs and Windows run Intel's programs on ARM too, so only the other way round says whom a file is not for. */
const FOR_ARM = /[-_.](arm64|aarch64)[-_.]/i;

/** What a file's own name says comes before `around`, which is whom its part of the guide is for. */
export function audienceOfFile(name: string, around: Audience | undefined): Audience | undefined {
  const [, named = []] = KINDS_BY_NAME.find(([pattern]) => pattern.test(name)) ?? [];
  if (named.length === 0) return around;
  return FOR_ARM.test(name) ? named.map((kind) => `${kind}+arm`) : named;
}

/** Everyone whom any of these is for. */
export function widestOf(audiences: readonly (Audience | undefined)[]): Audience | undefined {
  const kinds = new Set(audiences.flatMap((one) => one ?? []));
  const isAll = audiences.includes(undefined) || ["mac", "windows", "linux"].every((one) => kinds.has(one));
  return isAll ? undefined : [...kinds].filter((kind) => ![...kinds].some((wider) => kind.startsWith(`${wider}+`)));
}

/** The innermost of these that names a system. */
export function nearestOf(audiences: readonly (Audience | undefined)[]): Audience | undefined {
  return audiences.findLast((one) => systemsIn(one)?.length);
}
