import { tidyCode } from "../../../document/indentation.js";
import type { Command, Expectation } from "../../../document/tree.js";
import { languageOfFile } from "../../file-language.js";
import type { Directive, DirectiveCall, Directives } from "../directive.js";
import { translatePattern } from "../ruby-pattern.js";
import { Pattern, type Value } from "../values.js";

function command(usage: string, count: number, describe: (call: DirectiveCall) => Partial<Command>): Directive {
  return {
    usage,
    takes: [count, count],
    options: ["os", "manual"],
    run: (call) =>
      call.emit({
        type: "command",
        program: "shell",
        text: call.code(count - 1),
        manual: call.flag("manual"),
        systems: call.systems(),
        position: call.position,
        ...describe(call),
      }),
  };
}

function expectation(call: DirectiveCall, value: Value, isFuzzy: boolean): Expectation {
  if (value instanceof Pattern) return translatePattern(value, call.position);
  const text = tidyCode(call.textOf(value));
  if (!isFuzzy) return { parts: [text] };
  const marks = text.match(/\{\/?FUZZY\}/g) ?? [];
  if (marks.some((mark, index) => mark.includes("/") !== (index % 2 === 1))) {
    call.refuse("has {FUZZY} and {/FUZZY} out of order");
  }
  // A part that is never closed runs to the end.
  return { parts: [...text.split(/\{\/?FUZZY\}/), ...(marks.length % 2 ? [""] : [])] };
}

function result(usage: string, isFuzzy: boolean): Directive {
  return {
    usage,
    takes: [1, 1],
    options: ["or", "example", "literal"],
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
      return call.emit({ type: "result", expected, example: example && tidyCode(example), position });
    },
  };
}

/** The code that ends a call, after a language if argument `from` is one. */
function emitCode(call: DirectiveCall, from: number): undefined {
  const last = call.values.length - 1;
  const language = last > from && call.has(from) ? call.text(from) : undefined;
  return call.emit({ type: "code", text: call.code(last), language, position: call.position });
}

export const CODE_DIRECTIVES: Directives = {
  console: command('console "command"', 1, () => ({})),
  console_with_message: command('console_with_message "caption", "command"', 2, (call) => ({
    caption: call.text(0).trim(),
  })),
  console_without_message: command('console_without_message "command"', 1, () => ({ caption: "" })),
  irb: command('irb "1 + 1"', 1, () => ({ program: "irb" })),
  sudo: command('sudo "command"', 1, (call) => ({ text: call.code(0).replace(/^(sudo\s+)?/, "sudo ") })),
  result: result('result "output", or result /pattern/, example: "output"', false),
  fuzzy_result: result('fuzzy_result "version 2{FUZZY}.1{/FUZZY}"', true),
  source_code: { usage: 'source_code :ruby, "code"', takes: [1, 2], run: (call) => emitCode(call, 0) },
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
    run(call) {
      const [path, { position }] = [call.text(0), call];
      return call.emit({ type: "code", text: call.code(1), language: languageOfFile(path), typeInto: path, position });
    },
  },
};
