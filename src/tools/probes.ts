// How each package is asked about. No such question changes anything, or reaches the network.

import { PACKAGE_CHECKS } from "../knowledge/compiled/tools.js";
import type { PackageInstall } from "../shell/managers.js";
import type { Probe } from "./needs.js";

const PLAIN_WORD = /^(?:@\w[\w-]*\/)?\w[\w.+-]*$/;

/** `environment` is the name of the one that it went into. */
export function probesOfPackage({ installer }: PackageInstall, name: string, environment = ""): Probe[] {
  const { usual = [], inEnvironment } = PACKAGE_CHECKS[installer.manager] ?? {};
  if (!PLAIN_WORD.test(name)) return [];
  const probes = inEnvironment && PLAIN_WORD.test(environment) ? [inEnvironment] : usual;
  const filled = (command: string): string => command.replaceAll("{name}", name).replace("{environment}", environment);
  return probes.map((probe) => ({ ...probe, command: filled(probe.command) }));
}
