import type { Step } from "../document/tree.js";
import { areRivals, MACHINES, type Machine, mayBeFor, openAmong } from "../machine/machine.js";

/** Commands run in WSL's own shell, so an option for WSL or Linux comes before one for the Windows around it. */
export function optionsFor(options: readonly Step[], machine: Machine): Step[] {
  const open = openAmong(options, ({ systems }) => systems, machine);
  const inWsl = open.filter(({ systems }) => mayBeFor(systems, MACHINES.linux) || !mayBeFor(systems, MACHINES.native));
  return machine.wsl === "wsl" && inWsl.length > 0 ? inWsl : open;
}

/** Those that have this name, or else those that have it as a part of one. */
export function named<T>(candidates: readonly T[], name: string, namesOf: (one: T) => string[]): T[] {
  const wanted = name.toLowerCase();
  const having = (test: (own: string) => boolean): T[] =>
    candidates.filter((one) => namesOf(one).some((own) => test(own.toLowerCase())));
  const exact = having((own) => own === wanted);
  return exact.length > 0 ? exact : having((own) => own.includes(wanted));
}

/** `first`, and the options that its reader needs too. */
function withCompanions(first: readonly Step[], options: readonly Step[]): Step[] {
  const taken = [...first];
  for (const option of options)
    if (!taken.some(({ systems }) => areRivals(systems, option.systems))) taken.push(option);
  return taken;
}

/** The options that a reader takes, or nothing if only they could say. */
export function optionsTaken(open: readonly Step[], chosen: readonly Step[]): Step[] | undefined {
  if (chosen.length > 0) return withCompanions(chosen, open);
  // "Or with …" by itself is another way to do what came before it.
  if (open.length <= 1) return open.filter(({ isOptional }) => !isOptional);
  // A reader who picks no tab sees the first.
  return open[0]?.heading ? withCompanions([], open) : undefined;
}
