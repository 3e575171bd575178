import { oneLine } from "../../document/nodes.js";
import type { Options } from "../blocks/containers.js";

/** `https://…` or `#anchor`, or another target's name. */
export type NamedTarget = { url: string } | { alias: string };

export interface Substitution {
  name: string;
  argument: string;
  options: Options;
}

/** Names are the same whatever their case and spacing. */
export function keyOf(name: string): string {
  return oneLine(name).toLowerCase();
}

export function destinationOf(written: string): NamedTarget {
  const alias = /^(?:`([^`]+)`|([^\s/\\]+))_$/.exec(written.trim());
  return alias ? { alias: alias[1] ?? alias[2] ?? "" } : { url: written.replace(/\s+/g, "").replace(/\\(.)/g, "$1") };
}

/** What a page defines. A name may be used above its definition, so one reading gathers these for the next. */
export class Names {
  readonly targets = new Map<string, NamedTarget>();
  /** Section titles, which any other target of the same name outranks. */
  readonly titles = new Map<string, NamedTarget>();
  readonly anonymous: NamedTarget[] = [];
  readonly substitutions = new Map<string, Substitution>();
  /** The footnotes' labels, in order. */
  readonly notes: string[] = [];

  urlOf(destination: NamedTarget | undefined, hops = 0): string | undefined {
    if (!destination || "url" in destination) return destination?.url;
    const key = keyOf(destination.alias);
    return hops < 20 ? this.urlOf(this.targets.get(key) ?? this.titles.get(key), hops + 1) : undefined;
  }

  /** What each footnote shows, by its label. Those with no name of their own are numbered in order. */
  noteSigns(): Map<string, string> {
    const taken = new Set(this.notes);
    let number = 0;
    const nextFree = (): string => (taken.has(String(++number)) ? nextFree() : String(number));
    return new Map(this.notes.map((label) => [label, /^[#*]/.test(label) ? nextFree() : label]));
  }
}

/** Gives each `#` and `*` in turn a label of its own. */
export function noteLabeller(): (written: string) => string {
  const counts = { "#": 0, "*": 0 };
  return (written) => (written === "#" || written === "*" ? `${written} ${++counts[written]}` : keyOf(written));
}
