import { checkProject } from "../authoring/check/index.js";
import { review } from "../features/review/index.js";
import { printByKind, printSummary } from "./findings.js";
import { type ServeOptions, serve } from "./serve.js";
import { paint, print } from "./terminal.js";

export function dev(sites: string, options: ServeOptions): Promise<number> {
  return serve(sites, options, {
    ...review,
    *check(project) {
      const findings = yield* checkProject(project);
      print(paint("dim", `\n${new Date().toLocaleTimeString()}`));
      printByKind(project, findings);
      printSummary(project, findings);
    },
  });
}
