import type { AddressInfo } from "node:net";
import { UsageError } from "../authoring/usage-error.js";
import { normalizeBase } from "../pages/addresses.js";
import { type AppOptions, buildApp, type OnLibrary } from "../server/app.js";
import { exitGracefullyOnSignals, listen } from "../server/lifecycle.js";
import { requireFolders } from "./folders.js";
import { EXIT, harmless, paint, print } from "./terminal.js";

export interface ServeOptions extends Pick<AppOptions, "public" | "base" | "trustProxy" | "logRequests"> {
  port: number;
  host?: string;
}

const WARNING_LEVEL = 40;
const LISTEN_FAULTS: Record<string, (port: number, host?: string) => string> = {
  EADDRINUSE: (port) => `Port ${port} is already in use. Stop what is using it, or choose another with --port.`,
  EACCES: (port) => `This user may not listen on port ${port}. Choose one above 1023 with --port.`,
  EADDRNOTAVAIL: (_, host) => `${host} is not an address of this machine. Check --host.`,
  ENOTFOUND: (_, host) => `There is no host named ${host}. Check --host.`,
  EAI_AGAIN: (_, host) => `There is no host named ${host}. Check --host.`,
};

/** Turns the logger's JSON into lines for a person. */
function writeReadable(entry: string): void {
  const { level, msg, err } = JSON.parse(entry);
  const text = harmless(String(err?.stack ?? msg));
  if (level < WARNING_LEVEL) print(text);
  else print(paint(level > WARNING_LEVEL ? "red" : "yellow", text, process.stderr), process.stderr);
}

export async function serve(sites: string, options: ServeOptions, onLibrary?: OnLibrary): Promise<number> {
  requireFolders(sites, options);
  const isReadable = onLibrary !== undefined || (process.stdout.isTTY && process.env.NODE_ENV !== "production");
  const app = buildApp(
    { ...options, sites, logger: { level: "warn", ...(isReadable && { stream: { write: writeReadable } }) } },
    onLibrary,
  );
  exitGracefullyOnSignals(app);
  try {
    await listen(app, options.port, options.host);
  } catch (thrown) {
    await app.close();
    const explain = LISTEN_FAULTS[(thrown as NodeJS.ErrnoException).code ?? ""];
    throw explain ? new UsageError(explain(options.port, options.host)) : thrown;
  }
  // Until now, so that Fastify does not announce each of the machine's addresses.
  app.log.level = "info";
  const { address, port } = app.server.address() as AddressInfo;
  const isEverywhere = address === "::" || address === "0.0.0.0";
  const host =
    isEverywhere || options.host === undefined ? "localhost" : address.includes(":") ? `[${address}]` : address;
  app.log.info(
    `Serving ${sites} at http://${host}:${port}${normalizeBase(options.base)}/${isEverywhere ? " and on every interface" : ""}`,
  );
  return EXIT.success;
}
