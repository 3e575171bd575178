import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { onTestFinished } from "vitest";
import { folderWith } from "./folders.js";
import { freePort, isInstalled } from "./programs.js";

export const hasRedis = isInstalled("redis-server");

/** A Redis of this test's own, which keeps nothing on disk but a snapshot that is asked for. */
export async function startRedis() {
  const port = await freePort();
  const cwd = folderWith();
  let child;
  const redis = {
    port,
    url: `redis://127.0.0.1:${port}`,
    async start() {
      child = spawn("redis-server", ["--port", port, "--bind", "127.0.0.1", "--save", ""], { cwd });
      await new Promise((resolve) => child.stdout.on("data", (text) => /Ready to accept/.test(text) && resolve()));
    },
    stop: () => child.kill("SIGKILL") && once(child, "exit"),
    snapshot: () => execFileSync("redis-cli", ["-p", port, "SAVE"]),
    signal: (name) => child.kill(name),
  };
  onTestFinished(() => void child.kill("SIGKILL"));
  await redis.start();
  return redis;
}
