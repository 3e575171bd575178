import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { UsageError } from "../../usage-error.js";

/** A Linux machine that lasts as long as we hold its standard input open, so that it ends even if we are killed. */
export interface CleanMachine {
  /** What runs a program in it, as its root. */
  asRoot: string[];
  /** What it calls the host, where that is not localhost. */
  hostName?: string;
  stop(): void;
}

/** A way to get one. */
export interface BackEnd {
  /** For the user: the back end, and the system that it starts. */
  name: string;
  /** The image's or the host's name for that system. */
  system: string;
  start(say: (progress: string) => void): Promise<CleanMachine>;
}

/** Makes a shell say that it has started, and wait. */
export const HOLD = "echo ready; read -r line";

export function succeeds([program = "", ...words]: string[]): boolean {
  return spawnSync(program, words, { stdio: "ignore", timeout: 20_000 }).status === 0;
}

/** Its output, or nothing if it fails. */
export function outputOf([program = "", ...words]: string[]): string {
  const { status, stdout } = spawnSync(program, words, { encoding: "utf8", timeout: 20_000 });
  return status === 0 ? stdout.trim() : "";
}

function failure(doing: string, errors: string): UsageError {
  const cause = errors.trim().split("\n").slice(-8).join("\n");
  return new UsageError(`The clean machine could not ${doing}:\n${cause}`);
}

function started([program = "", ...words]: string[], file?: number): { child: ChildProcess; errors(): string } {
  const child = spawn(program, words, { cwd: "/", stdio: ["pipe", "pipe", "pipe", file ?? "ignore"] });
  let errors = "";
  child.stderr?.on("data", (text) => (errors = (errors + text).slice(-10_000)));
  child.on("error", ({ message }) => (errors += message));
  child.stdin?.on("error", () => {});
  return { child, errors: () => errors };
}

/** Starts a program that ends with `HOLD`. `file` becomes its descriptor 3. */
export function hold(command: string[], file?: number): Promise<ChildProcess> {
  const { child, errors } = started(command, file);
  return new Promise((resolve, reject) => {
    child.stdout?.on("data", (text) => `${text}`.includes("ready") && resolve(child));
    child.on("close", () => reject(failure("start", errors())));
  });
}

export function complete(doing: string, command: string[], input = ""): Promise<void> {
  const { child, errors } = started(command);
  child.stdout?.resume();
  child.stdin?.end(input);
  return new Promise((resolve, reject) => {
    child.on("close", (status) => (status === 0 ? resolve() : reject(failure(doing, errors()))));
  });
}
