import { checkedPages, checkProject, inFileOrder } from "../authoring/check/index.js";
import { type Diagnostic, isError } from "../document/diagnostics.js";
import type { FolderOptions } from "../project/load.js";
import type { Project } from "../project/model.js";
import { sourceLineFinder } from "../render/findings.js";
import { finish } from "../work.js";
import { annotate } from "./annotations.js";
import { fromGiven, printByKind, printSummary, printWithheld } from "./findings.js";
import { openSites } from "./folders.js";
import { counted, EXIT, print, showStatus, withProgress } from "./terminal.js";

async function checkOutside(project: Project): Promise<Diagnostic[]> {
  const { checkExternal } = await import("../authoring/check/external.js");
  const tell = (message: string): void => print(message, process.stderr);
  showStatus("Trying outside links");
  const { findings, links, remembered } = await checkExternal(checkedPages(project), tell);
  showStatus("");
  tell(`${counted(links, "outside link")}: ${links - remembered} tried, and ${remembered} good in the last day.`);
  return findings;
}

export async function check(
  sites: string,
  options: FolderOptions & { json?: boolean; strict?: boolean; withheld?: boolean; all?: boolean; external?: boolean },
): Promise<number> {
  const project = openSites(sites, options);
  const own = withProgress("Checking page", (onProgress) => finish(checkProject(project, onProgress)));
  const found = options.external ? inFileOrder([...own, ...(await checkOutside(project))]) : own;
  const findings = options.strict ? found.map((one): Diagnostic => ({ ...one, severity: "error" })) : found;
  if (options.json) {
    const lineAt = sourceLineFinder(project);
    const flat = findings.map(({ position, ...rest }) => ({
      ...fromGiven(project, position),
      ...rest,
      source: lineAt(position)?.slice(0, 500) ?? "",
    }));
    print(JSON.stringify(flat, null, 2));
    if (options.withheld) printWithheld(project, true, process.stderr);
  } else {
    printByKind(project, findings, options.all);
    printWithheld(project, options.withheld);
    printSummary(project, findings);
  }
  for (const finding of findings) {
    const message = `${finding.message} ${finding.hint}`;
    annotate(project.store.root, { ...finding, message }, options.json ? process.stderr : process.stdout);
  }
  return findings.some(isError) ? EXIT.findings : EXIT.success;
}
