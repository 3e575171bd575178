// Where the files go that are no part of a guide, such as a Dockerfile or a workflow.
import { lstatSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Project } from "./model.js";

/** Beside a sites folder, or inside a guide's own. */
export function projectFolder({ isOneGuide, checkout, store }: Project): string {
  return resolve(store.root, isOneGuide && !checkout ? "." : "..");
}

function repositoryAround(folder: string): string | undefined {
  if (lstatSync(join(folder, ".git"), { throwIfNoEntry: false })) return folder;
  return dirname(folder) === folder ? undefined : repositoryAround(dirname(folder));
}

/** GitHub reads workflows and dev containers only at the top of a repository. */
export function repositoryTop(folder: string): string {
  return repositoryAround(resolve(folder)) ?? resolve(folder);
}
