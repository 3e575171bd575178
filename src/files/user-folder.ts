import { homedir } from "node:os";
import { join } from "node:path";

const FOLDERS = {
  data: { mac: "Application Support", variable: "XDG_DATA_HOME", other: ".local/share" },
  cache: { mac: "Caches", variable: "XDG_CACHE_HOME", other: ".cache" },
};

/** Where this system keeps such files of ours for this user. */
export function userFolder(kind: keyof typeof FOLDERS): string {
  const { mac, variable, other } = FOLDERS[kind];
  if (process.platform === "win32")
    return join(process.env.LOCALAPPDATA || join(homedir(), "AppData", "Local"), "steplist");
  if (process.platform === "darwin") return join(homedir(), "Library", mac, "steplist");
  return join(process.env[variable] || join(homedir(), other), "steplist");
}
