import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { spotsIn, withoutValues } from "../../src/shell/fields.js";
import { filledIn } from "../../src/shell/filling.js";
import { withLinesJoined } from "../../src/shell/quoting.js";
import { filesIn, folderWith } from "../support/folders.js";
import { typeInto } from "../support/interactive-shell.js";
import { isInstalled } from "../support/programs.js";

const field = { name: "v", label: "V", replaces: ["VALUE"] };
const fill = (text, value, program = "shell") => filledIn(text, [field], () => value, program);

const unit = fc.constantFrom(..."'\"$`\\!#&|;<>(){}[]*?~=%^ -aé中", "$HOME", "!!", "$(x)", "\\n");
const VALUES = [
  `it's "$HOME"`,
  ...fc.sample(fc.string({ unit, minLength: 1, maxLength: 8 }), { seed: 11, numRuns: 40 }),
];

/** Each prints the value in brackets. */
const EVERY_SHELL = [
  "printf '[%s]\\n' VALUE",
  `printf '[%s]\\n' "VALUE"`,
  "printf '[%s]\\n' 'VALUE'",
  `: "it's" \\"; printf '%s\\n' "["VALUE']'`,
];
const POSIX = [...EVERY_SHELL, `printf '[%s]\\n' "$(printf %s VALUE)"`];
const HEREDOCS = [
  "cat <<END @\n[VALUE]\nEND",
  "cat <<'END' @\n[VALUE]\nEND",
  `: <<END\nit's\nEND\nprintf '[%s]\\n' VALUE @`,
];

const commands = (templates, program, redirection = "") =>
  VALUES.flatMap((value) =>
    templates.map((one) =>
      fill(one.includes("@") ? one.replace("@", redirection) : `${one} ${redirection}`, value, program),
    ),
  );
const printed = (templates) => VALUES.flatMap((value) => templates.map(() => `[${value}]\n`)).join("");

test.each(
  [
    ["sh", "shell", [...POSIX, ...HEREDOCS, "x=`printf %s 'VALUE'`; printf '[%s]\\n' \"$x\""]],
    ["bash", "shell", [...POSIX, ...HEREDOCS, "printf '[%s]\\n' $'VALUE'"]],
    ["zsh", "shell", [...POSIX, ...HEREDOCS, "printf '[%s]\\n' $'VALUE'"]],
    ["fish", "fish", EVERY_SHELL],
  ].filter(([shell]) => isInstalled(shell)),
)("any value comes out whole in %s", (shell, program, templates) => {
  expect(execFileSync(shell, ["-c", commands(templates, program).join("\n")], { encoding: "utf8" })).toBe(
    printed(templates),
  );
});

test.each(["bash", "zsh"].filter(isInstalled))("and at the prompt of %s, where ! recalls history", async (shell) => {
  const templates = [...POSIX, ...HEREDOCS];
  const folder = await typeInto(shell, commands(templates, "shell", ">> out").join("\n"));
  expect(Buffer.from(filesIn(folder).out, "latin1").toString()).toBe(printed(templates));
});

/** Each with what it prints around the value. */
const POWERSHELL = [
  ...["VALUE", '"VALUE"', "'VALUE'", '"$(Write-Output VALUE)"', `"$(Write-Output 'VALUE')"`, `"$("VALUE")"`].flatMap(
    (word) => [[`show ${word}`], [`printf '[%s]\\n' ${word}`]],
  ),
  ["show @'\n<VALUE>\n'@", "<", ">"],
  ['show @"\nit\'s "VALUE"\n"@', `it's "`, '"'],
  ["$x = @'\nit's\n'@; show VALUE"],
  ['$x = "it`"s"; show VALUE'],
  ['$env:X = VALUE; show "$env:X"'],
  ["$x=VALUE; show $x"],
  ["show VALUE/site", "", "/site"],
  ["printf '[%s]\\n' VALUE.git", "", ".git"],
  ["show C:\\Users\\VALUE\\site", "C:\\Users\\", "\\site"],
  ["printf '[%s]\\n' --name=VALUE", "--name="],
];

test.skipIf(!isInstalled("pwsh"))("any value comes out whole in PowerShell", () => {
  const values = [
    ...VALUES.map((value) => value.trim() || "a"),
    "007",
    "1kb",
    "0x10",
    "-x",
    "@ada",
    "a,b",
    "O’Neil",
    "“a”",
    "ada",
    "a b",
    "ada@x.org",
  ];
  const cases = values.flatMap((value) =>
    // Nothing can escape a bracket or a backtick in single quotes inside "$(…)".
    POWERSHELL.filter(([template]) => !(template.includes("'VALUE')") && /[()]|`"/.test(value))).map(
      ([template, before = "", after = ""]) => [fill(template, value, "powershell"), `[${before}${value}${after}]`],
    ),
  );
  const script = ['function show { "[$($args.ForEach({ $_.ToString() }) -join "|")]" }', ...cases.map(([one]) => one)];
  const cwd = folderWith({ "a.ps1": script.join("\n") });
  const env = { PATH: process.env.PATH, HOME: cwd, LANG: "C.UTF-8", POWERSHELL_TELEMETRY_OPTOUT: "1" };
  const lines = execFileSync("pwsh", ["-NoProfile", "-File", "a.ps1"], { cwd, env, encoding: "utf8" }).split("\n");
  expect(cases.flatMap(([one, wanted], at) => (lines[at] === wanted ? [] : `${one} gave ${lines[at]}`))).toEqual([]);
});

test.each([
  ["shell", "docker run \\\n  -p 80:80 \\\n  nginx\nls", "docker run -p 80:80 nginx\nls"],
  ["shell", "echo a\\\nb", "echo ab"],
  ["shell", "cat <<E\na \\\n b\nE", "cat <<E\na \\\n b\nE"],
  ["shell", "echo 'a \\\n b'", "echo 'a \\\n b'"],
  ["shell", "cd C:\\Sites\\\ndir", "cd C:\\Sites\\\ndir"],
  ["powershell", "npm i \\\n  a", "npm i a"],
  ["powershell", "cd \\\ndir", "cd \\\ndir"],
])("for Windows, the %s command %j is %j", (program, text, joined) => {
  expect(withLinesJoined(text, program)).toBe(joined);
});

test.each([
  ["powershell", "echo \"VALUE\" 'VALUE' VALUE", "echo \"it's `\"`$x`\"\" 'it''s \"$x\"' 'it''s \"$x\"'"],
  ["cmd", "echo VALUE", 'echo "it\'s ""$x"""'],
  ["python", "print('VALUE')", "print('it\\'s \"$x\"')"],
  ["sql", "select 'VALUE';", "select 'it''s \"$x\"';"],
])("quotes for %s", (program, command, filled) => {
  expect(fill(command, `it's "$x"`, program)).toBe(filled);
});

test("a placeholder is not found inside a word", () => {
  expect(spotsIn("VALUES MY_VALUE VALUE.txt", [field]).map(({ start }) => start)).toEqual([16]);
});

test("a value is taken out of text, quoted or not", () => {
  const value = "O'Neil $5";
  expect(withoutValues(`${fill("echo 'VALUE'", value)}\n${value}`, [[field, value]])).toBe("echo 'VALUE'\nVALUE");
});
