import { describe, expect, test } from "vitest";
import { html, problems, read, words } from "../support/pages.js";

const shown = (...args) => words(html("step", ...args));
const value = (ruby) => read("step", `source_code((${ruby}).to_s)`).children[0].text;

describe("steps", () => {
  const numbered = (...page) => shown(...page).replaceAll(": Do this", "");

  test("count from 1 at each level, with options sharing their level's count", () => {
    const page = html(
      "step",
      'step("a") { step "b"; option "c" }\nverify { step }\nchoice { option "d" }\nchoice "tea"',
    );
    expect(words(page)).toBe(
      "Step 1: a Step 1: b Option 2: c Verify Step 2: Do this Step 3: Choose between... Option 1: d Step 4: Choose tea",
    );
    expect(page.match(/id="step[^"]*/g).join(" ")).toBe(
      'id="step1 id="step1-1 id="step1-2 id="step2 id="step3 id="step3-1 id="step4',
    );
  });

  test("start again in a situation, and resume after it", () => {
    expect(numbered('step\nsituation("s") { step; step }\nsection("t") { step }')).toBe(
      "Step 1 s Step 1 Step 2 t Step 2",
    );
  });

  test("are dotted when site.yml says so", () => {
    expect(numbered("step; step { step }", { "site/site.yml": "numbering: dotted" })).toBe("Step 1 Step 2 Step 2.1");
  });

  test("run on through partials, which may be Markdown or in a sibling site", () => {
    const files = { "site/_a.step": 'step "A"', "site/b.md": "*B*", "other/_c.step": 'step "C"' };
    expect(numbered('step; insert "a"; insert "b"; insert "../other/c"; step', files)).toBe(
      "Step 1 Step 2: A B Step 3: C Step 4",
    );
  });
});

test.each([
  ['console "ls *a*"', "Type this in the terminal: ls *a*"],
  ['console_with_message "Now:", "ls"', "Now: ls"],
  ['console_without_message "ls"', "ls"],
  ['irb "1"', "Type this in irb: 1"],
  ['result "<ok>"', "Expected result: <ok>"],
  ['result "a", or: ["b", "c"]', "Expected result: a or b or c"],
  ['result "A *window*", literal: false', "Expected result: A window"],
  ['type_in_file "a.rb", "x"', "Type this in the file a.rb: x"],
  ['link "an_ssh_key"', "Go on to An SSH Key"],
  ['link "b", caption: "See"', "See B"],
  ['next_step "b"', "Next Step: Go on to B"],
  ['todo "later"', "[TODO: later]"],
  ['tip("*T*") { text "x" }', "Tip: *T* x"],
  ['discussion_box "T", "*x*"', "Discussion: T x"],
  ['goals { goal "*a*"; goal "b" }', "Goals a b"],
  ["discussion {}; challenge {}; requirements {}", "Discussion Items Challenge(s) Requirements to advance"],
  ['---\ngoals { goal "a" }', "Goals a"],
  ["message <<-A, class: nil\n    one\n\n    two\n  A", "one two"],
])("%s shows its label and words", (source, expected) => {
  expect(shown(source)).toBe(expected);
});

test("sudo goes in front of its command", () => {
  expect(read("step", 'sudo "apt update"').children[0].text).toBe("sudo apt update");
});

test("todos can be hidden", () => {
  expect(shown('todo "x"; text "y"', { "site/site.yml": "todos: hide" })).toBe("y");
});

test.each([
  ['div.one.two.name! { td "<a>" }', '<div id="name" class="one two"><td>&lt;a&gt;</td></div>'],
  ["a 'x', href: 'https://e.org/?a&b', title: '\"', rel: nil", '<a href="https://e.org/?a&amp;b" title="&quot;">x</a>'],
  ['p { rawtext "<b>x"; text "<" }; p "y"', "<p><b>x&lt;</b></p><p>y</p>"],
  ['div md2html("*x*")', "<div><p><em>x</em></p></div>"],
])("%s writes HTML", (source, expected) => {
  expect(html("step", source)).toBe(expected);
});

test.each([
  ["'a\\n' \"b\\t#{1 + 2}\" + %q(c)", "a\\nb\t3c"],
  ['%w[a b].map { |x| x.upcase }.join("-")', "A-B"],
  ['{ a: 1, "b" => 2 }.fetch("b")', "2"],
  ['x = nil; x || (1 == 1 && !false ? "yes" : "no")', "yes"],
  ['-"é日本"', "é日本"],
  ["3.0", "3.0"],
  ['def f(a, b = "B", c: "C"); return a + b + c + yield; end; f("A", c: "!") { "Y" }', "AB!Y"],
  ["<<A.strip + <<~B.chomp\n one\nA\n    two\nB\n", "onetwo"],
])("Ruby's %s has Ruby's value", (ruby, expected) => {
  expect(value(ruby)).toBe(expected);
});

test("Time.now gives today's year", () => {
  expect(Math.abs(Number(value('Time.now.strftime("%Y")')) - new Date().getFullYear())).toBeLessThanOrEqual(1);
});

test("helpers are shared by a site's pages", () => {
  expect(shown('box("a") { text "b" }', { "site/_helpers.step": "def box(name)\n step(name) { yield }\nend" })).toBe(
    "Step 1: a b",
  );
});

describe("mistakes", () => {
  test.each([
    ["`ls`", "1:1 unsupported-ruby"],
    ['system "ls"', "1:1 unsupported-ruby"],
    ['text File.write("x", "y")', "1:6 unsupported-ruby"],
    ["while true do end", "1:1 unsupported-ruby"],
    ['if false\n  require "x"\nend', "2:3 unsupported-ruby"],
    ['text "é"; consol "x"', "1:11 unknown-directive"],
    ['text "a".constructor', "1:10 unknown-method"],
    ['step "a", oss: :mac', "1:1 wrong-arguments"],
    ['step "a", os: :beos', "1:1 unknown-system"],
    ["console", "1:1 wrong-arguments"],
    ['step "a" do\n', "1:10 syntax"],
    ["step “Install” do\nend", "1:6 curly-quotes"],
    ["result(/a++/)", "1:1 unsupported-pattern"],
    ['"forgotten"\nstep', "1:1 unused-text"],
  ])("%s is reported at %s", (source, expected) => {
    expect(problems("step", source)).toEqual([expected]);
  });

  test("are all found in one reading, with suggestions", () => {
    const { diagnostics } = read("step", 'mesage "a"\nstep { consle "b" }');
    expect(diagnostics.map(({ hint }) => hint)).toEqual(['Did you mean "message"?', 'Did you mean "console"?']);
  });

  test.each(["../../outside", "/etc/hostname", ".secret"])("%s cannot be inserted or shown", (path) => {
    const source = `insert "${path}"\nsource_file "${path}"`;
    expect(problems("step", source, { "site/.secret": "x" })).toEqual(["1:1 forbidden-path", "2:1 forbidden-path"]);
  });

  test("in a partial are placed in that file", () => {
    const [{ position }] = read("step", 'insert "a"', { "site/_a.step": "\n  nope" }).diagnostics;
    expect(position).toEqual({ file: "site/_a.step", line: 2, column: 3 });
  });
});
