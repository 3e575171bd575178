import { tidyCode } from "../document/indentation.js";
import type { Position } from "../document/source.js";
import type { Command, Result, Ruling } from "../document/tree.js";
import { isTyped, openingPrompt, shellLines } from "../shell/lines.js";
import { mayAsk } from "../shell/questions.js";

const AFTER_PROMPT: Ruling = { id: "after-prompt", rank: "markup", reason: "it follows its command in one block" };

export function example(texts: string[], position: Position, ruling?: Ruling): Result {
  const expected = [...new Set(texts)].map((text) => ({ parts: [text], isExample: true }));
  return { type: "result", expected, position, ruling };
}

/** A transcript's output is its commands' result. A reader may paste all of it, or only what the last one printed. */
export function resultOfTranscript(command: Command): Result | undefined {
  if (!openingPrompt(command.text, command.program) && !mayAsk(command.text)) return undefined;
  const lines = shellLines(command);
  const outputFrom = (start: number): string =>
    tidyCode(
      lines
        .slice(start)
        .filter(({ kind, text }) => kind === "output" && !/^\s*# /.test(text))
        .map(({ text }) => text)
        .join("\n"),
    );
  const texts = [outputFrom(0), outputFrom(lines.findLastIndex(isTyped))].filter(Boolean);
  return texts.length > 0 ? { ...example(texts, command.position, AFTER_PROMPT), isInTranscript: true } : undefined;
}
