import { isError } from "../document/diagnostics.js";
import { describePosition } from "../document/source.js";
import { readContents } from "../project/contents/index.js";
import { listGuides, settingsFindings } from "../project/guides.js";
import { loadProject } from "../project/load.js";
import type { Project, ProjectFolder } from "../project/model.js";
import { readKinds } from "../project/page-machines.js";
import { HELD, withheldPaths } from "../project/withheld.js";
import type { Feature } from "../render/feature.js";
import { Renderer } from "../render/renderer.js";
import { finish, shared, type Work } from "../work.js";
import type { Log } from "./log.js";
import { ResponseCache } from "./response-cache.js";
import { Turns } from "./turns.js";
import { Watcher } from "./watcher.js";

/** A `git checkout` takes .gitignore and site.yml away for a moment, so nothing new is let out until this has passed. */
const STILL_MS = 1500;

export interface LiveOptions {
  base: string;
  log: Log;
  features: readonly Feature[];
  /** For `steplist dev`, which checks each new state of the project. */
  check?(project: Project): Work<void>;
}

/** The project as it was at one time. */
interface State {
  /** Names it, for pages that ask whether they are out of date. */
  version: string;
  open(): Work<ResponseCache>;
  /** Set once it is open. */
  cache?: ResponseCache;
  wholeRead?: Promise<void>;
}

/** Keeps the server's answers true to the project's folder. */
export class LiveProject {
  readonly turns = new Turns();
  private readonly watcher: Watcher;
  private state: State | undefined;
  /** What the latest state that was opened withholds. */
  private withheld: ReadonlySet<string> | undefined;
  /** When the folder will count as still, unless it changes again. */
  private stillAt = Number.POSITIVE_INFINITY;

  constructor(
    readonly folder: ProjectFolder,
    private readonly options: LiveOptions,
  ) {
    this.watcher = new Watcher(folder, (message) => options.log("warn", message));
  }

  current(): State {
    if (this.watcher.catchUp()) this.noteChange();
    if (this.stillAt < performance.now()) this.settle();
    this.state ??= this.newState();
    return this.state;
  }

  /** For code that cannot wait. After `readWhole`, it has nothing left to wait for. */
  renderer(): Renderer {
    return finish(this.current().open()).renderer;
  }

  /** The project as its folder is at this very moment. */
  lookNow(): Project {
    if (this.watcher.look()) this.noteChange();
    return this.renderer().project;
  }

  /** Reads every guide's summaries, while other requests go on. */
  readWhole(): Promise<void> {
    const state = this.current();
    state.wholeRead ??= this.turns.run(summarizeAll(state));
    return state.wholeRead;
  }

  close(): void {
    this.state = undefined;
    this.watcher.close();
  }

  private noteChange(): void {
    this.state = undefined;
    this.stillAt = performance.now() + STILL_MS;
  }

  private settle(): void {
    if (this.watcher.look()) {
      this.noteChange();
      return;
    }
    this.stillAt = Number.POSITIVE_INFINITY;
    const ignored = this.state?.cache?.renderer.project.ignored;
    if (!ignored || [...ignored.values()].includes(HELD)) this.state = undefined;
  }

  private newState(): State {
    const folder = { ...this.folder, held: Number.isFinite(this.stillAt) ? this.withheld : undefined };
    const noteWithheld = (project: Project): void => {
      if (this.state === state) this.withheld = withheldPaths(project);
    };
    const { base, log, features, check } = this.options;
    const version = `${Date.now()}-${performance.now()}`;
    const state: State = {
      version,
      open: shared(function* () {
        const project = yield* loadProject(folder);
        yield* listGuides(project)();
        noteWithheld(project);
        for (const { position, message, hint } of check ? [] : settingsFindings(project).filter((one) => !isError(one)))
          log("warn", `${describePosition(position)}: ${message} ${hint}`);
        state.cache = new ResponseCache(new Renderer(project, { base, features, version }), log);
        return state.cache;
      }),
    };
    if (check) this.turns.run(this.check(state)).catch((thrown) => log("error", thrown.stack));
    return state;
  }

  /** The next save makes it pointless to go on. */
  private *check(state: State): Work<void> {
    const { renderer } = yield* state.open();
    for (const _ of this.options.check?.(renderer.project) ?? []) {
      yield;
      if (this.state !== state) return;
    }
  }
}

function* summarizeAll({ open }: State): Work<void> {
  const { renderer } = yield* open();
  for (const guide of yield* listGuides(renderer.project)()) {
    yield* readContents(guide)();
    yield* readKinds(guide)();
  }
}
