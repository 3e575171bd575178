// What a command installs through a package manager.

import type { System } from "../document/systems.js";
import type { Call } from "./calls.js";

export interface PackageInstall {
  manager: string;
  name: string;
  /** As the command asks for it: `3.4.7`, `15`, `>=2.0`. */
  version?: string;
  /** It goes into a project or an environment, and not onto the laptop. */
  isLocal?: boolean;
}

interface PackageManager {
  /** The start of a call, up to its verb, without options. */
  starts: RegExp;
  /** Its options whose value is the next word, and is no package. */
  valued?: RegExp;
  /** With none of these, it installs into the project in hand. */
  global?: RegExp;
  /** What it installs where the words after its verb are versions. */
  only?: string;
}

const NPM = { valued: /^--(prefix|registry|filter|tag)$/, global: /^(-g|--global|--location=global|global)$/ };

const MANAGERS: Record<string, PackageManager> = {
  brew: { starts: /^brew (cask )?(re)?install$/ },
  port: { starts: /^port install$/ },
  apt: { starts: /^apt(-get|itude)? install$/, valued: /^-[to]$/ },
  dnf: { starts: /^(dnf|yum|microdnf) (group ?)?install$/ },
  pacman: { starts: /^(pacman|yay|paru) -S[yu]*$/ },
  zypper: { starts: /^zypper (install|in)$/, valued: /^-t$/ },
  apk: { starts: /^apk add$/ },
  pkg: { starts: /^pkg install$/ },
  snap: { starts: /^snap install$/ },
  flatpak: { starts: /^flatpak install( flathub)?$/ },
  winget: {
    starts: /^winget (install|add)$/,
    valued: /^(-[svl]|--(source|scope|version|location|override|architecture))$/,
  },
  choco: { starts: /^choco(latey)? install$/, valued: /^--(version|params|source|installargs)$/ },
  scoop: { starts: /^scoop install$/ },
  npm: { starts: /^(npm (install|i|add)|(pnpm|bun) (add|install|i)|yarn( global)? add)$/, ...NPM },
  pipx: { starts: /^pipx install$/, valued: /^--(python|suffix)$/ },
  uv: { starts: /^uv tool install$/, valued: /^(-p|--(python|with|from))$/ },
  pip: {
    starts: /^((python[\d.]*|py) -m )?(uv )?pip[\d.]* install$/,
    valued: /^(-[rceitf]|--(requirement|constraint|editable|(extra-)?index-url|target|python|find-links))$/,
  },
  project: {
    starts: /^(uv|poetry|pixi|bundle|cargo) add$|^pipenv install$/,
    valued: /^--(group|features)$/,
    global: /^$/,
  },
  conda: { starts: /^(conda|(micro)?mamba) (install|create)$/, valued: /^(-[cnpf]|--(channel|name|prefix|file))$/ },
  gem: { starts: /^gem install$/, valued: /^(-[vn]|--(version|source|bindir))$/ },
  cargo: { starts: /^cargo b?install$/, valued: /^--(version|vers|git|path|features|branch|tag|rev|root)$/ },
  go: { starts: /^go install$/ },
  versions: { starts: /^((asdf|sdk|volta) install|mise (install|use))$/ },
  rbenv: { starts: /^(rbenv|rvm) install$|^ruby-install( ruby)?$/, only: "ruby" },
  pyenv: { starts: /^(pyenv|uv python|py) install$/, only: "python" },
  nvm: { starts: /^(nvm|fnm|nodenv) install$/, only: "node" },
  rustup: { starts: /^rustup (toolchain )?install$/, only: "rust" },
};

/** `rails:8.0`, `postgresql@15`, `django~=5.1`, `@angular/cli@17`, `jupyter[all]` */
const PACKAGE = /^(@?[A-Za-z][\w.+/-]*?)(?:\[[\w,-]*\])?(?:(?:@|:|==?|~=)([\w.*^~-]+)|(>=?[\d.]+).*|[<!].*)?$/;
/** A file, an address or a variable, where a package's name could stand. */
const NO_PACKAGE = /^[./~$]|:\/\/|\.(deb|rpm|whl|txt|ya?ml|tgz|gz|gem|zip)$/;
const VERSION = /^(?:ruby-|v)?(\d[\w.-]*)$/;

/** The systems that a manager is for, unless it is for all. */
export function systemsOfManager(manager: string): System[] | undefined {
  if (/^(apt|dnf|pacman|zypper|apk|snap|flatpak)$/.test(manager)) return ["linux"];
  if (/^(winget|choco|scoop)$/.test(manager)) return ["windows"];
  return manager === "brew" ? ["mac", "linux"] : manager === "port" ? ["mac"] : undefined;
}

/** These fetch what a project's own files name, or an image, or a template. */
const FETCHES_UNNAMED =
  /^(bundle( install| update)?$|(npm|pnpm|yarn|bun) (ci|create|init \w)|npx |(docker|podman|ollama) (pull|run|compose up)|vagrant up|(poetry|composer) install|uv sync|(conda|mamba) env (create|update)|wsl --install|xcode-select --install)/;

/** The program by which a call fetches packages, and those that it names. */
export function packageFetchOf(call: Call): { program: string; names: string[]; systems?: System[] } | undefined {
  const [manager] = managerOf(call) ?? [];
  if (!manager && !FETCHES_UNNAMED.test(call.typed)) return undefined;
  const program = /^(pip|apt|dnf)$/.test(manager ?? "") ? manager : undefined;
  const names = packagesOf(call).map(({ name }) => name);
  return { program: program ?? call.program, names, systems: systemsOfManager(manager ?? "") };
}

/** The manager that a call installs with, and the words after its verb. Options may stand anywhere. */
function managerOf({ program, args }: Call): [id: string, PackageManager, words: string[]] | undefined {
  const words = args.map(({ value }) => value);
  let start = program;
  let found: ReturnType<typeof managerOf>;
  for (let at = 0; at <= Math.min(words.length, 5); at++) {
    const [id, manager] = Object.entries(MANAGERS).find(([, { starts }]) => starts.test(start)) ?? [];
    if (id && manager) found = [id, manager, words.slice(at)];
    const word = words[at] ?? "";
    if (!word.startsWith("-") || /^-(m|S[yu]*)$/.test(word)) start += ` ${word}`;
    else if (found) break;
  }
  return found;
}

export function packagesOf(call: Call): PackageInstall[] {
  const [manager, { valued, global, only } = {} as PackageManager, words = []] =
    /install|add|-S|use|create| i | in /.test(call.typed) ? (managerOf(call) ?? []) : [];
  if (!manager) return [];
  const names = words.filter((word, at) => !word.startsWith("-") && !valued?.test(words[at - 1] ?? ""));
  const flagged = /(?:^| )(?:-v|--version|--vers)[ =]["']?(?:~> ?)?(\d[\w.]*)/.exec(words.join(" "))?.[1];
  const loose = names.map((name) => VERSION.exec(name)?.[1]).find(Boolean);
  if (only)
    return words.some((word) => /^(-l|-L|--list.*)$/.test(word)) ? [] : [{ manager, name: only, version: loose }];
  const isLocal = (global && !call.args.some(({ value }) => global.test(value))) || undefined;
  return names.flatMap((word) => {
    const [, name, exact, least] = (!NO_PACKAGE.test(word) && PACKAGE.exec(word)) || [];
    const version = exact ?? least ?? flagged ?? (manager === "versions" ? loose : undefined);
    return name && name !== "latest"
      ? { manager, name, version: /\d/.test(version ?? "") ? version : undefined, isLocal }
      : [];
  });
}
