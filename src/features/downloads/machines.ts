// Whom a download is for.
import type { Audience } from "../../document/systems.js";
import { systemsIn } from "../../document/systems.js";
import { FILE_NAMES } from "../../knowledge/compiled/machines.js";

/** Macs and Windows run Intel's programs on ARM too, so only the other way round says whom a file is not for. */
const FOR_ARM = /[-_.](arm64|aarch64)[-_.]/i;

/** What a file's own name says comes before `around`, which is whom its part of the guide is for. */
export function audienceOfFile(name: string, around: Audience | undefined): Audience | undefined {
  const [, named = []] = FILE_NAMES.find(([pattern]) => pattern.test(name)) ?? [];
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
