import { fail } from "../document/diagnostics.js";
import type { Position } from "../document/source.js";
import { didYouMean } from "../document/suggest.js";
import { SYSTEMS, type System, systemNamed } from "../document/systems.js";

/** The systems that an author's `os` value names. */
export function parseSystems(names: readonly string[], position: Position): System[] {
  const choices = "Use mac, windows or linux.";
  if (names.length === 0) fail("unknown-system", position, '"os" names no system.', choices);
  return names.map(
    (name) =>
      systemNamed(name) ??
      fail("unknown-system", position, `"${name}" is not a system.`, didYouMean(name, SYSTEMS, choices)),
  );
}
