import { posix } from "node:path";
import { getHeapStatistics } from "node:v8";
import { LRUCache } from "lru-cache";
import { type Diagnostic, error, PageError, unlessFaulty } from "../document/diagnostics.js";
import type { Document, PageFacts } from "../document/document.js";
import type { Source } from "../document/source.js";
import { startOf } from "../document/source.js";
import type { TemplateFunction } from "../document/tree.js";
import type { FileStore } from "../files/file-store.js";
import { readText } from "../files/read-text.js";
import { StoredFile } from "../files/stored-file.js";
import { once, onceEach, onceEachKey } from "../once.js";
import type { Hints } from "../outline/hints.js";
import { outlineDocument } from "../outline/index.js";
import { noteTitle } from "../outline/titles.js";
import type { Files, GuideFacts, Surroundings } from "../readers/context.js";
import { type Format, readDocument } from "../readers/index.js";
import { sourceWithVariables } from "../readers/own-variables.js";
import { isReadableInCheckout } from "./discover/checkout.js";
import type { OutlineSummary } from "./outline-summaries.js";
import { outlineSummarized } from "./outline-summaries.js";
import { recipeSettings } from "./settings/recipe.js";
import { type Summary, summarized } from "./summaries.js";

export interface DocumentOptions {
  templates?: Record<string, TemplateFunction>;
  /** What `Time.now` gives. */
  now?: () => Date;
  /** How many bytes of pages may have their trees kept. */
  keptText?: number;
}

/** A question that a reader asked of the world, with its answer. */
type Assumption = [ask: () => unknown, answer: unknown];

interface Cached {
  summary: Summary;
  outline?: OutlineSummary;
  /** It holds for as long as these do. */
  assumptions: Assumption[];
  /** Stand for the facts and hints that it was read with. */
  factsKey: string;
  hintsKey: string;
}

/** Every page asks for these. Their positions start with `../`, as all positions start from the sites folder. */
const checkoutText = onceEach((file: StoredFile) => readText(file, undefined, `../${file.path}`));

const keyOf = onceEach((given: GuideFacts | Hints) => JSON.stringify(given));
const NO_HINTS: Hints = {};

/** A tree takes about twenty times the memory of its text, so this lets them fill a third of the heap. */
const TEXT_FOR_HEAP = Math.floor(getHeapStatistics().heap_size_limit / 64);

/** Keeps a summary of each page and the latest trees, until something that they were made from has changed. */
export class Documents {
  /** How many pages have been read so far. */
  conversions = 0;
  private readonly cache = new Map<string, Cached>();
  private readonly skimmed = new WeakMap<StoredFile, { factsKey: string; facts?: PageFacts }>();
  /** Each is outlined when it is first asked for. */
  private readonly trees: LRUCache<string, () => Document>;

  constructor(
    private readonly store: FileStore,
    private readonly options: DocumentOptions,
    /** The RailsBridge app around the sites folder, or a sign that there is one whose root was not named. */
    private readonly checkout?: FileStore | "unnamed",
  ) {
    this.trees = new LRUCache({ maxSize: options.keptText ?? TEXT_FOR_HEAP });
  }

  get(path: string, format: Format, facts: GuideFacts, hints = NO_HINTS): Document {
    return ((this.fresh(path, facts, hints) && this.trees.get(path)) ?? this.read(path, format, facts, hints).tree)();
  }

  summary(path: string, format: Format, facts: GuideFacts, hints = NO_HINTS): Summary {
    return (this.fresh(path, facts, hints) ?? this.read(path, format, facts, hints)).summary;
  }

  outlineSummary(path: string, format: Format, facts: GuideFacts, hints = NO_HINTS): OutlineSummary {
    const known = this.fresh(path, facts, hints)?.outline ?? outlineSummarized(this.get(path, format, facts, hints));
    return Object.assign(this.cache.get(path) as Cached, { outline: known }).outline;
  }

  /** A page's facts from its top. Undefined where that does not tell, or the page is broken. */
  skim(path: string, format: Format, facts: GuideFacts): PageFacts | undefined {
    const file = this.store.file(path);
    if (!file || !format.skim) return undefined;
    const known = this.skimmed.get(file);
    if (known?.factsKey === keyOf(facts)) return known.facts;
    const found = unlessFaulty(() =>
      format.skim?.(sourceWithVariables(readText(file, facts.encoding), facts.ownVariables)),
    );
    if (found?.heading) {
      const top = readDocument({ file: path, text: `${found.heading}\n` }, format, this.surroundings(facts, []));
      noteTitle({ children: top.children, facts: found.facts });
    }
    // A copy, as V8 would keep the whole text for the sake of the words cut from it.
    const entry = { factsKey: keyOf(facts), facts: structuredClone(found?.facts) };
    this.skimmed.set(file, entry);
    return entry.facts;
  }

