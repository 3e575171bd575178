import { fix } from "../../../document/fixes.js";
import { tidyCode } from "../../../document/indentation.js";
import type { Command, Expectation, Program, RunOptions } from "../../../document/tree.js";
import { shellOfLanguage } from "../../../shell/programs.js";
import { languageOfFile } from "../../file-language.js";
import { COMMAND_OPTIONS, parseAtLeast, parseLimits, parseWrite, RUN_OPTIONS } from "../../work-options.js";
import type { Directives, StepCall, StepDirective } from "../directive.js";
import { translatePattern } from "../ruby-pattern.js";
import { Float, Hash, Pattern, type Value } from "../values.js";
import { writeElement } from "./html.js";

function sought(call: StepCall, value: Value): Expectation {
  if (value instanceof Pattern) return translatePattern(value, call.position);
  const text = call.textOf(value).trim();
  return text ? { parts: [text] } : call.refuse("was given nothing to look for");
}

function answersOf(call: StepCall, given: Value): RunOptions["answers"] {
  if (!(given instanceof Hash)) return call.refuse('wants answers: {"Question" => "answer"}');
  return given
    .entries()
    .map(([question, answer]) => [
      call.textOf(question).trim() || call.refuse("has an answer to an empty question"),
      call.textOf(answer),
    ]);
}

function runOptions(call: StepCall): RunOptions | undefined {
  if (!RUN_OPTIONS.some((name) => call.options.has(name))) return undefined;
  const until = call.options.get("until") ?? null;
  const answers = call.options.get("answers") ?? null;
  return {
    until: until === null ? undefined : sought(call, until),
    answers: answers === null ? undefined : answersOf(call, answers),
    ...parseLimits((name) => call.option(name), call.position),
    compare: call.flag("compare"),
  };
}

function shellOf(call: StepCall): Program {
  return shellOfLanguage(call.option("shell") ?? "sh") ?? call.refuse("wants shell: :powershell, :cmd, :fish or :sh");
}

/** Where it takes two texts, the first is its caption. */
function command(
  usage: string,
  takes: StepDirective["takes"],
  describe: (call: StepCall) => Partial<Command> = () => ({}),
): StepDirective {
  return {
    usage,
    takes,
    options: [...COMMAND_OPTIONS, "shell"],
    run: (call) =>
      call.emit({
        type: "command",
        program: shellOf(call),
        text: call.code(call.values.length - 1),
        caption: call.values.length > 1 ? call.text(0).trim() : undefined,
        manual: call.flag("manual"),
        checkup: call.flag("checkup"),
        systems: call.systems(),
        run: runOptions(call),
        position: call.position,
        ...describe(call),
      }),
  };
}

function expectation(call: StepCall, value: Value, isFuzzy: boolean): Expectation {
  if (value instanceof Pattern) return translatePattern(value, call.position);
  const text = tidyCode(call.textOf(value));
  if (!isFuzzy) return { parts: [text] };
  const parts = [""];
  for (const [index, piece] of text.split(/(\{\/?FUZZY\})/).entries()) {
    const isInFuzzyPart = parts.length % 2 === 0;
    if (index % 2 === 0) parts.push(parts.pop() + piece);
    else if (piece.includes("/") === isInFuzzyPart) parts.push("");
    else
      call.warn(
        "stray-fuzzy",
        `has a ${piece} out of place, which is passed over`,
        "Put {FUZZY} and {/FUZZY} around each part that may differ.",
      );
  }
  // A part that is never closed runs to the end.
  return { parts: parts.length % 2 ? parts : [...parts, ""] };
}

function result(usage: string, isFuzzy: boolean): StepDirective {
  return {
    usage,
    takes: [1, 1],
    options: ["or", "example", "literal", "at_least"],
    run(call) {
      const { position } = call;
      if (call.flag("literal") === false) {
        if (call.options.size > 1) call.refuse("is never checked with literal: false, so it takes no other option");
        return call.emit({ type: "callout", kind: "outcome", children: call.markdown(0), position });
      }
      const given = [...call.values.flat(), ...call.listOption("or")];
      if (given.length === 0 || given.includes(null)) call.refuse("was given nothing to expect");
      const expected = given.map((value) => expectation(call, value, isFuzzy));
      const example = call.option("example");
      if (call.options.get("at_least") instanceof Float) call.refuse("wants at_least: in quotes, as 2.30 is not 2.3");
      const atLeast = parseAtLeast(call.option("at_least"), position);
      return call.emit({ type: "result", expected, example: example && tidyCode(example), atLeast, position });
    },
  };
}

/** The code that ends a call, after a language if argument `from` is one. */
function emitCode(call: StepCall, from: number): undefined {
  const last = call.values.length - 1;
  const language = last > from && call.has(from) ? call.text(from) : undefined;
  return call.emit({ type: "code", text: call.code(last), language, position: call.position });
}

export const CODE_DIRECTIVES: Directives = {
  console: command('console "command"', [1, 2]),
  console_with_message: command('console_with_message "caption", "command"', [2, 2]),
  console_without_message: command('console_without_message "command"', [1, 1], () => ({ caption: "" })),
  irb: command('irb "1 + 1"', [1, 1], () => ({ program: "irb" })),
  irb_with_message: command('irb_with_message "caption", "1 + 1"', [2, 2], () => ({ program: "irb" })),
  irb_without_message: command('irb_without_message "1 + 1"', [1, 1], () => ({ program: "irb", caption: "" })),
  sudo: command('sudo "command"', [1, 1], (call) => ({ text: call.code(0).replace(/^(sudo\s+)?/, "sudo ") })),
  result: result('result "output", or result /pattern/, example: "output"', false),
  fuzzy_result: result('fuzzy_result "version 2{FUZZY}.1{/FUZZY}"', true),
  if_you_see: {
    usage: 'if_you_see "words of the error" do … end',
    takes: [1, 2],
    options: ["example"],
    block: true,
    run(call) {
      const children = [...call.markdown(1), ...call.children()];
      return call.emit(fix(sought(call, call.values[0] ?? null), children, call.position, call.option("example")));
    },
  },
  source_code: { usage: 'source_code :ruby, "code"', takes: [1, 2], run: (call) => emitCode(call, 0) },
  source: {
    usage: 'source "code", :ruby',
    takes: [0, 2],
    options: "any",
    run(call) {
      // With no text it is HTML's own element, in a video or a picture.
      if (!call.has(0)) return writeElement(call, "source");
      return call.emit({
        type: "code",
        text: call.code(0),
        language: call.has(1) ? call.text(1) : undefined,
        position: call.position,
      });
    },
  },
  source_code_with_message: {
    usage: 'source_code_with_message "Some *Markdown*", :ruby, "code"',
    takes: [2, 3],
    run(call) {
      call.emit(call.markdown(0));
      return emitCode(call, 1);
    },
  },
  type_in_file: {
    usage: 'type_in_file "path", "code"',
    takes: [2, 2],
    options: ["write"],
    run(call) {
      const { position } = call;
      const path = call.text(0);
      const write = parseWrite(call.option("write"), position);
      return call.emit({
        type: "code",
        text: call.code(1),
        language: languageOfFile(path),
        typeInto: path,
        write,
        position,
      });
    },
  },
};
