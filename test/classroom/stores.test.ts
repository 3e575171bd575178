import { execFileSync } from "node:child_process";
import { readFileSync, statSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { open } from "lmdb";
import { describe, expect, onTestFinished, test } from "vitest";
import { openStore } from "../../src/features/class/stores/index.js";
import { filesIn, folderWith } from "../support/folders.js";
import { hasRedis, startRedis } from "../support/redis.js";

const redisCommand = (url, ...words) => execFileSync("redis-cli", ["-u", url, ...words], { encoding: "utf8" }).trim();

const KINDS = {
  embedded: {
    place: async () => folderWith(),
    async setFormat(folder, format) {
      const database = open({
        path: join(folder, "class.mdb"),
        noSubdir: true,
        encoding: "json",
        overlappingSync: false,
      });
      await database.put(["meta"], { ...database.get(["meta"]), format });
      await database.close();
    },
  },
  redis: {
    place: async () => (await startRedis()).url,
    setFormat: (url, format) => redisCommand(url, "HSET", "{steplist-class}:meta", "format", format),
  },
};

async function opened(place, suffix = "") {
  const store = await openStore(place, { served: [], suffix, warn: () => {} });
  onTestFinished(() => store.close());
  return store;
}

async function started(place, writes = [{ key: "a", value: "1" }]) {
  const store = await opened(place);
  await store.replace("", writes);
  return { store, ...(await store.changesSince()) };
}

const contents = ({ entries }) => Object.fromEntries(entries.map(({ key, value }) => [key, value]));

for (const [name, { place, setFormat }] of Object.entries(KINDS)) {
  describe.skipIf(name === "redis" && !hasRedis)(`the ${name} store`, () => {
    test("starts empty, and only one of two can start it", async () => {
      const store = await opened(await place());
      expect(await store.changesSince()).toMatchObject({ epoch: "", entries: [] });
      const starts = ["1", "2"].map((value) => store.replace("", [{ key: "a", value }]));
      expect(await Promise.all(starts)).toEqual([true, false]);
    });

    test("gives only what is new, deletions too, with text as it was", async () => {
      const { store, epoch, revision } = await started(await place(), [
        { key: "a", value: "1" },
        { key: "b", value: "2" },
      ]);
      const text = JSON.stringify('é中😀\0"\\');
      await store.write(epoch, [{ key: "c", value: text }, { key: "a" }], {});
      const changes = await store.changesSince({ epoch, revision });
      expect([changes.isWhole, contents(changes)]).toStrictEqual([false, { a: undefined, c: text }]);
      expect((await store.changesSince(changes)).entries).toEqual([]);
    });

    test("of 100 writes on one reading, one is kept, and whole", async () => {
      const { store, epoch, entries } = await started(await place());
      const read = { a: entries[0].revision, never: 0 };
      const write = (_, index) =>
        store.write(
          epoch,
          [
            { key: "a", value: `${index}` },
            { key: `own${index}`, value: "x" },
          ],
          read,
        );
      const results = await Promise.all(Array.from({ length: 100 }, write));
      const winner = results.indexOf(true);
      expect(results.filter(Boolean)).toHaveLength(1);
      expect(contents(await store.changesSince())).toEqual({ a: `${winner}`, [`own${winner}`]: "x" });
    });

    test("replacing drops all else, and refuses writes from before", async () => {
      const { store, epoch, revision } = await started(await place());
      await store.replace(epoch, [{ key: "b", value: "2" }]);
      expect(await store.write(epoch, [{ key: "late", value: "3" }], {})).toBe(false);
      const changes = await store.changesSince({ epoch, revision });
      expect([changes.isWhole, contents(changes)]).toStrictEqual([true, { b: "2" }]);
    });

    test("keeps a named class apart", async () => {
      const where = await place();
      await started(where);
      expect(await (await opened(where, "-other")).changesSince()).toMatchObject({ epoch: "", entries: [] });
    });

    test("keeps its entries when it is opened again, and refuses a later format", async () => {
      const where = await place();
      await (await started(where)).store.close();
      const again = await opened(where);
      expect(contents(await again.changesSince())).toEqual({ a: "1" });
      await again.close();
      await setFormat(where, 2);
      await expect((await opened(where)).changesSince()).rejects.toThrow(/format 2.*Upgrade/);
    });
  });
}

test("what the embedded store replaced is gone from its file", async () => {
  const folder = folderWith();
  const { store, epoch } = await started(folder, [{ key: "a", value: "a private name" }]);
  expect(filesIn(folder)["class.mdb"]).toContain("a private name");
  await store.replace(epoch, []);
  expect(Object.values(filesIn(folder)).join()).not.toContain("a private name");
});

test.each([
  ["emptied", (file) => truncateSync(file, 0)],
  ["cut in its header", (file) => truncateSync(file, 100)],
  ["cut by half", (file) => truncateSync(file, statSync(file).size >> 1)],
  ["replaced by text", (file) => writeFileSync(file, "not a database\n".repeat(9000))],
])("an embedded store that was %s is refused by name, and kept", async (_, damage) => {
  const folder = folderWith();
  const file = join(folder, "class.mdb");
  await (await started(folder, [{ key: "a", value: "x".repeat(50_000) }])).store.close();
  damage(file);
  const bytes = readFileSync(file);
  await expect(opened(folder)).rejects.toThrow(`${file}, is cut short or damaged, and was left as it is. Put a backup`);
  expect(readFileSync(file).equals(bytes)).toBe(true);
});

test.skipIf(!hasRedis)("Redis drops a personal record by itself", async () => {
  const { store } = await started((await startRedis()).url, [{ key: "a", value: "1", expiresAt: Date.now() + 300 }]);
  await expect.poll(async () => contents(await store.changesSince()).a).toBeUndefined();
});
