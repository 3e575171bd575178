import type { Machine } from "../../machine/machine.js";
import { TRAIT_NAMES } from "../../machine/names.js";
import { type FieldValue, withoutValues } from "../../shell/fields.js";
import type { FailureContext } from "../../verdict/known-errors.js";
import { withoutSecrets } from "../../verdict/secrets.js";

export function settingOf({ system, wsl }: Machine): FailureContext {
  return { system, mayUseWsl: wsl !== "native" };
}

/** As in "Windows, WSL, Debian, Ubuntu". */
export function machineWords(machine: Machine): string {
  return Object.values(machine)
    .flatMap((trait) => TRAIT_NAMES[trait] ?? [])
    .join(", ");
}

/** Without the values of secret fields, and whatever else has the shape of a secret. */
export function masked(text: string, values: readonly FieldValue[]): string {
  return withoutSecrets(
    withoutValues(
      text,
      values.filter(([{ secret }]) => secret),
    ),
  );
}
