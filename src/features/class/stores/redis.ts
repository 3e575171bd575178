import { randomUUID } from "node:crypto";
import { isIP } from "node:net";
import { createClient } from "@redis/client";
import type { Changes, ClassStore, StoredEntry, Version, Write } from "./store.js";
import { requireFormat, STORE_FORMAT, UnusableStore } from "./store.js";

const PATIENCE_MS = 3000;

/** Each script runs as one step. KEYS[1] is a hash of format and version; KEYS[2] has keys by revision. */
const OPENING = `
  local given = cjson.decode(ARGV[1])
  local meta = redis.call('HMGET', KEYS[1], 'format', 'epoch', 'revision', 'mended')
  local epoch, revision, mended = meta[2] or '', tonumber(meta[3] or 0), tonumber(meta[4] or 0)
  local function entry(key) return given.prefix .. 'entry:' .. key end`;

const CHANGES = `${OPENING}
  local whole = given.isWholeWanted or epoch ~= given.epoch or revision < given.revision
    or mended ~= (given.mendedAt or 0)
  local found = redis.call('ZRANGEBYSCORE', KEYS[2], whole and 0 or given.revision + 1, '+inf', 'WITHSCORES')
  local entries = {}
  for at = 1, #found, 2 do
    entries[#entries + 1] = { found[at], found[at + 1], redis.call('GET', entry(found[at])) or '' }
  end
  return { meta[1] or '', epoch, revision, mended, whole and 1 or 0, entries }`;

/** A revision is a time, so one that Redis has forgotten is never given again, and the later write can be told. */
const WRITE = `${OPENING}
  revision = math.max(revision + 1, given.now)
  if epoch ~= given.epoch then return 0 end
  for key, read in pairs(given.read) do
    if tonumber(redis.call('ZSCORE', KEYS[2], key) or 0) ~= read then return 0 end
  end
  if given.newEpoch and given.newEpoch ~= epoch then
    mended = 0
    for _, key in ipairs(redis.call('ZRANGE', KEYS[2], 0, -1)) do redis.call('DEL', entry(key)) end
    redis.call('DEL', KEYS[2])
  end
  for _, write in ipairs(given.writes) do
    if not write.revision or write.revision > tonumber(redis.call('ZSCORE', KEYS[2], write.key) or 0) then
      if write.value then redis.call('SET', entry(write.key), write.value) else redis.call('DEL', entry(write.key)) end
      if write.expiresAt then redis.call('PEXPIREAT', entry(write.key), string.format('%d', write.expiresAt)) end
      redis.call('ZADD', KEYS[2], write.revision or revision, write.key)
      revision = math.max(revision, write.revision or 0)
    end
  end
  if given.isMending then mended = math.max(mended + 1, given.now) end
  redis.call('HSET', KEYS[1], 'format', ${STORE_FORMAT}, 'epoch', given.newEpoch or epoch, 'revision', revision,
    'mended', mended)
  return 1`;

type ChangesReply = [
  format: string,
  epoch: string,
  revision: number,
  mendedAt: number,
  isWhole: number,
  [string, string, string][],
];

interface Connection {
  client: { sendCommand(words: string[]): Promise<unknown>; destroy(): void; isOpen: boolean };
  ready: Promise<unknown>;
  /** Until then, Redis may have come back with less than we know. */
  hasReadAll?: boolean;
}

/** Connects when it is needed, and again after any failure, so a class recovers as soon as Redis does. */
export class RedisStore implements ClassStore {
  private connection: Connection | undefined;

  constructor(
    private readonly url: string,
    private readonly suffix: string,
  ) {
    if (!URL.canParse(url)) throw new UnusableStore("The class's store is not a whole URL, such as redis://HOST:6379.");
  }

  async changesSince(known: Version = { epoch: "none", revision: 0 }): Promise<Changes> {
    const connection = this.connected();
    const reply = await this.run(CHANGES, { ...known, isWholeWanted: !connection.hasReadAll });
    connection.hasReadAll = true;
    const [format, epoch, revision, mendedAt, isWhole, found] = reply as ChangesReply;
    requireFormat(format ? Number(format) : undefined);
    const entries = found.map(([key, own, value]) => ({ key, revision: Number(own), value: value || undefined }));
    return { epoch, revision, mendedAt, isWhole: isWhole === 1, entries };
  }

  async write(epoch: string, writes: Write[], read: Record<string, number>): Promise<boolean> {
    return (await this.run(WRITE, { epoch, writes, read })) === 1;
  }

  async replace(epoch: string, writes: Write[]): Promise<boolean> {
    return (await this.run(WRITE, { epoch, writes, read: {}, newEpoch: randomUUID() })) === 1;
  }

  async restore(found: string, epoch: string, entries: StoredEntry[]): Promise<boolean> {
    return (await this.run(WRITE, { epoch: found, writes: entries, read: {}, newEpoch: epoch, isMending: true })) === 1;
  }

  async close(): Promise<void> {
    this.drop(this.connection);
  }

  private connected(): Connection {
    this.connection ??= this.connect();
    return this.connection;
  }

  private connect(): Connection {
    const url = new URL(this.url);
    const socket = { reconnectStrategy: false as const, connectTimeout: PATIENCE_MS };
    const tls = {
      tls: true as const,
      // A host with many customers at one address tells them apart by this. TLS allows no address in it.
      servername: isIP(url.hostname.replace(/^\[|\]$/g, "")) ? undefined : url.hostname,
      // Some hosts give their Redis a certificate that they signed themselves.
      rejectUnauthorized: url.hash !== "#unverified",
    };
    const client = createClient({
      url: this.url,
      RESP: 2,
      socket: url.protocol === "rediss:" ? { ...socket, ...tls } : socket,
    });
    const connection: Connection = { client, ready: client.on("error", () => this.drop(connection)).connect() };
    return connection;
  }

  private drop(connection: Connection | undefined): void {
    if (this.connection === connection) this.connection = undefined;
    if (connection?.client.isOpen) connection.client.destroy();
  }

  private async run(script: string, given: object): Promise<unknown> {
    const connection = this.connected();
    // The braces keep all of a class's keys in one slot of a cluster.
    const prefix = `{steplist-class${this.suffix}}:`;
    const keys = [`${prefix}meta`, `${prefix}revisions`];
    // Dropping a connection that has gone silent fails all that waits on it.
    const timer = setTimeout(() => this.drop(connection), PATIENCE_MS);
    try {
      await connection.ready;
      return await connection.client.sendCommand([
        "EVAL",
        script,
        "2",
        ...keys,
        JSON.stringify({ ...given, prefix, now: Date.now() }),
      ]);
    } catch (thrown) {
      this.drop(connection);
      throw thrown;
    } finally {
      clearTimeout(timer);
    }
  }
}