  forgetRemoved(): void {
    for (const path of this.cache.keys()) if (!this.store.file(path)) this.cache.delete(path);
  }

  /** What a reader may see of the project. The decoder's warnings are added to `warnings`. */
  surroundings(facts: GuideFacts, warnings: Diagnostic[], assumptions: Assumption[] = []): Surroundings {
    const { store, checkout } = this;
    const { templates, now = (): Date => new Date() } = this.options;
    const textOf = onceEach((file: StoredFile) => {
      const decoded = readText(file, facts.encoding);
      if (decoded.warning) warnings.push(decoded.warning);
      return decoded;
    });
    return {
      ...facts,
      ...filesIn(store, textOf, assumptions),
      templates,
      checkout:
        typeof checkout === "object" ? filesIn(checkout, checkoutText, assumptions, isReadableInCheckout) : checkout,
      now() {
        assume(assumptions, dayOf(now));
        return now();
      },
    };
  }

  private fresh(path: string, facts: GuideFacts, hints: Hints): Cached | undefined {
    const known = this.cache.get(path);
    const holds =
      known?.factsKey === keyOf(facts) &&
      known.hintsKey === keyOf(hints) &&
      known.assumptions.every(([ask, answer]) => ask() === answer);
    return holds ? known : undefined;
  }

  private read(
    path: string,
    format: Format,
    facts: GuideFacts,
    hints: Hints,
  ): { tree: () => Document; summary: Summary } {
    this.conversions++;
    const assumptions: Assumption[] = [];
    const warnings: Diagnostic[] = [];
    const surroundings = this.surroundings(facts, warnings, assumptions);
    const document = guarded(path, () =>
      readDocument(surroundings.open(path) ?? { file: path, text: "" }, format, surroundings),
    );
    document.diagnostics.push(
      ...warnings,
      ...(document.facts.recipes ?? []).flatMap((use) => recipeSettings(use).diagnostics),
    );
    if (!format.isExplicit && !format.isDeck) noteTitle(document);
    const summary = summarized(document);
    this.cache.set(path, { summary, assumptions, factsKey: keyOf(facts), hintsKey: keyOf(hints) });
    const size = assumptions.reduce((sum, [, answer]) => sum + (answer instanceof StoredFile ? answer.size : 0), 0);
    const tree = outliner(document, format, facts, hints);
    this.trees.set(path, tree, { size: Math.min(size || 1, this.trees.maxSize) });
    return { tree, summary };
  }
}

function guarded(path: string, read: () => Document): Document {
  try {
    return read();
  } catch (thrown) {
    // The contents read every page, so even a bug of ours must stop only this one.
    const hint = "This is a fault in Steplist. Please report it, with this page.";
    const fault = error("internal", startOf(path), `Reading this page failed: ${thrown}.`, hint);
    return { children: [], facts: {}, diagnostics: [thrown instanceof PageError ? thrown.diagnostic : fault] };
  }
}

// These are made apart from the reader's state, which a cached closure would otherwise keep alive.
const outliner = (document: Document, format: Format, { steps }: GuideFacts, hints: Hints): (() => Document) =>
  once(() => outlineDocument(document, format, steps, hints));
const fileAt = (store: FileStore, path: string) => (): StoredFile | undefined => store.file(posix.normalize(path));
const namesIn = (store: FileStore, path: string) => (): string =>
  store.list(posix.normalize(path).replace(/^\.$/, "")).join("/");
const dayOf = (now: () => Date) => (): string => now().toISOString().slice(0, 10);

function assume<T>(assumptions: Assumption[], ask: () => T): T {
  const answer = ask();
  assumptions.push([ask, answer]);
  return answer;
}

function filesIn(
  store: FileStore,
  read: (file: StoredFile) => Source,
  assumptions: Assumption[],
  mayRead = (_path: string): boolean => true,
): Files {
  return {
    open: onceEachKey((path: string) => {
      const file = mayRead(path) ? assume(assumptions, fileAt(store, path)) : undefined;
      return file && read(file);
    }),
    list: onceEachKey((path: string) =>
      mayRead(path) ? assume(assumptions, namesIn(store, path)).split("/").filter(Boolean) : [],
    ),
  };
}
