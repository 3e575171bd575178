import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { resolve } from "node:path";
import { onTestFinished } from "vitest";

export const CLI = resolve("dist/cli.js");

function environment(env) {
  const { PORT: _, NODE_ENV: __, GITHUB_ACTIONS: ___, ...inherited } = process.env;
  return { ...inherited, ...env };
}

export function steplist(args, { env, ...options } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
    encoding: "utf8",
    env: environment(env),
    ...options,
  });
  return { status, stdout, stderr, output: stdout + stderr };
}

/** For a command that talks to a server in the test's own process. */
export async function steplistBeside(args, { env, command = [process.execPath, CLI] } = {}) {
  const child = spawn(command[0], [...command.slice(1), ...args], { env: environment(env) });
  const texts = [child.stdout, child.stderr].map(async (stream) => (await stream.toArray()).join(""));
  const [[status], ...outputs] = await Promise.all([once(child, "exit"), ...texts]);
  return { status, output: outputs.join("") };
}

/** Starts a server, and waits for it to say where it is. */
export async function start(args, { env, command = [process.execPath, CLI], ...options } = {}) {
  const child = spawn(command[0], [...command.slice(1), ...args], { env: environment(env), ...options });
  onTestFinished(() => void child.kill("SIGKILL"));
  const server = { child, output: "", exited: once(child, "exit") };
  server.port = await new Promise((found, failed) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (data) => {
        server.output += data;
        const port = /Serving .*?:(\d+)\//.exec(server.output)?.[1];
        if (port) found(Number(port));
      });
    }
    server.exited.then(() => failed(new Error(server.output)));
  });
  server.url = `http://127.0.0.1:${server.port}`;
  return server;
}
