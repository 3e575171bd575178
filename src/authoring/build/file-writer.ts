import { once } from "node:events";
import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { parentPort, Worker, workerData } from "node:worker_threads";
import { packagePath } from "../../installation.js";

export type FileContent = string | Uint8Array | { copyOf: string };

/** A file to write or, with no content, a folder to make. */
type FileJob = [path: string, content?: FileContent];

const ROLE = "steplist-file-writer";
const BATCH_SIZE = 100;

/** Writes files on a second thread, in order, while this one makes the next pages. */
export class FileWriter {
  private readonly worker = new Worker(packagePath("dist/file-writer.js"), { workerData: ROLE });
  private readonly exited = once(this.worker, "exit");
  private batch: FileJob[] = [];

  add(...job: FileJob): void {
    if (this.batch.push(job) < BATCH_SIZE) return;
    this.worker.postMessage(this.batch);
    this.batch = [];
  }

  /** Rejects with the first failure to write. */
  async finish(): Promise<void> {
    this.worker.postMessage(this.batch.splice(0));
    this.worker.postMessage(null);
    await this.exited;
  }
}

if (workerData === ROLE) {
  parentPort?.on("message", (jobs: FileJob[] | null) => {
    for (const [path, content] of jobs ?? []) {
      if (content === undefined) mkdirSync(path, { recursive: true });
      else if (typeof content === "object" && "copyOf" in content) copyFileSync(content.copyOf, path);
      else writeFileSync(path, content);
    }
    if (!jobs) parentPort?.close();
  });
}
