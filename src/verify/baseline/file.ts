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

class DamagedBaseline extends UsageError {}

export type BaselineRow = z.infer<typeof ROW> & { page: string };

export function baselineText(rows: readonly BaselineRow[], system: string): string {
  const byPage = groupedBy(rows, ({ page }) => page);
  const pages = new Map(Array.from(byPage, ([name, own]) => [name, own.map(({ page: _, ...row }) => row)]));
  return NOTE + stringify({ version: VERSION, system, pages, end: true }, { lineWidth: 0, blockQuote: "literal" });
}

function dataIn(file: string): z.infer<typeof FILE> {
  try {
    const given = parse(decode(file, readFileSync(file)).text);
    if (!(given?.version > VERSION)) return FILE.parse(given);
    throw new UsageError(`The baseline ${file} has format ${given.version}, which is too new. Upgrade Steplist.`);
  } catch (thrown) {
    if (thrown instanceof UsageError) throw thrown;
    const [issue] = thrown instanceof z.ZodError ? thrown.issues : [];
    const [cause] = (issue ? `${issue.path.join(".") || "it"}: ${issue.message}` : (thrown as Error).message).split(
      /:?\n/,
    );
    throw new DamagedBaseline(
      `The baseline ${file} is damaged: ${cause}. Restore it, or record it again with --accept.`,
    );
  }
}

export function readBaseline(file: string, system: string): BaselineRow[] {
  if (!statOf(file)) throw new DamagedBaseline(`There is no baseline at ${file}. To record one, add --accept.`);
  const { system: own, pages } = dataIn(file);
  const advice = "Keep a file for each system.";
  if (own !== system) throw new UsageError(`${file} is for ${own}, and this run is for ${system}. ${advice}`);
  return Object.entries(pages).flatMap(([page, rows]) => rows.map((row) => ({ ...row, page })));
}

/** What `--accept` replaces. It mends a damaged file, but writes over neither a later format nor another system's. */
export function readEarlier(file: string, system: string): BaselineRow[] {
  try {
    return readBaseline(file, system);
  } catch (thrown) {
    if (thrown instanceof DamagedBaseline) return [];
    throw thrown;
  }
}
