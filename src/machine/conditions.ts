// Whether something is on a reader's way. The server, `verify` and the reader's script all ask here.

import type { Audience } from "../document/systems.js";
import { type Machine, machineIn, mayBeFor, openAmong, overlap } from "./machine.js";

export interface ForkOption {
  /** What a pick is stored as. */
  label: string;
  systems?: Audience;
  /** It is for Linux, and the option for Windows sends readers with WSL on to it. */
  followsWsl?: true;
}

/** Several ways, of which a reader takes one, and the one that something stands in. */
export interface Fork {
  options: ForkOption[];
  own: number;
}

/** Whom something is for: those who fit every audience, and have taken its option at every fork. */
export interface Conditions {
  audiences?: Audience[];
  forks?: Fork[];
}

export interface ReaderProfile {
  machine: Machine;
  /** The label that they picked among these, if they have. */
  pickAmong?(labels: string[]): unknown;
}

export function labelsOf({ options }: Pick<Fork, "options">): string[] {
  return options.map(({ label }) => label);
}

/** The options that a reader may still take. With WSL, those for Windows come before those for Linux. */
export function openAt(fork: Pick<Fork, "options">, { machine, pickAmong }: ReaderProfile): ForkOption[] {
  const fitting = openAmong(fork.options, ({ systems }) => systems, machine);
  const pick = pickAmong?.(labelsOf(fork));
  const picked = fitting.filter(({ label }) => label === pick);
  const own = fitting.filter(({ systems }) => overlap(systems, machine.system && [machine.system]));
  return [picked, own].find((some) => some.length > 0) ?? fitting;
}

/** Whether it is theirs, or else the fork that they have yet to decide. */
export function placeOf(
  { audiences = [], forks = [] }: Conditions,
  reader: ReaderProfile,
): "own" | "machine" | "alternative" | Fork {
  let undecided: Fork | undefined;
  for (const fork of forks) {
    const [open, own] = [openAt(fork, reader), fork.options[fork.own] as ForkOption];
    if (own.followsWsl && reader.machine.wsl === "wsl") continue;
    if (!open.includes(own)) return mayBeFor(own.systems, reader.machine) ? "alternative" : "machine";
    if (open.length > 1) undecided ??= fork;
  }
  return audiences.every((audience) => mayBeFor(audience, reader.machine)) ? (undecided ?? "own") : "machine";
}

export function mayBeOwn(conditions: Conditions, reader: ReaderProfile): boolean {
  const place = placeOf(conditions, reader);
  return place !== "machine" && place !== "alternative";
}

function taking(fork: Fork, reader: ReaderProfile): ReaderProfile {
  const { label, systems } = fork.options[fork.own] as ForkOption;
  return {
    machine: systems ? machineIn(systems, reader.machine) : reader.machine,
    pickAmong: (labels) => (labels.join() === labelsOf(fork).join() ? label : reader.pickAmong?.(labels)),
  };
}

/** Someone who has opened a page goes on as those whom it is for, so no way crosses from one system's to another's. */
export function readerAt({ audiences = [], forks = [] }: Conditions, reader: ReaderProfile): ReaderProfile {
  const there = forks.reduce((so, fork) => taking(fork, so), reader);
  return { ...there, machine: audiences.reduce((so, audience) => machineIn(audience, so), there.machine) };
}

/** Going back, nobody is asked: a fork that is still open is passed over. */
export function firstSettled<Stop extends Conditions>(stops: readonly Stop[], reader: ReaderProfile): Stop | undefined {
  return stops.find((stop) => placeOf(stop, reader) === "own");
}

/** The first of `stops` that is the reader's. Where they must choose, the first of each way that they could take. */
export function firstOwn<Stop extends Conditions>(stops: readonly Stop[], reader: ReaderProfile): Stop[] {
  const at = stops.findIndex((stop) => mayBeOwn(stop, reader));
  const place = stops[at] && placeOf(stops[at], reader);
  if (typeof place !== "object") return place ? stops.slice(at, at + 1) : [];
  const isTaken = (own: number, { forks = [] }: Stop): boolean =>
    forks.some((fork) => fork.own === own && labelsOf(fork).join() === labelsOf(place).join());
  const open = openAt(place, reader).map((option) => place.options.indexOf(option));
  // Options with no page of their own all lead to the same one.
  const bare = open.find((own) => !stops.some((stop) => isTaken(own, stop)));
  const ways = open.filter((own) => own === bare || stops.some((stop) => isTaken(own, stop)));
  return [...new Set(ways.flatMap((own) => firstOwn(stops.slice(at), taking({ ...place, own }, reader))))];
}
