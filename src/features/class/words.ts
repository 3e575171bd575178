import { SYSTEM_NAMES } from "../../document/systems.js";
import { onceEachKey } from "../../once.js";
import type { BoardStrings } from "../../strings/index.js";
import type { ReaderSystem } from "./records.js";

const formatsIn = onceEachKey((language: string) => {
  const formatOf = (unit: string): Intl.NumberFormat => new Intl.NumberFormat(language, { style: "unit", unit });
  return { second: formatOf("second"), minute: formatOf("minute"), hour: formatOf("hour") };
});

/** In English, "45 sec", "12 min" or "1 hr 5 min". */
export function duration(seconds: number, language: string): string {
  const { second, minute, hour } = formatsIn(language);
  const minutes = Math.floor(seconds / 60);
  if (minutes < 1) return second.format(Math.max(0, Math.round(seconds)));
  return minutes < 60
    ? minute.format(minutes)
    : `${hour.format(Math.floor(minutes / 60))} ${minute.format(minutes % 60)}`;
}

export function systemName(system: ReaderSystem, strings: BoardStrings): string {
  return system === "unknown" ? strings.board_any_system : SYSTEM_NAMES[system];
}
