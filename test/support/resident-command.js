// Runs the built command again and again in one process, as to start Node.js takes longer than most commands do.
// The tests wait for it without a promise, so a thread of theirs stands between: see processes.ts.
import { fork } from "node:child_process";
import { fileURLToPath, pathToFileURL } from "node:url";
import { isMainThread, workerData } from "node:worker_threads";

function relay({ port, signal }) {
  const child = fork(fileURLToPath(import.meta.url), { execArgv: [], stdio: ["ignore", "ignore", "inherit", "ipc"] });
  const answer = (result) => {
    port.postMessage(result);
    Atomics.store(signal, 0, 1);
    Atomics.notify(signal, 0);
  };
  child.on("message", answer).on("exit", () => answer({ hasEnded: true }));
  port.on("message", (request) => child.send(request));
}

let runs = 0;

async function run({ cli, args, cwd, env }) {
  const result = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    process[name].removeAllListeners("error").write = (text) => {
      result[name] += text;
    };
  }
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.removeAllListeners(signal);
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, env);
  Object.assign(process, { argv: [process.execPath, cli, ...args], exitCode: 0 });
  process.chdir(cwd);
  // The query has its top level run again, while what it imports stays loaded.
  await import(`${pathToFileURL(cli)}?${runs++}`).catch((thrown) => {
    result.stderr += thrown.stack;
    process.exitCode = 1;
  });
  process.send({ ...result, status: process.exitCode });
}

if (isMainThread) process.on("message", run);
else relay(workerData);
