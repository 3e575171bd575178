import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    exclude: process.env.SLOW_TESTS ? [] : ["test/**/*.slow.test.ts"],
    // Most tests wait on a browser or a child process, so two cores can take three files.
    maxWorkers: Math.ceil(1.5 * availableParallelism()),
    // The sources keep no global state, and to load them anew for each file takes longer than many files' tests.
    isolate: false,
    globalSetup: "test/support/setup.ts",
    // These only catch a hang. Speed is measured by the benchmark.
    testTimeout: 60_000,
    hookTimeout: 120_000,
    chaiConfig: { truncateThreshold: 400 },
    expect: { poll: { timeout: 15_000, interval: 50 } },
  },
});
