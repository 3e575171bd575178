import fastifyCookie from "@fastify/cookie";
import fastifyRateLimit from "@fastify/rate-limit";
import type { FastifyInstance } from "fastify";
import { encodePath, percentDecoded } from "../../../document/urls.js";
import { storesOf } from "../../../project/load.js";
import { assetsIn } from "../../../render/assets.js";
import type { LiveProject } from "../../../server/live-project.js";
import type { Log } from "../../../server/log.js";
import { sendRepresentation } from "../../../server/replies.js";
import { IMMUTABLE, Representation } from "../../../server/representation.js";
import { securityHeaders } from "../../../server/security-headers.js";
import { Classroom } from "../classroom.js";
import { followDate } from "../event.js";
import { CLASS_PATH } from "../names.js";
import { openStore } from "../stores/index.js";
import { UnusableStore } from "../stores/store.js";
import { type ClassContext, Outages } from "./context.js";
import { addGuards, guessLimiter } from "./guards.js";
import { helperRoutes } from "./helper-routes.js";
import { joinRoutes } from "./join-routes.js";
import { learnerRoutes } from "./learner-routes.js";
import { BoardCache } from "./polling.js";
import { rosterRoutes } from "./roster-routes.js";
import { screenRoutes } from "./screen-routes.js";

/** Paths from the host, with the base. */
export interface ClassLinks {
  code: string;
  join: string;
  helpers: string;
  screen: string;
}

interface ClassOptions extends Pick<ClassContext, "className" | "suffix"> {
  base: string;
  live: LiveProject;
  log: Log;
  store?: string;
  onLinks?(links: ClassLinks): void;
}

const LARGEST_BODY = 256 * 1024;
const SWEEP_MS = 60_000;
const RETRY_MS = 2000;

function linksOf({ code, key, screenKey }: Classroom, root: string): ClassLinks {
  const join = `${root}?code=${encodeURIComponent(code)}`;
  return {
    code,
    join,
    helpers: `${root}/helpers?key=${encodeURIComponent(key)}`,
    screen: `${root}/screen?key=${screenKey}`,
  };
}

/** Gives the links once the store has answered, and again when the code changes. It also drops what has expired. */
function keepHouse(
  app: FastifyInstance,
  context: ClassContext,
  onLinks: (links: ClassLinks) => void,
): () => Promise<void> {
  const { room, outages, root } = context;
  let timer: NodeJS.Timeout | undefined;
  let isClosed = false;
  let toldCode: string | undefined;
  const round = async (): Promise<void> => {
    let wait = SWEEP_MS;
    try {
      await room.sync();
      await followDate(room.records, room.event);
      await room.records.dropExpired();
      outages.noteAnswer();
      if (toldCode !== room.code) onLinks(linksOf(room, root));
      toldCode = room.code;
    } catch (thrown) {
      if (!isClosed) outages.noteFailure(thrown);
      wait = RETRY_MS;
    }
    clearTimeout(timer);
    if (!isClosed) timer = setTimeout(round, wait).unref();
  };
  app.addHook("preClose", async () => {
    isClosed = true;
    clearTimeout(timer);
  });
  return round;
}

/** Everything under `/_class`. */
export async function classRoutes(app: FastifyInstance, options: ClassOptions): Promise<void> {
  const { base, live, log, className, suffix } = options;
  const { STEPLIST_CLASS_STORE, STEPLIST_CLASS_CODE, STEPLIST_CLASS_KEY } = process.env;
  const served = storesOf(live.folder).map(({ root }) => root);
  const warn = (message: string): void => log("warn", message);
  // What `init --deploy --class` writes gives an empty store where the host has no Redis.
  if (options.store === "" && !STEPLIST_CLASS_STORE)
    warn(
      "The class is kept on this machine's disk, which most hosts erase at a restart. Add Redis, and set REDIS_URL.",
    );
  const store = await openStore(options.store || STEPLIST_CLASS_STORE || undefined, { served, suffix, warn });
  app.addHook("onClose", () => store.close());
  const room = new Classroom(store, {
    code: STEPLIST_CLASS_CODE?.trim() || undefined,
    key: STEPLIST_CLASS_KEY?.trim() || undefined,
    project: () => live.renderer().project,
    warn,
  });
  // A store that is only down must not keep the guide from being served.
  await room.sync().catch((thrown) => thrown instanceof UnusableStore && Promise.reject(thrown));

  await app.register(fastifyCookie);
  await app.register(fastifyRateLimit, { global: false });
  app.addHook("onRoute", (route) => {
    route.bodyLimit ??= LARGEST_BODY;
  });
  app.addContentTypeParser("application/x-www-form-urlencoded", { parseAs: "string" }, (_, body, done) =>
    done(null, Object.fromEntries(new URLSearchParams(body as string))),
  );

  const root = encodePath(percentDecoded(base)) + CLASS_PATH;
  const context: ClassContext = {
    room,
    live,
    root,
    className,
    suffix,
    outages: new Outages(log),
    refuseGuess: guessLimiter(app),
  };
  const logLinks = ({ join, helpers }: ClassLinks): void => log("info", `Join at ${join}. Helpers: ${helpers}`);
  const tidy = keepHouse(app, context, options.onLinks ?? logLinks);
  await tidy();

  for (const { file, ...asset } of assetsIn("class-assets")) {
    const found = new Representation({ status: 200, ...asset }, { ...securityHeaders(), ...IMMUTABLE });
    app.get(`/assets/${file}`, (request, reply) => sendRepresentation(request, reply, found));
  }
  const boards = new BoardCache(room);
  app.register(async (guarded) => {
    addGuards(guarded, context);
    guarded.register(joinRoutes, context);
    guarded.register(learnerRoutes, context);
    guarded.register(helperRoutes, { ...context, boards, onEnd: tidy });
    guarded.register(rosterRoutes, context);
    guarded.register(screenRoutes, { ...context, boards });
  });
}
