import { randomBytes } from "node:crypto";
import { type BackEnd, HOLD, hold, succeeds } from "./machine.js";

/** Podman has no default registry. */
const DEFAULT_IMAGE = "docker.io/library/ubuntu:24.04";
const ENGINES = { docker: "Docker", podman: "Podman" };

/** Docker or else Podman, if its engine answers. The container gets no folder, device or privilege of the host's. */
export function findContainers(image = DEFAULT_IMAGE): BackEnd | undefined {
  const [engine, title] = Object.entries(ENGINES).find(([program]) => succeeds([program, "info"])) ?? [];
  if (!engine) return undefined;
  return {
    name: `${image} in ${title}`,
    system: image,
    async start(say) {
      say(`Starting ${image}, which is downloaded the first time.`);
      const name = `steplist-${randomBytes(6).toString("hex")}`;
      const options = ["--rm", "-i", "--name", name, "--user", "0", "--entrypoint", "sh"];
      const holder = await hold([engine, "run", ...options, "--", image, "-c", HOLD]);
      return {
        asRoot: [engine, "exec", "-i", "--user", "0", name],
        stop() {
          holder.stdin?.destroy();
          succeeds([engine, "rm", "-f", name]);
        },
      };
    },
  };
}
