import { renameSync, rmSync, symlinkSync, watch } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { afterAll, beforeEach, describe, expect, test, vi } from "vitest";
import { folderWith, writeFiles } from "../support/folders.js";
import { serve } from "../support/pages.js";

// Test files share the modules that they load, and these must see the mock.
vi.hoisted(() => vi.resetModules());
afterAll(() => vi.resetModules());
vi.mock("node:fs", async (original) => {
  const fs = await original();
  return { ...fs, watch: vi.fn(fs.watch) };
});

const FILES = {
  "s/a.step": 'insert "part"; text version',
  "s/_part.md": "one",
  "s/_helpers.step": 'def version = "v1"',
};
const refuseToWatch = () => {
  throw Object.assign(new Error("full"), { code: "ENOSPC" });
};
const WATCHERS = {
  works: undefined,
  "is unavailable": refuseToWatch,
  "reports nothing": () => ({ on: () => ({ close() {} }) }),
};

describe.each(Object.keys(WATCHERS))("when the watcher %s", (state) => {
  beforeEach(() => {
    watch.mockReset();
    if (WATCHERS[state]) watch.mockImplementation(WATCHERS[state]);
  });

  test("edits, new files and removals show with no restart", async () => {
    const { sites, text, get } = serve(FILES);
    const shows = (files, expected) => writeFiles(sites, files) && expect.poll(() => text("/s/a")).toBe(expected);
    await shows({}, "one v1");
    await shows({ "s/_part.md": "two" }, "two v1");
    await shows({ "s/_helpers.step": 'def version = "v2"' }, "two v2");
    await shows({ "s/_part.step": "step" }, "Step 1: Do this v2");
    await shows({ "s/site.yml": "language: es" }, "Paso 1: Haz esto v2");
    rmSync(join(sites, "s/a.step"));
    await expect.poll(async () => (await get("/s/a")).statusCode).toBe(404);
  });

  test("a save by rename, a vanished site and a replaced folder leave no stale page", async () => {
    const { sites, text, get } = serve(FILES);
    expect(await text("/s/a")).toBe("one v1");
    renameSync(join(writeFiles(sites, { ".tmp": "new" }), ".tmp"), join(sites, "s/_part.md"));
    await expect.poll(() => text("/s/a")).toBe("new v1");
    rmSync(sites, { recursive: true });
    await expect.poll(async () => (await get("/s/a")).statusCode).toBe(404);
    writeFiles(sites, { "s/a.md": "back" });
    await expect.poll(() => text("/s/a")).toBe("back");
  });
});

test("an unavailable watcher is logged once", async () => {
  watch.mockImplementation(refuseToWatch);
  const lines = [];
  await serve(FILES, { log: (_, line) => lines.push(line) }).get("/s/a");
  watch.mockReset();
  expect(lines).toEqual([expect.stringContaining("watcher is unavailable")]);
});

test("a sites folder that is a link may be pointed elsewhere", async () => {
  const root = folderWith({ "1/s/a.md": "first", "2/s/a.md": "second" });
  symlinkSync("1", join(root, "current"));
  const { text } = serve(join(root, "current"));
  expect(await text("/s/a")).toBe("first");
  rmSync(join(root, "current"));
  symlinkSync("2", join(root, "current"));
  await expect.poll(() => text("/s/a")).toBe("second");
});

test("half-written and vanishing files under load never crash it, and the last version wins", async () => {
  const { sites, get, text } = serve({ ...FILES, "s/a.png": "png" });
  const page = 'step "é" do\n  message <<-X\n  last\n  X\nend\n';
  for (let length = 0; length <= page.length; length++) {
    if (length % 5 === 0) rmSync(join(sites, "s"), { recursive: true });
    const during = ["/s/a", "/s/a.png", "/s/a/src", "/s/_search.json"].map((url) => get(url));
    await sleep(2);
    writeFiles(sites, { "s/a.step": page.slice(0, length), "s/a.png": `png${length}` });
    for (const { body } of await Promise.all(during)) expect(body).not.toMatch(/Something went wrong(?!\?)/);
  }
  await expect.poll(() => text("/s/a")).toBe("Step 1: é last");
});
