// The words that an organiser chooses among, each with site.yml's own.
import type { Correctable } from "../../features/review/protocol.js";

export type KindNames = Record<string, [name: string, meaning: string]>;

const BESIDE: KindNames = {
  fix: ["Fix", "Only for those who meet an error"],
  fallback: ["Fallback", "Only if the usual way fails"],
  reference: ["Reference", "For looking things up"],
};

export const KINDS: Record<Correctable["kind"], KindNames> = {
  page: {
    way: ["On the way", "Next leads here"],
    optional: ["Optional", "On the way, but readers are ready without its tools"],
    alternative: ["Alternative", "One of a choice, with the pages beside it that say so too"],
    ...BESIDE,
  },
  heading: {
    step: ["Step", "Readers do it, and tick it"],
    optional: ["Optional", "A step that does not count"],
    option: ["Option", "One of several ways, with the options beside it"],
    part: ["Part", "It belongs to the step or option above it"],
    text: ["Text", "Only to read"],
    ...BESIDE,
  },
  label: {},
  block: {
    command: ["Command", "Readers type it in a terminal"],
    result: ["Result", "What the command before it prints"],
    file: ["File", "It goes into a file"],
    code: ["Code", "Only to read"],
  },
};

export const MACHINES: Record<string, string> = {
  mac: "macOS",
  windows: "Windows",
  linux: "Linux",
  wsl: "Windows with WSL",
  windows_not_wsl: "Windows without WSL",
  linux_not_wsl: "Linux, but not WSL",
  chromebook: "Chromebook",
  debian: "Debian, Ubuntu",
  fedora: "Fedora, Red Hat",
  mac_arm: "macOS, Apple Silicon",
  mac_intel: "macOS, Intel",
};
