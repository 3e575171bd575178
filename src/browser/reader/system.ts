import type { Audience, System } from "../../document/systems.js";
import type { MachineChoices } from "../../features/way/page-data.js";
import type { Facet, Machine, MachineName } from "../../machine/machine.js";
import { facetOf, machineNamed, machineOf, mayBeFor } from "../../machine/machine.js";
import { all, first, make } from "../dom.js";
import { aboutGuide, withAboutGuide } from "./about-guide.js";
import { bar, onChange, page, redraw, say, strings } from "./page.js";
import { keep, recall } from "./storage.js";

const ALL = "all";

/** A phone shows the guide for a laptop beside it, whose system we cannot know. */
function detect(): MachineName | undefined {
  const agent = navigator.userAgent;
  // An iPad calls itself a Mac, but no Mac has a touch screen.
  if (/Android|iPhone|iPad/.test(agent) || (/Mac/.test(agent) && navigator.maxTouchPoints > 1)) return undefined;
  const signs = { windows: /Windows/, mac: /Mac/, chromebook: /CrOS/, linux: /Linux|X11/ };
  return machineNamed(Object.entries(signs).find(([, sign]) => sign.test(agent))?.[0]);
}

/** Undefined while all systems are shown. */
export function readerMachineName(): MachineName | undefined {
  const chosen = recall("system");
  return chosen === ALL ? undefined : (machineNamed(chosen) ?? detect());
}

/** Only real traits count, whatever else has written to the storage. */
function statedTraits(): Machine {
  return Object.fromEntries(
    Object.entries(Object(recall("machine"))).filter(([facet, trait]) => facetOf(trait as string) === facet),
  );
}

/** A browser that runs under emulation reports the wrong chip, so only the reader says which it is. */
export function readerMachine(): Machine {
  const name = readerMachineName();
  // Until it is known, nothing for WSL is folded away.
  return name ? { ...machineOf(name, aboutGuide?.machines.windows ?? "windows"), ...statedTraits() } : {};
}

export function readerSystem(): System | undefined {
  return readerMachine().system;
}

export function audienceOf({ dataset }: HTMLElement): Audience | undefined {
  return (dataset.for ?? dataset.os)?.split(" ");
}

export function isForReader(element: HTMLElement): boolean {
  const audience = audienceOf(element);
  return !audience || mayBeFor(audience, readerMachine());
}

export function setTrait(facet: Facet, trait: string | undefined): void {
  keep("machine", { ...statedTraits(), [facet]: trait || undefined });
}

/** Picking an option for Fedora, a chip or WSL says that much of the reader's machine. Taking the pick back unsays it. */
export function learnFrom(audience: Audience | undefined, isPicked: boolean): void {
  // Of "Ubuntu, Debian or WSL", a reader with Linux has picked the Debian.
  const own = audience?.filter((kind) => kind.startsWith(`${readerSystem()}`));
  const [kind = "", other] = (own?.[0] ? own : audience) ?? [];
  for (const trait of other ? [] : kind.split("+")) {
    const facet = facetOf(trait);
    if (facet === "wsl" && kind.startsWith("linux")) continue;
    if (facet === "wsl") keep("system", isPicked ? trait : "windows");
    else if (facet && facet !== "system" && facet !== "device") setTrait(facet, isPicked ? trait : undefined);
  }
}

function addChoice(label: string, choices: string[][], onPick: (value: string) => void): HTMLSelectElement {
  const select = make(
    "select",
    { "aria-label": label },
    ...choices.map(([value = "", name = ""]) => make("option", { value }, name)),
  );
  select.addEventListener("change", () => {
    onPick(select.value);
    // Otherwise a reload would undo the reader's choice.
    const url = new URL(location.href);
    for (const name of ["os", "arch"]) url.searchParams.delete(name);
    if (location.search) history.replaceState(history.state, "", url);
    redraw();
  });
  return select;
}

/** Over each choice that the reader's machine would settle, says how to find out. */
function addHelp(facet: Facet, help: string): void {
  for (const set of all("article .sl-alternatives-set:not(.sl-tabs)")) {
    const asks = (option: HTMLElement): boolean =>
      !!option.dataset.for?.split(/[ +]/).some((trait) => facetOf(trait) === facet);
    const options = all(":scope > *", set).filter(asks);
    const note = make("p", { class: "sl-find-out" }, help);
    if (options.length > 0) set.before(note);
    onChange(() => {
      const isSettled = !!readerMachine()[facet] || (facet === "wsl" && /mac|linux/.test(readerMachine().system ?? ""));
      note.hidden = isSettled || !options.some(isForReader);
    });
  }
}

export function addSystemSwitch(): void {
  const query = new URLSearchParams(location.search);
  const [os, arch] = [query.get("os"), query.get("arch") ?? ""];
  if (os === ALL || machineNamed(os)) keep("system", machineNamed(os) ?? ALL);
  if (facetOf(arch) === "chip") setTrait("chip", arch);
  const holder = make("div", { class: "sl-system" });
  const notice = make("p", { class: "sl-notice", hidden: "" });
  first(".sl-header")?.append(holder);
  bar.append(notice);
  withAboutGuide(({ machines, hasCheckup }) => {
    document.documentElement.classList.toggle("sl-has-checkup", hasCheckup);
    fillSwitch(machines, holder, notice);
  });
}

function traitsHere(): string[] {
  const parts = all("[data-for], [data-way]").map(({ dataset }) => dataset.for ?? dataset.way);
  const { here, next = [] } = page.way ?? {};
  const ways = [here, ...next].map((one) => [one?.audiences, one?.forks]);
  return JSON.stringify([parts, ways]).split(/\W+/);
}

function fillSwitch(
  { systems, facets, notSure, wslHelp }: MachineChoices,
  holder: HTMLElement,
  notice: HTMLElement,
): void {
  addHelp("wsl", wslHelp);
  const select = addChoice(strings.your_system, [...systems, [ALL, strings.all_systems]], (value) =>
    keep("system", value),
  );
  if (systems.length > 0) holder.append(make("label", {}, make("span", {}, strings.your_system), select));
  // A narrow header has no room for these, so they go into its drawer.
  const more = matchMedia("(max-width: 59.99rem)").matches ? make("div", { class: "sl-system" }) : holder;
  if (more !== holder && facets.length > 0) first(".sl-navigation")?.prepend(more);
  const traits = traitsHere();
  for (const { facet, label, help, audience, values } of facets) {
    // It is asked only where this page, or the way on from it, depends on the answer.
    const matters = values.some(([trait]) => traits.includes(trait));
    const own = addChoice(label, [["", `${label}: ${notSure}`], ...values], (value) => setTrait(facet, value));
    more.append(own);
    addHelp(facet, help);
    onChange(() => {
      const machine = readerMachine();
      own.value = machine[facet] ?? "";
      own.selectedIndex = Math.max(0, own.selectedIndex);
      own.hidden = !matters || !machine.system || !mayBeFor(audience, machine);
    });
  }
  onChange(() => {
    const name = readerMachineName();
    select.value = name ?? ALL;
    // A guide that knows nothing of Chromebooks has them under Linux.
    if (!select.value)
      select.value =
        (systems.some(([one]) => one === "windows") ? undefined : readerMachine().wsl) ?? readerSystem() ?? ALL;
    notice.hidden = mayBeFor(page.systems?.audience, readerMachine());
    notice.textContent = notice.hidden
      ? ""
      : say("other_system_page", { systems: page.systems?.name, system: select.selectedOptions[0]?.text });
  });
}
