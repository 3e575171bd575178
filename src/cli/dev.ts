import { checkLibrary, checkPage } from "../authoring/check/index.js";
import { printFindings, printSummary } from "./findings.js";
import { type ServeOptions, serve } from "./serve.js";
import { paint, print } from "./terminal.js";

export function dev(sites: string, options: ServeOptions): Promise<number> {
  return serve(sites, options, (library) => {
    const findings = checkLibrary(library);
    print(paint("dim", `\n${new Date().toLocaleTimeString()}`));
    printFindings(library, findings);
    printSummary(library, findings);
    return (page) => checkPage(library, page);
  });
}
