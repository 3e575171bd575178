// A project's `.devcontainer/devcontainer.json`, as it stands on the disk.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { statOf } from "../../files/stored-file.js";
import { load } from "../../installation.js";
import { onceEach } from "../../once.js";
import type { Guide, Project } from "../../project/model.js";
import { projectFolder, repositoryTop } from "../../project/top-folders.js";

export const BASE_IMAGE = "mcr.microsoft.com/devcontainers/base";

export interface Devcontainer {
  name?: string;
  image: string;
  /** By address, each with its options. */
  features?: Record<string, { version?: string }>;
  customizations?: { vscode?: { extensions?: string[] } };
}

export function devcontainerPath(project: Project): string {
  return join(repositoryTop(projectFolder(project)), ".devcontainer", "devcontainer.json");
}

/** One with another image may hold anything, and may be for a repository's developers and not its learners. */
export function readDevcontainer(project: Project): Devcontainer | undefined {
  const path = devcontainerPath(project);
  if (!statOf(path)?.isFile()) return undefined;
  const found = Object(load("jsonc-parser").parse(readFileSync(path, "utf8")));
  return String(found.image).startsWith(BASE_IMAGE) ? found : undefined;
}

export const codespaceOf = onceEach(({ project, settings }: Guide): string | undefined => {
  const [, repository] = /^https?:\/\/github\.com\/([\w.-]+\/[\w.-]+)/.exec(settings.values.repository ?? "") ?? [];
  if (!repository || !readDevcontainer(project)) return undefined;
  // With `quickstart`, someone who comes back is offered the codespace that they had.
  return `https://codespaces.new/${repository.replace(/\.git$/, "")}?quickstart=1`;
});
