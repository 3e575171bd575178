import { randomBytes } from "node:crypto";
import { usesLoopback } from "./host.js";
import { type BackEnd, HOLD, hold, succeeds } from "./machine.js";

/** Podman has no default registry. */
const DEFAULT_IMAGE = "docker.io/library/ubuntu:24.04";
const ENGINES = { docker: "Docker", podman: "Podman" };

/** Docker or else Podman, if its engine answers. The container gets no folder, device or privilege of the host's. */
export function findContainers(image = DEFAULT_IMAGE): BackEnd | undefined {
  const [engine, title] = Object.entries(ENGINES).find(([program]) => succeeds([program, "info"])) ?? [];
  if (!engine) return undefined;
  // A proxy that listens on loopback cannot be reached over a bridge. Elsewhere the engine gives the host a name.
  const sharesNetwork = process.platform === "linux" && usesLoopback();
  return {
    name: `${image} in ${title}${sharesNetwork ? ", on this machine's network" : ""}`,
    system: image,
    async start(say) {
      say(`Starting ${image}, which is downloaded the first time.`);
      const name = `steplist-${randomBytes(6).toString("hex")}`;
      // With no init, nothing reaps the processes that a guide leaves, and a server that was stopped seems to live on.
      const options = ["--rm", "-i", "--init", "--name", name, "--user", "0", "--entrypoint", "sh"];
      if (sharesNetwork) options.push("--network", "host");
      const holder = await hold([engine, "run", ...options, "--", image, "-c", HOLD]);
      return {
        hostName: process.platform === "linux" ? undefined : "host.docker.internal",
        asRoot: [engine, "exec", "-i", "--user", "0", name],
        stop() {
          holder.stdin?.destroy();
          succeeds([engine, "rm", "-f", name]);
        },
      };
    },
  };
}
