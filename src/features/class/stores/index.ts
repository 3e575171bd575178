import { join, resolve } from "node:path";
import { eventualPath } from "../../../files/eventual-path.js";
import { digestOf } from "../../../files/stored-file.js";
import { isWithin } from "../../../files/stored-folder.js";
import { userFolder } from "../../../files/user-folder.js";
import { type ClassStore, UnusableStore } from "./store.js";

interface StoreOptions {
  /** The folders that readers can fetch from, the sites first. Each sites folder has its own default store. */
  served: string[];
  /** Keeps a class apart from others in the same folder or database. */
  suffix: string;
  warn(message: string): void;
}

export async function openStore(
  given: string | undefined,
  { served, suffix, warn }: StoreOptions,
): Promise<ClassStore> {
  if (given && /^rediss?:\/\//.test(given)) return new (await import("./redis.js")).RedisStore(given, suffix);
  if (given && /^[a-z][\w+]+:\/\//i.test(given))
    throw new UnusableStore("The class's store must be a folder, or a redis:// or rediss:// URL.");
  const folder = given ?? join(userFolder("data"), "classes", digestOf(eventualPath(served[0] ?? "")));
  const around = served.find((root) => isWithin(eventualPath(root), eventualPath(folder)));
  if (around) {
    const advice = "Give --class-store a folder outside it.";
    throw new UnusableStore(`The class's store, ${folder}, is inside ${around}, which is served. ${advice}`);
  }
  return (await import("./embedded.js")).EmbeddedStore.open(resolve(folder, `class${suffix}.mdb`), warn);
}
