// What a command installs through a package manager.

import type { System } from "../document/systems.js";
import { FETCHES_PACKAGES, INSTALLERS, INSTALLING_PROGRAMS } from "../knowledge/compiled/commands.js";
import type { Installer } from "../knowledge/tables.js";
import type { Call } from "./calls.js";
import { respelled } from "./spelling.js";

export interface PackageInstall {
  installer: Installer;
  name: string;
  /** As the command asks for it: `3.4.7`, `15`, `>=2.0`. */
  version?: string;
  /** It goes into a project or an environment, and not onto the laptop. */
  isLocal?: boolean;
}

/** `rails:8.0`, `postgresql@15`, `django~=5.1`, `@angular/cli@17`, `jupyter[all]` */
const PACKAGE = /^(@?[A-Za-z][\w.+/-]*?)(?:\[[\w,-]*\])?(?:(?:@|:|==?|~=)([\w.*^~-]+)|(>=?[\d.]+).*|[<!].*)?$/;
/** A file, an address or a variable, where a package's name could stand. */
const NO_PACKAGE = /^[./~$]|:\/\/|\.(deb|rpm|whl|txt|ya?ml|tgz|gz|gem|zip)$/;
const VERSION = /^(?:ruby-|v)?(\d[\w.-]*)$/;

/** Options that are a part of the verb: `python -m pip`, `pacman -Syu`. */
const VERB_OPTION = /^-(m|S[yu]*)$/;
const MOST_WORDS_TO_VERB = 5;

/** The program by which a call fetches packages, and those that it names. */
export function packageFetchOf(call: Call): { program: string; names: string[]; systems?: System[] } | undefined {
  const { installer } = installerOf(call) ?? {};
  const command = respelled(call.typed);
  if (!installer && !FETCHES_PACKAGES.test(command)) return undefined;
  const names = packagesOf(call).map(({ name }) => name);
  return { program: command.split(" ")[0] ?? "", names, systems: installer?.systems };
}

/** What a call installs with, and the words after its verb. Options may stand anywhere. */
function installerOf({ program, args }: Call): { installer: Installer; words: string[] } | undefined {
  if (!INSTALLING_PROGRAMS.test(program)) return undefined;
  const words = args.map(({ value }) => value);
  let start = program;
  let found: ReturnType<typeof installerOf>;
  for (let at = 0; at <= Math.min(words.length, MOST_WORDS_TO_VERB); at++) {
    const usual = respelled(start);
    const installer = INSTALLERS.find(({ runs }) => runs.test(usual));
    if (installer) found = { installer, words: words.slice(at) };
    const word = words[at] ?? "";
    if (!word.startsWith("-") || VERB_OPTION.test(word)) start += ` ${word}`;
    else if (found) break;
  }
  return found;
}

export function packagesOf(call: Call): PackageInstall[] {
  const { installer, words = [] } = installerOf(call) ?? {};
  if (!installer) return [];
  const { optionsWithValue, globalOptions, into, takes, only } = installer;
  const names = words.filter((word, at) => !word.startsWith("-") && !optionsWithValue?.test(words[at - 1] ?? ""));
  const flagged = /(?:^| )(?:-v|--version|--vers)[ =]["']?(?:~> ?)?(\d[\w.]*)/.exec(words.join(" "))?.[1];
  const loose = names.map((name) => VERSION.exec(name)?.[1]).find(Boolean);
  if (only)
    return words.some((word) => /^(-l|-L|--list.*)$/.test(word)) ? [] : [{ installer, name: only, version: loose }];
  const isLocal = into === "project" || (globalOptions && !call.args.some(({ value }) => globalOptions.test(value)));
  return names.flatMap((word) => {
    const [, name, exact, least] = (!NO_PACKAGE.test(word) && PACKAGE.exec(word)) || [];
    const version = exact ?? least ?? flagged ?? (takes === "tools-with-versions" ? loose : undefined);
    if (!name || name === "latest") return [];
    return { installer, name, version: /\d/.test(version ?? "") ? version : undefined, isLocal: isLocal || undefined };
  });
}
