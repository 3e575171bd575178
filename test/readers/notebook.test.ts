import { expect, test } from "vitest";
import { shape } from "../support/outline.js";
import { html, problems } from "../support/pages.js";

const lines = (text) => text.split(/(?<=\n)/);
const markdown = (text, more) => ({ cell_type: "markdown", source: lines(text), ...more });
const code = (text, outputs = [], more = {}) => ({ cell_type: "code", outputs, source: lines(text), ...more });
const notebook = (cells, metadata = {}) => JSON.stringify({ cells, metadata, nbformat: 4 }, null, 1);

test("cells are for the notebook, with what they saved, and only prose has commands", () => {
  const outputs = [
    { output_type: "stream", text: ["1%\r100%\n", "\u001b[32mgit status\u001b[0m"] },
    { output_type: "display_data", data: { "text/html": "<script>a</script>", "text/plain": "a table" } },
    { output_type: "error", ename: "NameError", evalue: "x" },
  ];
  const source = notebook([
    markdown("Run this:\n```sh\nls\n```\nThen run:"),
    code("!pip install a", outputs),
    markdown("```sh\n%pip install b\n```"),
  ]);
  expect(shape("ipynb", source)).toBe(
    "Run this: shell{ls} Then run: python{!pip install a} output{100%\ngit status} output{a table} output{NameError: x} sh{%pip install b}",
  );
  expect(html("ipynb", source).match(/not in a terminal/g)).toHaveLength(2);
});

test("a shell's notebook has commands", () => {
  const source = notebook([code("ls", [{ output_type: "stream", text: "a" }])], { kernelspec: { language: "bash" } });
  expect(shape("ipynb", source)).toBe("shell{ls} result{a}");
});

test("pictures are shown from outputs and attachments", () => {
  const picture = { "image/png": "AAAA\n" };
  const cells = [
    markdown("![A](attachment:a%20b.png)", { attachments: { "a b.png": picture } }),
    code("plot()", [{ data: picture }]),
  ];
  expect(html("ipynb", notebook(cells)).match(/src="data:image\/png;base64,AAAA"/g)).toHaveLength(2);
});

test("what its generator would remove is not shown", () => {
  const output = [{ text: "b" }];
  const cells = [code("a", output, { metadata: { tags: ["remove-cell"] } }), code("#| echo: false\nc", output)];
  expect(shape("ipynb", notebook(cells))).toBe("output{b}");
});

test("a fault has its line in the file, however that was saved", () => {
  const source = notebook([code("a"), markdown("b\n\n::: odd\nc\n:::")]);
  const lineOf = (text, part) => text.split("\n").findIndex((line) => line.includes(part)) + 1;
  const lineIn = (text) => problems("ipynb", text).map((one) => one.replace(/:\d+/, ""));
  expect(lineIn(source)).toEqual([`${lineOf(source, "odd")} unknown-syntax`]);
  expect(lineIn(JSON.stringify(JSON.parse(source)))).toEqual(["1 unknown-syntax"]);
  expect(lineIn(source.replace('"b', '\n<<<<<<< HEAD\n"b'))).toEqual([`${lineOf(source, '"b') + 1} invalid-notebook`]);
  expect(lineIn("[]")).toEqual(["1 invalid-notebook"]);
});
