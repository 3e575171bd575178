// Writes an organiser's answers to site.yml, and takes them back.

import { isUtf8 } from "node:buffer";
import { existsSync, lstatSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { diffLines } from "diff";
import { z } from "zod";
import { checkOverrides } from "../../authoring/check/outline.js";
import { describePosition } from "../../document/source.js";
import { decode } from "../../files/decode.js";
import { saveFile } from "../../files/save-file.js";
import { routeAt } from "../../project/addresses/routes.js";
import { isAntoraPlaybook } from "../../project/generators/antora.js";
import type { Guide, Project } from "../../project/model.js";
import { faultsInSettings } from "../../project/settings/index.js";
import { withPlainSpaces } from "../../readers/yaml.js";
import { UsageError } from "../../usage-error.js";
import type { Correction, ReviewRequest, SettingValue, WrittenLines } from "./protocol.js";
import { corrected, fileWith, leavesOf, valuesIn } from "./settings-text.js";

const line = z.string().max(1000).regex(/^.*$/);
const value: z.ZodType<SettingValue> = z.lazy(() => z.union([z.string(), z.array(value), z.record(z.string(), value)]));
const correction = z.object({
  setting: z.enum(["outline", "fields", "tools", "contents"]),
  page: line.optional(),
  key: line.trim().min(1).optional(),
  was: value.optional(),
  value: value.optional(),
});
const REQUEST: z.ZodType<ReviewRequest> = z.union([
  z.object({ guide: line, corrections: z.array(correction).min(1).max(5000) }),
  z.object({ undo: z.int() }),
]);

interface Answered {
  guide: string;
  corrections: Correction[];
  file: string;
  path: string;
  /** Nothing, where there was no file. */
  before?: Buffer;
  after: Buffer;
}

function bytesAt(path: string): Buffer | undefined {
  return existsSync(path) ? readFileSync(path) : undefined;
}

function textOf(file: string, bytes: Buffer | undefined): string {
  return bytes ? withPlainSpaces(decode(file, bytes).text) : "";
}

/** With the encoding, the mark and the line ends that the file had. */
function savedLike(before: Buffer | undefined, file: string, text: string): Buffer {
  const mark = before?.toString("hex", 0, 3) ?? "";
  const whole =
    (/^(efbbbf|fffe|feff)/.test(mark) ? "\ufeff" : "") + (before?.includes(13) ? text.replaceAll("\n", "\r\n") : text);
  if (mark.startsWith("fffe")) return Buffer.from(whole, "utf16le");
  if (mark.startsWith("feff")) return Buffer.from(whole, "utf16le").swap16();
  if (before && (!isUtf8(before) || before.includes(0)))
    throw new UsageError(`Save ${file} as UTF-8, and answer again.`);
  return Buffer.from(whole);
}

function changedLines(before: string, after: string): WrittenLines["lines"] {
  let number = 1;
  const lines = diffLines(before, after).flatMap(({ value: part, added, removed, count }) => {
    const first = number;
    number += removed ? 0 : count;
    const texts = added || removed ? part.trimEnd().split("\n") : [];
    return texts.map((text, at) => ({ number: first + at, text, isRemoved: removed || undefined }));
  });
  const added = lines.filter(({ isRemoved }) => !isRemoved);
  return added.length > 0 ? added : lines;
}

function requireSound(file: string, text: string, lead: string): void {
  const [fault] = faultsInSettings({ file, text });
  if (fault) throw new UsageError(`${lead} ${describePosition(fault.position)}: ${fault.message} ${fault.hint}`);
}

/** With YAML's anchors, one line can stand in several places. */
function requireOthersKept(file: string, before: string, after: string, corrections: Correction[]): void {
  const [earlier, later] = [before, after].map((text) => new Set(leavesOf(valuesIn(text))));
  const countIn = (one = new Set<string>(), other = new Set<string>()): number =>
    [...one].filter((leaf) => !other.has(leaf)).length;
  const allowed = (side: "was" | "value"): number => corrections.flatMap((one) => leavesOf(one[side])).length;
  if (countIn(earlier, later) > allowed("was") || countIn(later, earlier) > allowed("value"))
    throw new UsageError(`That would change other settings in ${file} too, so make this one by hand.`);
}

function textWith(guide: Guide, file: string, before: string, corrections: Correction[]): string {
  requireSound(file, before, `${file} has an error, so it was left alone.`);
  if (isAntoraPlaybook(valuesIn(before))) throw new UsageError(`${file} is Antora's playbook. Give that another name.`);
  let text = before;
  for (const one of corrections) {
    const next = corrected(guide, text, one);
    if (next === undefined)
      throw new UsageError(
        `"${one.key ?? one.setting}" has been changed in ${file} meanwhile, so it was left alone. Look again.`,
      );
    requireSound(file, next, "Nothing was written, as that would be wrong.");
    text = next;
  }
  requireOthersKept(file, before, text, corrections);
  return text;
}

/** Each refusal is a `UsageError`, in words for the organiser. */
export class AnswerWriter {
  private readonly given = new Map<number, Answered>();
  /** A page that is left open over a restart must not undo another answer. */
  private lastId = Date.now();

  /** `look` reads the project's folder anew. */
  constructor(private readonly look: () => Project) {}

  take(body: unknown): WrittenLines {
    const { data } = REQUEST.safeParse(body);
    if (!data) throw new UsageError("That is no answer. Fill in each box, on one line.");
    return "undo" in data ? this.undo(data.undo) : this.write(data.guide, data.corrections);
  }

  private guideAt(path: string): Guide {
    const { guide } = routeAt(this.look(), path);
    if (!guide) throw new UsageError("This guide is no longer there.");
    return guide;
  }

  private write(at: string, corrections: Correction[]): WrittenLines {
    const guide = this.guideAt(at);
    const { store } = guide.project;
    const [broken] = guide.settings.diagnostics.filter(({ severity }) => severity === "error");
    if (broken) throw new UsageError(`${broken.position.file} has an error, so it was left alone. ${broken.message}`);
    const { file } = fileWith(guide, corrections[0]?.setting ?? "outline");
    const path = store.file(file)?.realPath ?? join(store.root, file);
    const before = bytesAt(path);
    const text = textWith(guide, file, textOf(file, before), corrections);
    const answered = { guide: at, corrections, file, path, before, after: savedLike(before, file, text) };
    const unusedBefore = this.countUnused(guide, corrections);
    if (!store.file(file) && lstatSync(path, { throwIfNoEntry: false }))
      throw new UsageError(`${file} is a link that leads out of the guide, so it was left alone.`);
    saveFile(path, answered.after);
    if (this.countUnused(this.guideAt(at), corrections) > unusedBefore) {
      this.restore(answered);
      throw new UsageError("site.yml cannot name this part of the page, so change the page itself.");
    }
    this.given.set(++this.lastId, answered);
    return { id: this.lastId, file, lines: changedLines(textOf(file, before), text) };
  }

  private countUnused(guide: Guide, corrections: Correction[]): number {
    const pages = new Set(corrections.flatMap(({ page = "" }) => guide.pages.get(page) ?? []));
    return [...pages].flatMap(checkOverrides).length;
  }

  private restore({ path, before }: Answered): void {
    if (before) saveFile(path, before);
    else rmSync(path);
    this.look();
  }

  private undo(id: number): WrittenLines {
    const answered = this.given.get(id);
    if (!answered) throw new UsageError("That can no longer be undone. The review lists all answers, to remove one.");
    const { guide, corrections, file, path, before, after } = answered;
    const isUntouched = bytesAt(path)?.equals(after);
    const inverse = corrections.map((one) => ({ ...one, was: one.value, value: one.was })).reverse();
    if (isUntouched) this.restore(answered);
    const { lines } = isUntouched
      ? { lines: changedLines(textOf(file, after), textOf(file, before)) }
      : this.write(guide, inverse);
    this.given.delete(id);
    return { file, lines };
  }
}
