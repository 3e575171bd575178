// Asciidoctor gives promises, where a reader gives its tree at once, and some text keeps it busy for minutes.
// So it runs on a thread of its own, which can be waited for and stopped.
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
import { fail } from "../../document/diagnostics.js";
import { failLimit, failNesting } from "../../document/limits.js";
import { startOf } from "../../document/source.js";
import { packagePath } from "../../installation.js";
import type {
  AsciidocJob,
  FromWorker,
  IncludeAnswer,
  IncludeQuestion,
  ParsedAsciidoc,
  ThreadLink,
} from "./messages.js";

/** docs/security.md states this. */
const MOST_SECONDS = 10;
const MOST_MEGABYTES = 512;
const START_SECONDS = 60;

interface Thread extends ThreadLink {
  worker: Worker;
}

let running: Thread | undefined;

/** Undefined once the time is up. */
function nextMessage({ port, sent }: Thread, deadline: number): FromWorker | undefined {
  while (true) {
    const count = Atomics.load(sent, 0);
    const received = receiveMessageOnPort(port);
    if (received) return received.message;
    if (Atomics.wait(sent, 0, count, deadline - performance.now()) === "timed-out") return undefined;
  }
}

function startThread(): Thread {
  const { port1, port2 } = new MessageChannel();
  const sent = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(packagePath("dist/asciidoc-worker.js"), {
    workerData: { port: port2, sent },
    transferList: [port2],
    resourceLimits: { maxOldGenerationSizeMb: MOST_MEGABYTES },
    execArgv: [],
  });
  // Running out of memory shows as silence, and is reported as that.
  worker.on("error", () => {}).unref();
  const thread = { worker, port: port1, sent };
  if (!nextMessage(thread, performance.now() + START_SECONDS * 1000)) throw new Error("Asciidoctor did not start");
  return thread;
}

export function parseAsciidoc(job: AsciidocJob, include: (question: IncludeQuestion) => IncludeAnswer): ParsedAsciidoc {
  const thread = running ?? startThread();
  const position = startOf(job.file);
  const deadline = performance.now() + MOST_SECONDS * 1000;
  running = undefined;
  try {
    thread.port.postMessage(job);
    let message = nextMessage(thread, deadline);
    for (; message && "include" in message; message = nextMessage(thread, deadline))
      thread.port.postMessage(include(message.include));
    if (!message) failLimit(position, `${MOST_SECONDS} seconds for AsciiDoc`);
    running = thread;
    if ("outcome" in message) return message.outcome;
    const cause = "fault" in message ? message.fault : "";
    if (cause.includes("call stack")) failNesting(position);
    return fail("invalid-asciidoc", position, `Asciidoctor cannot read this page: ${cause}.`, "Check its syntax.");
  } finally {
    // It is still in the middle of this page.
    if (!running) thread.worker.terminate();
  }
}
