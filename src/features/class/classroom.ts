import { oneLine } from "../../document/nodes.js";
import type { Project } from "../../project/model.js";
import { hashOf, newCode, newSecret } from "./codes.js";
import { type ClassEvent, eventOf } from "./event.js";
import { fixesByStep } from "./fixes.js";
import { GuideMap } from "./guide-map.js";
import { CLASS_LIMITS } from "./limits.js";
import { type ClassReport, ONLY, type Records } from "./records.js";
import { Refusal, typedWords } from "./refusal.js";
import { reportOn } from "./report.js";
import { StoreCache, writeOf } from "./store-cache.js";
import type { ClassStore, Write } from "./stores/store.js";

export interface ClassSettings {
  /** These two stand in for the ones in the store. */
  code?: string;
  key?: string;
  /** The guides as they are now. */
  project(): Project;
  warn(message: string): void;
}

/** One class: its records, its secrets and its guides. Call `sync` before each question or change. */
export class Classroom {
  readonly records: StoreCache;
  private knownMap: GuideMap | undefined;

  constructor(
    store: ClassStore,
    private readonly settings: ClassSettings,
  ) {
    this.records = new StoreCache(store, () => [this.opening(newSecret(), Date.now())], settings.warn);
  }

  get code(): string {
    return this.settings.code ?? this.own().code;
  }

  get key(): string {
    return this.settings.key ?? this.own().key;
  }

  /** False only while the store has never answered. */
  get hasKey(): boolean {
    return Boolean(this.settings.key ?? this.records.get("class", ONLY));
  }

  /** Opens only the projector. The helpers' key cannot be had back from it. */
  get screenKey(): string {
    return hashOf(`projector ${this.key}`);
  }

  get map(): GuideMap {
    const project = this.settings.project();
    if (this.knownMap?.project !== project) this.knownMap = new GuideMap(project);
    return this.knownMap;
  }

  get event(): ClassEvent {
    return eventOf(this.settings.project());
  }

  /** The same on every instance, so nobody is added twice. A deleted record's id stays behind, and must not tell the address. */
  idOfAddress(email: string): string {
    return hashOf(`${this.own().code} ${email.toLowerCase()} ${this.own().key}`);
  }

  sync(): Promise<void> {
    return this.records.sync();
  }

  /** The empty text takes it down. One of spaces alone is a slip. */
  announce(given: unknown): Promise<void> {
    const text = oneLine(typedWords(given, "announcement", CLASS_LIMITS.announcement));
    if (!text && given !== "") throw new Refusal("invalid", (strings) => strings.board_blank);
    const announcement = text ? { text, at: Date.now(), expiresAt: this.event.expiresAt } : undefined;
    return this.records.update(({ set }) => set("announcement", ONLY, announcement));
  }

  /** The class that is running, if anyone has joined it, and then those that have ended, the latest first. */
  reports(): ClassReport[] {
    const everyone = this.records.values("trail").map(({ tally }) => tally);
    const ended = this.records.values("report").sort((a, b) => b.startedAt - a.startedAt);
    if (everyone.length === 0) return ended;
    const fixes = fixesByStep(this.records.values("fix"), this.map);
    // Their order must not tell who gave which.
    const feedback = this.records.values("feedback").sort((a, b) => a.line.localeCompare(b.line));
    return [{ ...reportOn(everyone, this.map, this.own().startedAt), fixes, feedback }, ...ended];
  }

  /** Keeps only the report and the helpers' key. */
  end(): Promise<void> {
    const reports = this.reports().map((report) => ({ endedAt: Date.now(), ...report }));
    const kept = reports.map((report) => writeOf("report", String(report.endedAt), report));
    const { key, startedAt } = this.own();
    // Instances know the later of two classes by its start, whatever their clocks say.
    return this.records.replace([this.opening(key, Math.max(Date.now(), startedAt + 1)), ...kept]);
  }

  private own(): Records["class"] {
    const own = this.records.get("class", ONLY);
    if (!own) throw new Error("The class's store has lost the class's own record.");
    return own;
  }

  private opening(key: string, startedAt: number): Write {
    return writeOf("class", ONLY, { code: newCode(), key, startedAt });
  }
}
