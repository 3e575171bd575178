import { QUESTION_OPENINGS, QUESTIONS } from "../knowledge/compiled/commands.js";
import type { QuestionShape } from "../knowledge/tables.js";

/** A command that only asks about one tool. */
export interface Question {
  asks: "version" | "place" | "setting";
  /** A program, or a setting's name. */
  tool: string;
}

/**
 * Beside the questions in knowledge/, this is all that the check-up may run unasked. Only `--version` is safe with any
 * program: `-v` makes most of them do their work. It takes a bare name, so that no script of the guide's counts.
 */
const ANY_PROGRAM: QuestionShape = { runs: /^[A-Za-z][\w+-]*(?:\.\d+)*(?:\.exe)? --version$/, asks: "version" };

/** Not every build of these knows `--version`, and some then do their work. */
const NEVER_ASKED = /^(sudo|doas|su|reboot|shutdown|halt|poweroff|logout|exit|exec|kill|init)$/;

export function questionIn(command: string): Question | undefined {
  const typed = command.trim().replace(/\s+/g, " ");
  const shape = [ANY_PROGRAM, ...QUESTIONS].find(({ runs }) => runs.test(typed));
  const tool = shape?.runs.exec(typed)?.groups?.tool ?? shape?.about ?? typed.split(" ")[0] ?? "";
  return shape && !NEVER_ASKED.test(tool) ? { asks: shape.asks, tool } : undefined;
}

/** Whether a block may hold a question. This is quicker than reading its commands. */
export function mayAsk(text: string): boolean {
  return / -(?:-?version|[vV]\b)|\w version *(?:#|$|--client)/m.test(text) || QUESTION_OPENINGS.test(text);
}
