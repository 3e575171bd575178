import { describe, expect, test } from "vitest";
import { html, problems, read, serve } from "../support/pages.js";

const SAVED_AS = {
  "UTF-8 with a mark": (text) => `\uFEFF${text}`,
  "UTF-16LE": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
  "UTF-16 with no mark": (text) => Buffer.from(text, "utf16le"),
  "Windows-1252": (text) => Buffer.from(text.replaceAll("€", "\x80"), "latin1"),
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  "no final newline": (text) => text.trimEnd(),
};
const FILES = {
  "s/site.yml": "title: Café €\nstrings:\n  console: Tapé\n",
  "s/_helpers.step": 'def price\n  "5 €"\nend\n',
  "s/_part.md": "# Partié\n\ntext\n",
  "s/_templates/t.mw": "é {{{1}}}\n",
  "s/a.step": 'step price do\n  insert "part"\nend\nconsole <<-X\n  é \\\n    b\nX\n',
  "s/b.md": "---\ntitle: É\n---\n```\na €\n\nb\n```\n",
  "s/c.mw": "== É ==\n* {{t|€}}\n a\n b\n",
  "p/block.cfg": "é\t<h2>\t</h2>\tno\n",
  "p/inline.cfg": "€\t<i>\t</i>\n",
  "p/d.mw": "é a €b€\n",
};

describe.each(Object.keys(SAVED_AS))("saved as %s", (how) => {
  test("every kind of file gives the same page as the clean one", async () => {
    const saved = Object.fromEntries(Object.entries(FILES).map(([path, text]) => [path, SAVED_AS[how](text)]));
    const clean = serve(FILES);
    const other = serve(saved);
    for (const path of ["/s/a", "/s/b", "/s/c", "/p/d"]) {
      const { statusCode, body } = await other.get(path);
      expect([statusCode, body]).toEqual([200, (await clean.get(path)).body]);
    }
  });
});

test("Windows-1252 is a warning on its first line, also among UTF-8 lines", () => {
  const mixed = Buffer.concat([Buffer.from("é\n"), Buffer.from("\x93a\x94", "latin1")]);
  expect(problems("md", mixed)).toEqual(["2:1 encoding"]);
  expect(html("md", mixed)).toBe("<p>é\n“a”</p>");
});

test("site.yml names another encoding", () => {
  const page = [Buffer.from("93fa967b", "hex"), { "site/site.yml": "encoding: Shift_JIS" }];
  expect([html("md", ...page), problems("md", ...page)]).toEqual(["<p>日本</p>", []]);
});

test("no-break spaces and capitals where people put them do no harm", () => {
  expect(html("md", "##\u00a0A")).toBe('<h2 id="a">A</h2>');
  expect(html("step", "step { step }", { "site/site.yml": "numbering:\u00a0Dotted" })).toContain("Step 1.1");
});

test("tabs indent as spaces do", () => {
  expect(html("step", "message <<-X\n\ta\n\n\t- b\n\tX", { "site/site.yml": "strings:\n\tor: o" })).toBe(
    "<p>a</p><ul><li>b</li></ul>",
  );
});

test.each([
  ["PK\x03\x04abc", "Word"],
  ["{\\rtf1\\ansi", "RTF"],
  ["abc\0\x01\x02\xff", "binary"],
])("%j is named as what it is", (bytes, kind) => {
  expect(read("md", Buffer.from(bytes, "latin1")).diagnostics[0].message).toContain(kind);
});

test("extensions may be upper case, and editors' droppings are not there", async () => {
  const droppings = ["a.md~", ".a.md.swp", "a.md.swp", "._a.md", ".DS_Store", "Thumbs.db", "#a.md#", "~$a.md"];
  const { get, text } = serve({ "s/a.MD": "page", ...Object.fromEntries(droppings.map((name) => [`s/${name}`, "x"])) });
  expect([await text("/s/a"), await text("/s")]).toEqual(["page", "A"]);
  for (const name of droppings) expect((await get(`/s/${encodeURIComponent(name)}`)).statusCode).toBe(404);
});

test.each(["# 安装\n\n请先安装编辑器然后运行下面的命令\n", "Это страница о том, как установить\n", "a\n"])(
  "%j reads alike in UTF-16 with no mark, either way round",
  (text) => {
    const little = Buffer.from(text, "utf16le");
    expect([html("md", little), html("md", Buffer.from(little).swap16())]).toEqual([
      html("md", text),
      html("md", text),
    ]);
  },
);

test("one NUL in a page is an error at its line, and does not make it UTF-16", () => {
  expect(problems("md", Buffer.from("# Title\n\nSome text\0 here and more.\n"))).toEqual(["3:10 binary-file"]);
});
