import { describePosition } from "../document/source.js";
import { examine, planExamination } from "../features/checkup/doctor.js";
import { toolsOf } from "../features/checkup/guide-tools.js";
import type { ToolRow } from "../features/checkup/judge.js";
import { outcomeOf } from "../features/checkup/outcome.js";
import { faultOf, foundIn } from "../features/checkup/row-words.js";
import type { PlacedMention } from "../features/checkup/stated-tools.js";
import { statOf } from "../files/stored-file.js";
import { defaultGuide, originalGuides, settingsErrors, settingsFindings } from "../project/guides.js";
import type { FolderOptions } from "../project/load.js";
import type { Guide, Project } from "../project/model.js";
import { ENGLISH } from "../strings/index.js";
import { UsageError } from "../usage-error.js";
import { harmless } from "../verdict/terminal-text.js";
import type { Status } from "../verdict/verdict.js";
import { printFindings } from "./findings.js";
import { openSites } from "./folders.js";
import { confirm, EXIT, fromHere, paint, print } from "./terminal.js";

interface DoctorRow {
  name: string;
  status: Status;
  /** Whether an author says that it is needed. */
  stated: boolean;
  isSpare?: boolean;
  found?: string;
  fault?: string;
  /** Where the guide installs or mentions it. */
  see?: string;
}

const STATES = { matches: ["ok", "green"], differs: ["lacking", "red"], unsure: ["cannot tell", "yellow"] } as const;

function guideIn(project: Project): Guide {
  const guide = defaultGuide(project);
  const names = originalGuides(project).map(({ name }) => name);
  if (!guide) throw new UsageError(`This folder has several guides: ${names.join(", ")}. Name the folder of one.`);
  if (settingsErrors(guide).length === 0) return guide;
  printFindings(project, settingsFindings(project), process.stderr);
  throw new UsageError("Nothing was checked, as site.yml has an error.");
}

function rowOf(row: ToolRow, guide: Guide): DoctorRow & Pick<ToolRow, "tool" | "tooOld"> {
  const { tool, status, isSpare, tooOld } = row;
  const mentions = tool.mentions as PlacedMention[];
  const { position } =
    mentions.find(({ link, by }) => link === tool.link && by !== "setting") ?? (mentions[0] as PlacedMention);
  const place = describePosition(fromHere(guide.project.store.root, position));
  const see = tool.link?.page === "" ? tool.link.href : [tool.link?.title, place].filter(Boolean).join(", ");
  const stated = toolsOf(guide).isConfirmed || !!tool.isStated;
  const fault = row.cause === "absent" ? "this terminal does not find it" : faultOf(row);
  const advice = status === "matches" ? {} : { fault, see };
  return {
    name: tool.title ?? tool.name,
    status,
    stated,
    isSpare,
    found: foundIn(row) || undefined,
    ...advice,
    tool,
    tooOld,
  };
}

function printRow({ name, status, stated, isSpare, found, fault, see }: DoctorRow): void {
  const [state, colour] = STATES[status];
  const label = isSpare ? "optional" : status === "differs" && !stated ? "not found" : state;
  print(`${paint(colour, label.padEnd(11))}  ${harmless([name, fault ?? found].filter(Boolean).join("  "))}`);
  if (see) print(paint("dim", `${"".padEnd(13)}See ${harmless(see)}`));
}

export async function doctor(
  given: string | undefined,
  options: FolderOptions & { yes?: boolean; json?: boolean },
): Promise<number> {
  const guide = guideIn(openSites(given ?? (statOf("sites")?.isDirectory() ? "sites" : "."), options));
  const examination = planExamination(guide);
  const { ownChecks } = examination;
  const stream = options.json ? process.stderr : process.stdout;
  if (ownChecks.length > 0) {
    print("This guide has checks of its own, which run with your rights:", stream);
    for (const check of ownChecks) print(harmless(check).replace(/^/gm, "  "), stream);
    if (!options.yes) await confirm(stream);
    print("", stream);
  }

  const { needs, rows: judged } = examine(guide, examination);
  const ofLaptop = needs.map(
    ([need, status]): DoctorRow => ({ name: ENGLISH[`checkup_${need}`], status, stated: true }),
  );
  const rows = [...ofLaptop, ...judged.map((row) => rowOf(row, guide))];
  const { isConfirmed } = toolsOf(guide);
  const { status, line } =
    rows.length > 0
      ? outcomeOf(rows, isConfirmed, ENGLISH)
      : { status: "unsure" as const, line: ENGLISH.checkup_nothing };
  const lacking = rows.filter((row) => row.status === "differs" && row.stated && !row.isSpare).map(({ name }) => name);
  if (options.json) {
    const ready = status === "unsure" ? null : status === "matches";
    const plain = rows.map(({ name, status: own, stated, isSpare, found, fault, see }) => ({
      name,
      status: STATES[own][0],
      stated,
      optional: isSpare || undefined,
      found,
      fault,
      see,
    }));
    print(JSON.stringify({ confirmed: isConfirmed, ready, lacking, summary: line, rows: plain }, null, 2));
  } else {
    rows.forEach(printRow);
    print(`\n${paint(STATES[status][1], harmless(line))}`);
  }
  return lacking.length > 0 ? EXIT.findings : EXIT.success;
}
