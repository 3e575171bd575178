import { checkProject } from "../authoring/check/index.js";
import { AnswerWriter } from "../features/review/answers.js";
import { marksOn } from "../features/review/page-marks.js";
import { reviewPage } from "../features/review/review-page.js";
import { printByKind, printSummary } from "./findings.js";
import { type ServeOptions, serve } from "./serve.js";
import { paint, print } from "./terminal.js";

export function dev(sites: string, options: ServeOptions): Promise<number> {
  return serve(sites, options, {
    marksOn,
    review: reviewPage,
    answering(look) {
      const answers = new AnswerWriter(look);
      return (body) => answers.take(body);
    },
    *check(project) {
      const findings = yield* checkProject(project);
      print(paint("dim", `\n${new Date().toLocaleTimeString()}`));
      printByKind(project, findings);
      printSummary(project, findings);
    },
  });
}
