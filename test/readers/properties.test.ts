import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { MARKUP, soup, wordsInMarkup } from "../support/arbitraries.js";
import { givesTreeOrPlacedError, keepsWords } from "../support/reader-properties.js";

// FUZZ_SECONDS turns each of these into a fuzzer, with a new seed.
const fuzzing = Number(process.env.FUZZ_SECONDS ?? 0) * 1000;
const RUNS = fuzzing ? { numRuns: Infinity, interruptAfterTimeLimit: fuzzing } : { seed: 9292, numRuns: 500 };
vi.setConfig({ testTimeout: fuzzing + 60_000 });

test.each(Object.keys(MARKUP))("any %s input gives a tree or a positioned error", (format) => {
  fc.assert(
    fc.property(soup(format), (source) => givesTreeOrPlacedError(format, source)),
    RUNS,
  );
});

test.each(["md", "deck", "mw", "mwparse", "rst", "adoc"])("plain words are never lost from %s", (format) => {
  keepsWords(format, wordsInMarkup(format), RUNS);
});

test("that check fails where the pages are refused", () => {
  const refused = fc.constant({ source: "step do", words: ["lost"] });
  expect(() => keepsWords("step", refused, { numRuns: 3 })).toThrow("most pages were refused");
});

test("any JSON gives a notebook's tree or a positioned error", () => {
  const anyOr = (own) => fc.oneof({ weight: 4, arbitrary: own }, fc.jsonValue({ maxDepth: 2 }));
  const output = fc.record({ text: anyOr(fc.string()), data: fc.jsonValue({ maxDepth: 1 }) });
  const kind = fc.constantFrom("markdown", "code", "raw");
  const cell = fc.record({ cell_type: kind, source: anyOr(soup("md", 10)), outputs: anyOr(fc.array(anyOr(output))) });
  const notebook = fc.record({
    cells: anyOr(fc.array(anyOr(cell), { maxLength: 4 })),
    metadata: fc.jsonValue({ maxDepth: 2 }),
  });
  fc.assert(
    fc.property(notebook, fc.nat(1), (one, indent) =>
      givesTreeOrPlacedError("ipynb", JSON.stringify(one, null, indent)),
    ),
    RUNS,
  );
});

test("plain words are never lost from a StepFile", () => {
  const calls = [
    "step",
    "message",
    "console",
    "result",
    "tip",
    "important",
    "p",
    "text",
    "rawtext",
    "goal",
    "todo",
    "verify",
    "details",
  ];
  const statements = fc.array(
    fc.tuple(fc.constantFrom(...calls), fc.constantFrom("", "step", "div", "tip", "goals", "option", "table", "ul")),
  );
  const page = statements.map((pairs) => ({
    words: pairs.map((_, index) => `word${index}z`),
    source: pairs
      .map(([call, block], index) => (block ? `${block} { ${call} "word${index}z" }` : `${call} "word${index}z"`))
      .join("\n"),
  }));
  keepsWords("step", page, RUNS);
});
