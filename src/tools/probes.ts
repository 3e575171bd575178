// How each package is asked about. No such question changes anything, or reaches the network.

import { PACKAGE_CHECKS } from "../knowledge/compiled/tools.js";
import type { PackageInstall } from "../shell/managers.js";
import type { Probe } from "./needs.js";

const PLAIN_WORD = /^(?:@\w[\w-]*\/)?\w[\w.+-]*$/;
const BLANK = /\{(name|environment|version)\}/g;

/** `environment` is the name of the one that it went into. */
export function probesOfPackage({ installer, version = "" }: PackageInstall, name: string, environment = ""): Probe[] {
  const { manager, only } = installer;
  const { usual = [], inEnvironment } = PACKAGE_CHECKS[only ? `${manager} ${only}` : manager] ?? {};
  if (!PLAIN_WORD.test(name)) return [];
  const probes = inEnvironment && PLAIN_WORD.test(environment) ? [inEnvironment] : usual;
  const blanks = { name, environment, version: /^\d+\.\d+/.exec(version)?.[0] ?? "" };
  return probes.map((probe) => ({
    ...probe,
    command: probe.command.replace(BLANK, (_, key) => blanks[key as "name"]).trim(),
  }));
}
