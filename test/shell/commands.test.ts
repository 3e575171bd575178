import fc from "fast-check";
import { expect, test } from "vitest";
import { callsOf, commandsOf } from "../../src/shell/commands.js";
import { downloadsOf } from "../../src/shell/downloads.js";

const read = (text, program = "shell") => commandsOf({ text, program });

test.each([
  ["sudo -u postgres psql -l", ["psql -l"]],
  ["A=1 env B=2 sudo -E /usr/bin/make 'all of it'", ["/usr/bin/make all of it"]],
  ["sudo -i", ["sudo -i"]],
  ["cd a && ls | less; pwd", ["cd a", "ls", "less", "pwd"]],
  ['bash -c "$(curl -fsSL x)" now', ["bash -c $(…) now", "curl -fsSL x"]],
  ["echo 'a; b' # c; d", ["echo a; b"]],
  ["apt install \\\n  git", ["apt install git"]],
  ["true &&\n  ls", ["true", "ls"]],
  ['echo "a\nb"', ["echo a\nb"]],
  ["cat <<END > f\nrm -rf x\nEND", ["cat"]],
  ["if true; then\n  ls\nfi", ["true", "ls", "fi"]],
  ["echo $(pwd", ["echo $(…)", "pwd"]],
])("%j starts %j", (text, typed) => {
  expect(callsOf(text).map((call) => call.typed)).toEqual(typed);
});

test("a call knows its program, its redirections and where its words stand", () => {
  const text = 'echo "a b" >> ~/.zshrc 2>&1 | C:\\bin\\git.exe log';
  const [echo, git] = callsOf(text);
  expect(echo.args.map(({ start, end }) => text.slice(start, end))).toEqual(['"a b"']);
  expect(echo.redirections.map(({ operator, target }) => `${operator} ${target.value}`)).toEqual([
    ">> ~/.zshrc",
    "2>& 1",
  ]);
  expect([echo.feedsAnother, git.feedsAnother, git.after, git.program]).toEqual([true, false, "|", "git"]);
});

test.each([
  ["curl x | sudo bash", "sudo"],
  ["sh -c 'sudo ls'", "sudo"],
  ["doas pkg_add git", "sudo"],
  ["# apt install git", "root"],
  ["echo 'never use sudo here'", undefined],
  ["apt install sudo", undefined],
])("%j has the rights %s", (text, rights) => {
  expect(read(text)[0].rights).toBe(rights);
});

test("a transcript's commands each have their shell and output", () => {
  const found = read("$ python3\n>>> 1 + 1\n2\n$ ls\na\nb").map(({ text, shell, output }) => [text, shell, output]);
  expect(found).toEqual([
    ["python3", "shell", ""],
    ["1 + 1", "python", "2\n"],
    ["ls", "shell", "a\nb\n"],
  ]);
});

test("a placeholder breaks its command only outside quotes, on whichever line", () => {
  const [{ text, placeholders }] = read('git clone \\\n  <url> "<your-name>" "<b>" < file');
  expect(placeholders.map((one) => [text.substr(one.start, one.text.length), !!one.breaksCommand])).toEqual([
    ["<url>", true],
    ["<your-name>", false],
  ]);
});

test("a download is what a call fetches, and not what it sends or prints", () => {
  const text = "sh -c \"$(curl -L 'https://a.test/i')\"\ncurl -d x https://b.test\necho curl https://c.test";
  expect(callsOf(text).flatMap(downloadsOf)).toEqual(["https://a.test/i"]);
  expect(callsOf({ text: "iex (irm https://d.test)", program: "powershell" }).flatMap(downloadsOf)).toEqual([
    "https://d.test",
  ]);
});

test("any text is read, with every position inside its command", () => {
  const pieces = fc.constantFrom(..."ab '\"`\\$(){}<>|&;#\n", "sudo ", "if ", "<<E");
  const shells = fc.constantFrom("shell", "powershell", "cmd", "fish");
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 30 }), shells, (parts, shell) => {
      for (const { text, calls } of read(parts.join(""), shell))
        for (const { start, end } of calls.flatMap((call) => [call, ...call.args]))
          expect(start <= end && end <= text.length + 1).toBe(true);
    }),
    { seed: 1, numRuns: 500 },
  );
});
