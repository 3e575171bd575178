import { fail } from "../document/diagnostics.js";
import type { Position } from "../document/source.js";
import { didYouMean } from "../document/suggest.js";
import type { Audience } from "../document/systems.js";
import { STATED_SYSTEMS, statedKind } from "../machine/names.js";

/** The systems that an author's `os` value names. */
export function parseSystems(names: readonly string[], position: Position): Audience {
  const choices = "Use mac, windows, linux, wsl, chromebook, linux_not_wsl or windows_not_wsl.";
  if (names.length === 0) fail("unknown-system", position, '"os" names no system.', choices);
  return names.map(
    (name) =>
      statedKind(name) ??
      fail(
        "unknown-system",
        position,
        `"${name}" is not a system.`,
        didYouMean(name, Object.keys(STATED_SYSTEMS), choices),
      ),
  );
}
