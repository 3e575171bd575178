import { convert as convertFile, planConversion, type TargetFormat } from "../authoring/convert.js";
import { isError } from "../document/diagnostics.js";
import { UsageError } from "../usage-error.js";
import { printFileFindings } from "./findings.js";
import { EXIT, print } from "./terminal.js";
import { expandWildcards } from "./wildcards.js";

export function convert(files: string[], { to, force = false }: { to: TargetFormat; force?: boolean }): number {
  const conversions = [...new Set(expandWildcards(files))].map((file) => planConversion(file, to, force));
  const clash = conversions.find(
    (one, index) => conversions.findIndex((other) => other.destination === one.destination) < index,
  );
  if (clash) throw new UsageError(`Two of these files would become ${clash.destination}. Name only one of them.`);
  let status: number = EXIT.success;
  for (const conversion of conversions) {
    const { home, diagnostics } = convertFile(conversion);
    printFileFindings(home.project, diagnostics);
    if (diagnostics.some(isError)) status = EXIT.findings;
    else print(`${conversion.source} → ${conversion.destination}`);
  }
  return status;
}
