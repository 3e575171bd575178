import type { AddressInfo } from "node:net";
import { type AppOptions, buildApp } from "../app.js";
import { joinPath } from "../document/paths.js";
import { encodePath } from "../document/urls.js";
import { isConfirmed } from "../features/checkup/stated-tools.js";
import type { ClassLinks } from "../features/class/routes/index.js";
import { UnusableStore } from "../features/class/stores/store.js";
import { endpointOf } from "../project/addresses/routes.js";
import { holdsPage } from "../project/discover/folder-kind.js";
import { originalGuides } from "../project/guides.js";
import { loadProject, openFolder, openProject, verdictOn } from "../project/load.js";
import type { ProjectFolder } from "../project/model.js";
import { loadGuideSettings } from "../project/settings/index.js";
import { normalizeBase } from "../render/addresses.js";
import { exitGracefullyOnSignals, listen } from "../server/lifecycle.js";
import type { Log } from "../server/log.js";
import { isEverywhere, originsOf } from "../server/room-address.js";
import type { ServerFeature } from "../server/server-feature.js";
import { UsageError } from "../usage-error.js";
import { finish } from "../work.js";
import { tuneForSmallHosts } from "./engine.js";
import { describeUnconfirmed, describeVerdict, requireFolders } from "./folders.js";
import { jsonLog, readableLog } from "./logs.js";
import { tellClassLinks, tellRoomAddress, tellWslNeeds } from "./room.js";
import { EXIT } from "./terminal.js";

export interface ServeOptions
  extends Pick<
    AppOptions,
    "public" | "downloads" | "as" | "base" | "trustProxy" | "class" | "classStore" | "className"
  > {
  logRequests?: boolean;
  port: number;
  host?: string;
}

const LISTEN_FAULTS: Record<string, (port: number, host?: string) => string> = {
  EADDRINUSE: (port) => `Port ${port} is already in use. Stop what is using it, or choose another with --port.`,
  EACCES: (port) => `This user may not listen on port ${port}. Choose one above 1023 with --port.`,
  EADDRNOTAVAIL: (_, host) => `${host} is not an address of this machine. Check --host.`,
  ENOTFOUND: (_, host) => `There is no host named ${host}. Check --host.`,
  EAI_AGAIN: (_, host) => `There is no host named ${host}. Check --host.`,
};

const MOST_REVIEWS_TOLD = 10;

function tellReviews(sites: string, options: ServeOptions, root: string, log: Log): void {
  const guides = originalGuides(openProject(sites, { ...options, reveals: "drafts" }));
  for (const guide of guides.slice(0, MOST_REVIEWS_TOLD))
    log("info", `Review ${guide.title} at ${root}${encodePath(endpointOf(guide, "review"))}`);
}

/** By their settings alone, as reading the guides would hold up the first page. */
function unconfirmedIn(folder: ProjectFolder): string[] {
  const { store, name, languageFolders } = finish(loadProject(folder));
  const [{ folder: top, names }] = languageFolders;
  const roots = names.filter((one) => !isConfirmed(loadGuideSettings(store, joinPath(top, one)).values));
  return roots.map((root) => root || name);
}

export async function serve(sites: string, options: ServeOptions, review?: ServerFeature): Promise<number> {
  tuneForSmallHosts();
  requireFolders(sites, options);
  const classFlag = options.classStore ? "--class-store" : options.className && "--class-name";
  if (classFlag && !options.class) throw new UsageError(`${classFlag} is for a class. Add --class.`);
  const isReadable = review !== undefined || (process.stdout.isTTY && process.env.NODE_ENV !== "production");
  const log = isReadable ? readableLog : jsonLog;
  // A full disk may take the log too, and the guide must still be served.
  for (const stream of [process.stdout, process.stderr]) stream.removeAllListeners("error").on("error", () => {});
  let links: ClassLinks | undefined;
  const onClassLinks = (given: ClassLinks): void => {
    links = given;
    if (app.server.listening) tellClassLinks(originsOf(app.server), given, log);
  };
  const app = buildApp(
    { ...options, sites, log },
    { hasNoSchemas: true, logRequests: options.logRequests, review, onClassLinks },
  );
  exitGracefullyOnSignals(app, log);
  try {
    await listen(app, options.port, options.host, Boolean(options.class || process.env.PORT));
  } catch (thrown) {
    await app.close();
    if (thrown instanceof UnusableStore) throw new UsageError(thrown.message);
    const explain = LISTEN_FAULTS[(thrown as NodeJS.ErrnoException).code ?? ""];
    throw explain ? new UsageError(explain(options.port, options.host)) : thrown;
  }
  const folder = openFolder(sites, { ...options, reveals: "all" });
  const note = describeVerdict(sites, verdictOn(folder));
  if (note) log("info", note);
  if (!holdsPage(folder.store, "")) {
    const { whyNoPages } = await import("../authoring/check/unread.js");
    log("warn", `${sites} holds no page. ${whyNoPages(folder.store)}`);
  }
  const { address, port } = app.server.address() as AddressInfo;
  const base = normalizeBase(options.base);
  const origins = originsOf(app.server);
  const own = isEverywhere(address) || options.host === undefined ? `http://localhost:${port}` : origins[0];
  const reach = isEverywhere(address) ? " and on every interface" : "";
  log("info", `Serving ${sites} at ${own}${base}/${reach}`);
  const unconfirmed = review ? undefined : describeUnconfirmed(unconfirmedIn(folder));
  if (unconfirmed) log("info", unconfirmed);
  if (review) tellReviews(sites, options, `${own}${base}`, log);
  if (options.class && reach)
    log("info", "Listening for the room: anyone on this network can open the guide. --host changes that.");
  if (reach) tellWslNeeds(port, log);
  if (links) await tellClassLinks(origins, links, log);
  else if (!options.class) await tellRoomAddress(origins, base, log);
  return EXIT.success;
}
