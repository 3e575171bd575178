// What a clean machine must know of the host, to reach the network as the host does.
import { readdirSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { outputOf } from "./machine.js";

const PROXIES = ["http_proxy", "https_proxy", "no_proxy", "HTTP_PROXY", "HTTPS_PROXY", "NO_PROXY"];
const ADDED_CERTIFICATES = "/usr/local/share/ca-certificates";

export function hostFile(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return "";
  }
}

/** A registry's login stays on the host. */
function withoutLogin(address: string): string {
  return address.replace(/\/\/[^/]*@/, "//");
}

/** Where pip looks on Linux, macOS and Windows. A later file overrules an earlier one. */
function pipIndex(): string {
  const { PIP_CONFIG_FILE = "", XDG_CONFIG_HOME = join(homedir(), ".config"), APPDATA = "" } = process.env;
  const files = [
    ...[
      "/etc/xdg/pip/pip.conf",
      "/etc/pip.conf",
      join(homedir(), ".pip/pip.conf"),
      join(XDG_CONFIG_HOME, "pip/pip.conf"),
    ],
    ...[join(homedir(), "Library/Application Support/pip/pip.conf"), APPDATA && join(APPDATA, "pip/pip.ini")],
    PIP_CONFIG_FILE,
  ];
  return files.map((file) => /^index[-_]url *[=:] *(\S+)/m.exec(hostFile(file))?.[1]).findLast(Boolean) ?? "";
}

const LOOPBACK = /(?<=^|\/\/|@)(?:localhost|127(?:\.\d+){3}|\[::1\])(?=:\d|\/)/;

/** Whether a proxy or a registry is on this machine itself. */
export function usesLoopback(): boolean {
  return [...Object.values(networkVariables()), ...aptSettings()].some((value) => LOOPBACK.test(value));
}

/** An address as a machine that has this name for the host must write it. */
export function seenAs(hostName: string | undefined, text: string): string {
  return hostName ? text.replace(LOOPBACK, hostName) : text;
}

export function networkVariables(hostName?: string): Record<string, string> {
  const entries = [
    ...PROXIES.map((name) => [name, process.env[name]]),
    ["npm_config_registry", withoutLogin(outputOf(["npm", "config", "get", "registry"]))],
    ["PIP_INDEX_URL", withoutLogin(process.env.PIP_INDEX_URL ?? pipIndex())],
  ];
  return Object.fromEntries(entries.flatMap(([name, value]) => (value ? [[name, seenAs(hostName, value)]] : [])));
}

/** The lines of apt's settings that say how to fetch. */
export function aptSettings(): string[] {
  const lines = outputOf(["apt-config", "dump"]).split("\n");
  return lines.filter((line) => /^Acquire::(?:https?::Proxy(?:::\S+)?|Check-\S+) ".+";$/i.test(line));
}

/** The authorities that the host trusts besides the usual ones, as a proxy that reads HTTPS needs. */
export function addedCertificates(): string[] {
  try {
    const names = readdirSync(ADDED_CERTIFICATES, { recursive: true, encoding: "utf8" });
    return names.filter((name) => name.endsWith(".crt")).map((name) => hostFile(join(ADDED_CERTIFICATES, name)));
  } catch {
    return [];
  }
}

/** The host's own release and its mirrors, with no third party's. On another Linux, it is Debian's stable one. */
export function packageSources(): { system: string; suite: string; lines: string[] } {
  const format = "$(ORIGIN) $(REPO_URI) $(RELEASE) $(COMPONENT)";
  const targets = outputOf(["apt-get", "indextargets", "--format", format, "Created-By: Packages"]).split("\n");
  const own = [...new Set(targets)]
    .map((line) => line.split(" "))
    .filter((words) => /^(Debian|Ubuntu) https?:/.test(words.join(" ")));
  const [system, , suite] = own.find(([, , release = ""]) => !release.includes("-")) ?? [];
  if (!system || !suite) return { system: "Debian", suite: "stable", lines: [] };
  const lines = own
    .filter(([, , release]) => release?.startsWith(suite))
    .map((words) => `deb ${words.slice(1).join(" ")}`);
  return { system, suite, lines };
}
