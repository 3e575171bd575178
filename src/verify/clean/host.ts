// What a clean machine must know of the host, to reach the network as the host does.
import { readdirSync, readFileSync } from "node:fs";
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

export function networkVariables(): Record<string, string> {
  const entries = [
    ...PROXIES.map((name) => [name, process.env[name]]),
    ["npm_config_registry", withoutLogin(outputOf(["npm", "config", "get", "registry"]))],
    [
      "PIP_INDEX_URL",
      withoutLogin(
        process.env.PIP_INDEX_URL ?? outputOf(["python3", "-m", "pip", "config", "get", "global.index-url"]),
      ),
    ],
  ];
  return Object.fromEntries(entries.filter(([, value]) => value));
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
