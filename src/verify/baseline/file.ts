// A baseline's file, in format 1. docs/baseline.md describes it.
import { readFileSync } from "node:fs";
import { parse, stringify } from "yaml";
import { z } from "zod";
import { groupedBy } from "../../document/lists.js";
import { decode } from "../../files/decode.js";
import { statOf } from "../../files/stored-file.js";
import { UsageError } from "../../usage-error.js";
import { STATUSES } from "../task.js";

const VERSION = 1;
const NOTE = "# What steplist verify found, and an author accepted. In an output, … stands for anything on its line.\n";

const ROW = z.strictObject({
  run: z.string(),
  status: z.enum(STATUSES),
  /** How it ended, where that was not with 0 and it did not pass. */
  exit: z.union([z.int(), z.string()]).optional(),
  output: z.string().optional(),
});
/** `end` tells a file that was cut short. */
const FILE = z.strictObject({
  version: z.literal(VERSION),
  system: z.string(),
  pages: z.record(z.string(), z.array(ROW)),
  end: z.literal(true),
});

class LaterBaseline extends UsageError {}

export type BaselineRow = z.infer<typeof ROW> & { page: string };

export function baselineText(rows: readonly BaselineRow[], system: string): string {
  const pages = Array.from(
    groupedBy(rows, ({ page }) => page),
    ([name, own]) => [name, own.map(({ run, status, exit, output }) => ({ run, status, exit, output }))],
  );
  return (
    NOTE +
    stringify(
      { version: VERSION, system, pages: Object.fromEntries(pages), end: true },
      { lineWidth: 0, blockQuote: "literal" },
    )
  );
}

function dataIn(file: string, refuse: (cause: string) => never): unknown {
  try {
    return parse(decode(file, readFileSync(file)).text);
  } catch (thrown) {
    return refuse((thrown as Error).message.split("\n")[0]?.replace(/[:.]$/, "") ?? "");
  }
}

export function readBaseline(file: string, system: string): BaselineRow[] {
  if (!statOf(file))
    throw new UsageError(`There is no baseline at ${file}. To record one, run this again with --accept.`);
  const refuse = (cause: string): never => {
    throw new UsageError(
      `The baseline ${file} is damaged: ${cause}. Restore it from Git, or record it again with --accept.`,
    );
  };
  const given = dataIn(file, refuse) as { version?: unknown } | null;
  if (typeof given?.version === "number" && given.version > VERSION)
    throw new LaterBaseline(
      `The baseline ${file} has format ${given.version}, and this Steplist reads format ${VERSION}. Upgrade Steplist.`,
    );
  const { data, error } = FILE.safeParse(given);
  const [issue] = error?.issues ?? [];
  if (!data) return refuse(`${issue?.path.join(".") || "it"}: ${issue?.message}`);
  if (data.system !== system)
    throw new UsageError(
      `The baseline ${file} is for ${data.system}, and this run is for ${system}. Keep a file for each system.`,
    );
  return Object.entries(data.pages).flatMap(([page, rows]) => rows.map((row) => ({ ...row, page })));
}

/** What `--accept` replaces. It mends a file that is damaged, but must not write over a later format. */
export function readEarlier(file: string, system: string): BaselineRow[] {
  try {
    return readBaseline(file, system);
  } catch (thrown) {
    if (thrown instanceof LaterBaseline || !(thrown instanceof UsageError)) throw thrown;
    return [];
  }
}
