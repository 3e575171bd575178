import { fail } from "../../../document/diagnostics.js";
import type { Position } from "../../../document/source.js";
import { didYouMean } from "../../../document/suggest.js";
import type { ReadContext } from "../../context.js";
import type { StepDirective } from "../directive.js";
import { CODE_DIRECTIVES } from "./code.js";
import { FILE_DIRECTIVES } from "./files.js";
import { ELEMENT_DIRECTIVES, HTML_DIRECTIVES } from "./html.js";
import { STEP_DIRECTIVES } from "./steps.js";
import { TEXT_DIRECTIVES } from "./text.js";

const OWN_DIRECTIVES = {
  ...STEP_DIRECTIVES,
  ...TEXT_DIRECTIVES,
  ...CODE_DIRECTIVES,
  ...FILE_DIRECTIVES,
  ...HTML_DIRECTIVES,
};

export const DIRECTIVE_NAMES: readonly string[] = Object.keys(OWN_DIRECTIVES);

/** Where a directive and an element share a name, the directive wins. */
export const DIRECTIVES: ReadonlyMap<string, StepDirective> = new Map(
  Object.entries({ ...ELEMENT_DIRECTIVES, ...OWN_DIRECTIVES }),
);

export const NAME_THE_ROOT = "The app around these sites adds to them: name the checkout's root, not its sites folder.";

const RUNS_CODE = /^(system|exec|spawn|fork|eval|instance_eval|send|require|require_relative|load|open|exit|puts)$/;

export function failUnknownName(
  name: string,
  position: Position,
  ownNames: Iterable<string>,
  { checkout }: ReadContext,
): never {
  if (RUNS_CODE.test(name)) {
    const hint = "A StepFile is read, never run. To show a command, use console; to show text, use message.";
    fail("unsupported-ruby", position, `"${name}" is not allowed in a StepFile.`, hint);
  }
  const known = [...ownNames, ...DIRECTIVE_NAMES, ...DIRECTIVES.keys()];
  const usual = didYouMean(name, known, "Correct the name, or define it with def in the guide's _helpers.step.");
  const hint = checkout === "unnamed" ? `${NAME_THE_ROOT} ${usual}` : usual;
  return fail("unknown-directive", position, `Unknown directive "${name}".`, hint);
}
