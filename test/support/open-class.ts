import { afterEach, beforeEach, vi } from "vitest";
import { CLASS_GUIDE, classClient, SECRETS, stepsIn } from "./class.js";
import { folderWith } from "./folders.js";
import { serve } from "./pages.js";

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;

/** For each test in the file: a clock that stands still, and a known code and key. */
export function useClassClock() {
  beforeEach(() => {
    vi.useFakeTimers({ toFake: ["Date"] });
    for (const [name, value] of Object.entries(SECRETS)) vi.stubEnv(name, value);
  });
  afterEach(() => {
    vi.useRealTimers();
    vi.unstubAllEnvs();
  });
}

export const wait = (milliseconds) => vi.setSystemTime(Date.now() + milliseconds);

export async function openClass(files = CLASS_GUIDE, options = {}) {
  const server = serve(files, { class: true, classStore: folderWith(), ...options });
  const visitor = () => classClient(server.app, `${options.base ?? ""}/_class`);
  const steps = async (path = "/s/s") => stepsIn((await server.get(path)).body);
  return { ...server, visitor, steps, helper: await visitor().enter(), learner: (name) => visitor().join(name) };
}

export const at = (step, done = [], more = {}) => ({ kind: "at", step, done, system: "mac", ...more });
export const names = ({ first }) => first.map(({ name }) => name);
export const failure = (step, more) => ({ kind: "check", step, check: 0, hasPassed: false, ...more });
export const everyone = async (helper, query = "") => (await helper.send(`/everyone${query}`)).json;

/** Each without its class and page: step, system, reached, median seconds, failed checks and requests. */
export async function reportRows(helper, since) {
  const rows = (await helper.send("/report.csv")).text.split("\r\n").slice(1, -1);
  const cells = rows.map((row) => row.split(","));
  return cells.filter(([started]) => !since || started > since).map((row) => row.slice(2).join());
}
