import { randomUUID } from "node:crypto";
import { isIP } from "node:net";
import { createClient } from "@redis/client";
import { shippedText } from "../../../installation.js";
import type { Changes, ClassStore, StoredEntry, Version, Write } from "./store.js";
import { requireFormat, STORE_FORMAT, UnusableStore } from "./store.js";

const PATIENCE_MS = 3000;
const CHANGES = shippedText("defaults/redis/opening.lua") + shippedText("defaults/redis/changes.lua");
const WRITE = shippedText("defaults/redis/opening.lua") + shippedText("defaults/redis/write.lua");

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
        JSON.stringify({ ...given, prefix, format: STORE_FORMAT, now: Date.now() }),
      ]);
    } catch (thrown) {
      this.drop(connection);
      throw thrown;
    } finally {
      clearTimeout(timer);
    }
  }
}
