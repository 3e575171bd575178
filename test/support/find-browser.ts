import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

function found(named, names) {
  const onPath = (process.env.PATH ?? "").split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  return (named ? [named] : onPath).find((path) => existsSync(path));
}

const CHROMIUMS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

export const browserPath = found(process.env.CHROMIUM, CHROMIUMS);
export const firefoxPath = found(undefined, ["firefox-esr"]);
