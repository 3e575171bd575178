import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { resolve } from "node:path";
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
import { onTestFinished } from "vitest";

export const CLI = resolve("dist/cli.js");

function environment(env) {
  const { PORT: _, NODE_ENV: __, GITHUB_ACTIONS: ___, ...inherited } = process.env;
  return { ...inherited, ...env };
}

/** These end by themselves, and have no use for a terminal, input or signals. */
const MAY_SHARE_A_PROCESS = /^(?:(?:check|build|init|outline|convert)\b|verify .*--yes\b)/;
let resident;

function startResident() {
  const { port1, port2 } = new MessageChannel();
  const signal = new Int32Array(new SharedArrayBuffer(4));
  const options = { workerData: { port: port2, signal }, transferList: [port2], execArgv: [] };
  new Worker(resolve("test/support/resident-command.js"), options).unref();
  return { port: port1, signal };
}

function runInResident(request) {
  resident ??= startResident();
  const { port, signal } = resident;
  Atomics.store(signal, 0, 0);
  port.postMessage({ cli: CLI, ...request });
  Atomics.wait(signal, 0, 0, 60_000);
  const result = receiveMessageOnPort(port)?.message;
  if (result && !result.hasEnded) return result;
  resident = undefined;
  throw new Error(`steplist ${request.args.join(" ")} hung, or ended its process.`);
}

/** With SLOW_TESTS, every command gets a process of its own, as it does in use. */
export function steplist(args, { env, cwd = process.cwd(), ...options } = {}) {
  const isPlain = MAY_SHARE_A_PROCESS.test(args.join(" ")) && Object.keys(options).length === 0 && !env?.NODE_OPTIONS;
  const { status, stdout, stderr } =
    isPlain && !process.env.SLOW_TESTS
      ? runInResident({ args, cwd, env: environment(env) })
      : spawnSync(process.execPath, [CLI, ...args], { encoding: "utf8", cwd, env: environment(env), ...options });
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
