import type { Failures } from "./failure.js";
import { DENIED, DENIED_ON_WINDOWS, NO_FILE } from "./messages.js";

const NO_PERMISSION = new RegExp(`${DENIED}|EACCES|have write permissions`, "i");

/** What is said when no tool's own row knows more. */
export const GENERAL: Failures = {
  // PowerShell says the same of a path that leads nowhere as of a program.
  "path not found": { missing: /.*[\\/].*/, why: "why_folder", blanks: { command: "pwd" } },
  "not found": { missing: /./, why: "why_not_found" },
  "access denied": { sign: new RegExp(`${DENIED_ON_WINDOWS}|requires elevation`, "i"), why: "why_permission_windows" },
  "permission denied on Windows": { sign: NO_PERMISSION, systems: ["windows"], why: "why_permission_windows" },
  "permission denied": { sign: NO_PERMISSION, why: "why_permission" },
  "no such path in cmd": {
    sign: /system cannot find the (?:path|file) specified/,
    why: "why_folder",
    blanks: { command: "cd" },
  },
  "no such file, from anywhere": {
    sign: new RegExp(`(?:^|[\\s'‘])(?:~|/)[^\\s:'’]*['’]?: ${NO_FILE}|${NO_FILE}: (?:~|/)`, "im"),
    cause: "That file or folder does not exist.",
    fix: "Check its name for a slip. If it is as the guide has it, go back to the earlier step that creates it.",
  },
  "no such file": {
    sign: new RegExp(`${NO_FILE}|Cannot find path|ENOENT`, "i"),
    why: "why_folder",
    blanks: { command: "pwd" },
  },
};
