import type { Log } from "../server/log.js";
import { harmless } from "../verdict/terminal-text.js";
import { paint, print } from "./terminal.js";

export const jsonLog: Log = (level, msg, details) =>
  print(JSON.stringify({ time: new Date().toISOString(), level, msg, ...details }));

export const readableLog: Log = (level, message) => {
  if (level === "info") print(harmless(message));
  else print(paint(level === "error" ? "red" : "yellow", harmless(message), process.stderr), process.stderr);
};
