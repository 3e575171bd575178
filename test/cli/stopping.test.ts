import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { expect, test, vi } from "vitest";
import { killTreeScript } from "../../src/verify/shells/posix-scripts.js";
import { isInstalled, isRunning } from "../support/programs.js";

test.each(["sh", "zsh"].filter((shell) => isInstalled(shell) && isInstalled("pgrep")))(
  "%s stops a server and what that started, with no look at /proc",
  async (shell) => {
    const server = spawn("sh", ["-c", "sh -c 'sleep 60 & echo $!; wait' & wait"]);
    const grandchild = Number(await once(server.stdout, "data"));
    expect(isRunning(grandchild)).toBe(true);
    spawnSync(shell, ["-c", killTreeScript(`${server.pid}`)]);
    await vi.waitFor(() => expect([server.pid, grandchild].filter(isRunning)).toEqual([]));
  },
);
