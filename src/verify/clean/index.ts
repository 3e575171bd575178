import { shellWord } from "../../shell/quoting.js";
import { UsageError } from "../../usage-error.js";
import { findContainers } from "./container.js";
import { addedCertificates, aptSettings, networkVariables, seenAs } from "./host.js";
import { type BackEnd, type CleanMachine, complete } from "./machine.js";
import { namespaces, whyNoNamespaces } from "./namespaces.js";

export type { BackEnd };

const USER = "learner";
const PATH = "/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin";
const BUNDLE = "/etc/ssl/certs/ca-certificates.crt";

/** By package manager, what gives an image `sudo`, and `script` for a terminal. */
const INSTALLS = {
  "apt-get": "apt-get update -qq && apt-get install -y -qq sudo ca-certificates bsdutils",
  dnf: "dnf install -y -q sudo shadow-utils /usr/bin/script",
  zypper: "zypper -n install sudo shadow util-linux",
  pacman: "pacman -Sy --noconfirm --needed sudo",
  apk: "apk add sudo bash shadow util-linux-misc",
};

export function findBackEnd(image: string | undefined): BackEnd {
  const containers = findContainers(image);
  if (containers) return containers;
  const advice = 'Install Docker or Podman, and see that "docker info" or "podman info" works.';
  if (image) throw new UsageError(`--image needs a container engine, and none answers. ${advice}`);
  const lacking = whyNoNamespaces();
  if (lacking === undefined) return namespaces();
  throw new UsageError(`--clean has no way to make a machine here. ${advice}\n${lacking}`.trim());
}

function writing(path: string, lines: string[]): string {
  return `printf '%s\\n' ${shellWord(lines.join("\n"))} >>${path}`;
}

/** Gives the machine the host's way to the network, and a new user. */
function setUpScript(variables: Record<string, string>, certificates: string[], apt: string[]): string {
  const installs = Object.entries(INSTALLS).map(([manager, line]) => `if command -v ${manager}; then ${line}; el`);
  const sudoers = [
    `${USER} ALL=(ALL:ALL) NOPASSWD: ALL`,
    `Defaults env_keep += "${Object.keys(variables).join(" ")} PAGER"`,
  ];
  return [
    "set -e",
    `if [ -d /etc/apt/apt.conf.d ]; then ${writing("/etc/apt/apt.conf.d/90steplist", apt)}; fi`,
    "mkdir -p /usr/local/share/ca-certificates /etc/sudoers.d",
    ...certificates.map((text, index) => writing(`/usr/local/share/ca-certificates/host-${index}.crt`, [text])),
    `if ! command -v sudo || ! command -v script; then { ${installs.join("")}se false; fi; } </dev/null || { echo "It has no sudo, and none could be installed." >&2; exit 1; }; fi`,
    certificates.length > 0 ? "update-ca-certificates || true" : "",
    `useradd -m -s /bin/bash ${USER}`,
    // Some images lock an account that has no password.
    `usermod -p '*' ${USER}`,
    writing(`/etc/sudoers.d/${USER}`, sudoers),
    `chmod 440 /etc/sudoers.d/${USER}`,
  ].join("\n");
}

/** Sets a new machine up, and gives the command line of its user's shell. */
export async function shellOn({ asRoot, hostName }: CleanMachine): Promise<string> {
  const certificates = addedCertificates();
  const bundles: Record<string, string> =
    certificates.length > 0 ? { NODE_EXTRA_CA_CERTS: BUNDLE, PIP_CERT: BUNDLE } : {};
  // A package's own questions get their defaults.
  const variables = { ...networkVariables(hostName), ...bundles, DEBIAN_FRONTEND: "noninteractive", LANG: "C.UTF-8" };
  const environment = ["env", `PATH=${PATH}`, ...Object.entries(variables).map((pair) => pair.join("="))];
  const apt = aptSettings().map((line) => seenAs(hostName, line));
  await complete("be set up", [...asRoot, ...environment, "sh"], setUpScript(variables, certificates, apt));
  const words = [...asRoot, ...environment, "sudo", "-H", "-u", USER, "bash"];
  return words.map((word) => (process.platform === "win32" ? `"${word}"` : shellWord(word))).join(" ");
}
