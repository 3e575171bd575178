#!/usr/bin/env node
import { CommanderError } from "commander";
import { PageError } from "../document/diagnostics.js";
import { UsageError } from "../usage-error.js";
import { harmless } from "../verdict/terminal-text.js";
import { createProgram } from "./program.js";
import { EXIT, print } from "./terminal.js";

// A reader such as `head` may close the pipe early, and that is no failure.
process.stdout.on("error", (fault: NodeJS.ErrnoException) => {
  if (fault.code !== "EPIPE") throw fault;
});
// Hosts and shell profiles sometimes set it to nothing.
if (process.env.PORT === "") delete process.env.PORT;

try {
  await createProgram().parseAsync();
} catch (thrown) {
  if (thrown instanceof CommanderError) {
    process.exitCode = thrown.exitCode === 0 ? EXIT.success : EXIT.misuse;
  } else if (
    thrown instanceof UsageError ||
    thrown instanceof PageError ||
    (thrown instanceof Error && "syscall" in thrown)
  ) {
    print(`steplist: ${harmless(thrown.message)}`, process.stderr);
    process.exitCode = thrown instanceof PageError ? EXIT.findings : EXIT.misuse;
  } else {
    throw thrown;
  }
}
