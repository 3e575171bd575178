import { expect, test } from "vitest";
import { shellLines, typedText } from "../../src/shell/lines.js";

test.each([
  ["$ echo first\n(venv) $ false", "echo first\nfalse"],
  ["PS C:\\Users\\x> node --version\nv22.1.0", "node --version"],
  ["C:\\> dir\nfiles\nPS> ls", "dir\nls"],
  ["(env) ~/site$ pip list", "pip list"],
  [">>> 1 + 1\n2", "1 + 1"],
  ["mysql> select 1;", "select 1;"],
  ["# apt install git\nDone", "apt install git"],
  ["mkdir demo # any name", "mkdir demo"],
  ["# Let's begin\nls", "ls"],
  // biome-ignore lint/suspicious/noTemplateCurlyInString: this is the shell's own expansion
  ["echo '# a' b#c ${#x} $#", "echo '# a' b#c ${#x} $#"],
  ["cat <<END # note\n# kept\nEND", "cat <<END\n# kept\nEND"],
])("of %j, Copy takes %j", (text, copied) => {
  expect(typedText(shellLines({ text, program: "shell" }))).toBe(copied);
});
