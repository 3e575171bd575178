// Writes a file whose text prose shows, where that text is enough.

import { posix } from "node:path";
import type { ShownFile } from "../outline/files.js";
import { SCRIPT_SECONDS, type Shell, type WriteMode } from "./shells/shell.js";
import type { Report } from "./task.js";

export type Writing = Pick<Report, "status" | "reason" | "written">;

/** Any other path that starts with a slash starts at the project's folder. */
const SYSTEM_FOLDER = /^\/(?:etc|usr|var|opt|srv|home|tmp|root|Users|Library)\//;
/** `<name>`, `$VARIABLE`, `%APPDATA%`, `path/to/file` */
const NO_PLAIN_PATH = /[<>{}$%*\\]|^[A-Z]:|\bpath\/to\/|\.\.\./;

/** Its `..` come first, so that no folder has to be made in order to leave it. */
function plainPath(written: string): string | undefined {
  const path = written.replace(/^\$(?:HOME|\{HOME\})\//, "~/");
  if (NO_PLAIN_PATH.test(path)) return undefined;
  if (path.startsWith("~/")) return `~/${posix.normalize(path.slice(2))}`;
  return posix.normalize(SYSTEM_FOLDER.test(path) ? path : `./${path}`);
}

/** A text that keeps most of a file's lines is a new version of all of it. */
function keepsMostOf(present: string, text: string): boolean {
  const linesOf = (all: string): string[] =>
    all.split("\n").flatMap((line) => (/\w/.test(line) ? line.trim().replace(/[,;]$/, "") : []));
  const kept = new Set(linesOf(text));
  const lines = linesOf(present);
  return lines.filter((line) => kept.has(line)).length >= lines.length / 2;
}

export class ShownFiles {
  private readonly unfinished = new Set<string>();
  private readonly ours = new Set<string>();

  constructor(
    private readonly shell: Shell,
    private readonly isClean: boolean,
  ) {}

  async write(file: ShownFile): Promise<Writing> {
    const writing = await this.tryToWrite(file);
    if (writing.written === "partly") this.unfinished.add(file.path);
    else if (file.portion !== "addition") this.unfinished.delete(file.path);
    return writing;
  }

  private async tryToWrite(file: ShownFile): Promise<Writing> {
    const { shell } = this;
    const partly: Writing = {
      status: "skipped",
      reason: "the guide shows only a part of this file",
      written: "partly",
    };
    if (file.portion === "fragment") return partly;
    const path = await this.pathOf(file);
    if (!path) return { status: "skipped", reason: "a person must find this file" };
    const { isInHome, text } = await shell.look(path);
    if (!isInHome && !this.isClean)
      return { status: "skipped", reason: "it is outside the temporary home; --clean would write it" };
    const [mode, written] = this.modeFor(file, path, text) ?? [];
    if (!mode) return partly;
    // The file's last line may have no end.
    const added = mode === "append" && text && !text.endsWith("\n") ? `\n${file.text}` : file.text;
    const { status } = await shell.run(shell.writing(path, added, mode, !isInHome), SCRIPT_SECONDS);
    if (status !== 0) return { status: "skipped", reason: "it could not be written" };
    this.ours.add(path);
    return { status: "passed", written };
  }

  /** A path may start with the folder that the reader is in already. */
  private async pathOf({ path: written }: ShownFile): Promise<string | undefined> {
    if (written === "$PROFILE" && this.shell.program === "powershell") return "~/Documents/profile.ps1";
    const path = plainPath(written);
    const [first = "", ...rest] = path?.split("/") ?? [];
    if (rest.length === 0 || !/^\w/.test(first)) return path;
    const { folder, isThere } = await this.shell.look(first);
    return !isThere && folder.split(/[/\\]/).at(-1) === first ? rest.join("/") : path;
  }

  private modeFor(
    { portion, text, path: named }: ShownFile,
    path: string,
    present = "",
  ): [WriteMode, Report["written"]] | undefined {
    // A program's later lines build on its earlier ones.
    const lacksEarlierPart = this.unfinished.has(named) && /\w\.\w+$/.test(named);
    if (portion === "addition") return lacksEarlierPart ? undefined : ["append", "surely"];
    if (portion === "whole") return ["replace", "surely"];
    if (present.trim() === "" && !lacksEarlierPart) return ["replace", portion === "change" ? "unsurely" : "surely"];
    if (present.trim() !== "" && keepsMostOf(present, text)) return ["replace", "surely"];
    const isOpenToUs = this.ours.has(path) || /\.(?:txt|md)$/.test(path);
    if (portion === "insertion" && isOpenToUs && !lacksEarlierPart) return ["append", "unsurely"];
    return portion === "version" && this.ours.has(path) ? ["replace", "unsurely"] : undefined;
  }
}
