import { fail } from "../document/diagnostics.js";
import type { Position } from "../document/source.js";
import { didYouMean } from "../document/suggest.js";
import type { Audience } from "../document/systems.js";
import type { Node, Section } from "../document/tree.js";
import { STATED_SYSTEMS } from "../knowledge/compiled/machines.js";
import { audienceName, statedKind } from "../machine/names.js";

/** The systems that an author's `os` value names. */
export function parseSystems(names: readonly string[], position: Position): Audience {
  const choices = `Use one of ${Object.keys(STATED_SYSTEMS).join(", ")}.`;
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

/** Other machines see only its title. */
export function partForMachines(children: Node[], systems: Audience, position: Position): Section {
  return { type: "section", kind: "titled", title: audienceName(systems), systems, children, position };
}
