import { closeSync, mkdirSync, openSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { userInfo } from "node:os";
import { dirname, join } from "node:path";
import { digestOf, statOf } from "../../files/stored-file.js";
import { userFolder } from "../../files/user-folder.js";
import { shippedText } from "../../installation.js";
import { aptSettings, hostFile, packageSources } from "./host.js";
import { type BackEnd, type CleanMachine, complete, HOLD, hold, succeeds } from "./machine.js";

/** After this, its lists of packages name files that the mirrors may have dropped. */
const CACHE_MILLISECONDS = 6 * 24 * 60 * 60 * 1000;
const ID_COUNT = 65_536;
/** Root needs no range given to it. No system hands these ids out. */
const FIRST_ID_FOR_ROOT = 0x7000_0000;

function isRoot(): boolean {
  return process.getuid?.() === 0;
}

/** The first of the ids that /etc/subuid or /etc/subgid lends to this user. */
function firstLentId(kind: "uid" | "gid"): number | undefined {
  if (isRoot()) return FIRST_ID_FOR_ROOT;
  const { username, uid } = userInfo();
  const ranges = hostFile(`/etc/sub${kind}`)
    .split("\n")
    .map((line) => line.split(":"));
  const [, first] =
    ranges.find(([owner, , count]) => (owner === username || owner === `${uid}`) && Number(count) >= ID_COUNT) ?? [];
  return first ? Number(first) : undefined;
}

/** What this back end lacks here, if anything. */
export function whyNoNamespaces(): string | undefined {
  if (process.platform !== "linux") return "";
  const needed = ["mmdebstrap", "unshare", "nsenter", ...(isRoot() ? [] : ["newuidmap"])];
  if (!needed.every((program) => succeeds(["sh", "-c", `command -v ${program}`])))
    return "On Debian or Ubuntu, this is enough: sudo apt install mmdebstrap uidmap";
  if (!firstLentId("uid") || !firstLentId("gid"))
    return `mmdebstrap would do, after: sudo usermod --add-subuids 100000-165535 --add-subgids 100000-165535 ${userInfo().username}`;
  return succeeds(["unshare", "--user", "--map-root-user", "--mount", "true"])
    ? undefined
    : "mmdebstrap will not do, as this system forbids user namespaces.";
}

async function cachedRoot(suite: string, sources: string[], say: (progress: string) => void): Promise<string> {
  const key = digestOf(sources.join());
  const file = join(userFolder("cache"), `${suite}-${key}.tar`);
  if (Date.now() - (statOf(file)?.mtimeMs ?? 0) < CACHE_MILLISECONDS) return file;
  say(`Making its files, which takes a minute or so. They are kept for six days in ${file}`);
  mkdirSync(dirname(file), { recursive: true });
  const partial = `${file}.${process.pid}.tar`;
  const options = ["--variant=minbase", "--include=sudo,ca-certificates", "--skip=cleanup/apt/lists"];
  const settings = aptSettings().map((line) => `--aptopt=${line}`);
  try {
    await complete("be made", ["mmdebstrap", ...options, ...settings, suite, partial, ...sources]);
    renameSync(partial, file);
  } finally {
    rmSync(partial, { force: true });
  }
  return file;
}

/** All of the machine's users, its root too, get ids that own nothing on the host. */
async function boot(root: string): Promise<CleanMachine> {
  const users = await hold(["unshare", "--user", "sh", "-c", HOLD]);
  const file = openSync(root, "r");
  try {
    for (const kind of ["uid", "gid"] as const) {
      const range = ["0", `${firstLentId(kind)}`, `${ID_COUNT}`];
      if (isRoot()) writeFileSync(`/proc/${users.pid}/${kind}_map`, range.join(" "));
      else await complete("get its users", [`new${kind}map`, `${users.pid}`, ...range]);
    }
    const apart = ["unshare", "--mount", "--uts", "--ipc", "--pid", "--fork", "--kill-child"];
    const network = [hostFile("/etc/resolv.conf"), hostFile("/etc/hosts")];
    const holder = await hold(
      [
        "nsenter",
        "--user",
        "-t",
        `${users.pid}`,
        ...apart,
        "sh",
        "-c",
        shippedText("defaults/verify-enter.sh"),
        "sh",
        ...network,
        HOLD,
      ],
      file,
    );
    const processes = `--pid=/proc/${holder.pid}/ns/pid_for_children`;
    return {
      asRoot: [
        "nsenter",
        "-t",
        `${holder.pid}`,
        "--user",
        "--mount",
        "--uts",
        "--ipc",
        processes,
        "/usr/bin/env",
        "-i",
      ],
      stop: () => void holder.kill("SIGKILL"),
    };
  } finally {
    closeSync(file);
    users.stdin?.destroy();
  }
}

export function namespaces(): BackEnd {
  const { system, suite, lines } = packageSources();
  return {
    name: `${system} ${suite} from mmdebstrap, in Linux namespaces (unshare)`,
    system,
    start: async (say) => boot(await cachedRoot(suite, lines, say)),
  };
}
