import { expect, test } from "vitest";
import { filesShownIn } from "../../src/outline/files.js";
import { instructionsIn } from "../../src/outline/instructions.js";
import { read } from "../support/pages.js";
import { fence } from "../support/verify.js";

const filesIn = (markdown) =>
  [...filesShownIn(instructionsIn(read("md", markdown).children)).values()].map(
    ({ path, portion }) => `${path} ${portion}`,
  );
const js = (text = "start();") => fence(text, "js");

test.each([
  ["a label", `**src/a.js**\n\n${js()}`, "src/a.js version"],
  ["a caption", fence("start();", 'js title="src/a.js"'), "src/a.js version"],
  ["a comment, over a sentence's bare name", `Create \`a.js\`:\n\n${js("// src/a.js\nstart();")}`, "src/a.js whole"],
  ["an earlier sentence", `Create a file named \`a.js\`.\n\nIt is a module.\n\n${js()}`, "a.js whole"],
  ["a later sentence", `${js()}Save it as \`a.js\`.`, "a.js whole"],
  ["an editor", `${fence("nano a.md")}Type the text below:\n\n${fence("# Hi", "output")}`, "a.md version"],
  ["an editor and cat", fence("$ nano a.md\n$ cat a.md") + fence("Hi", "output"), "a.md whole"],
  ["a start-up file", `Add this to \`~/.bashrc\`:\n\n${fence("export A=1")}`, "~/.bashrc addition"],
  ["the end", `Add this at the end of \`a.js\`:\n\n${js()}`, "a.js addition"],
  ["no place", `Add this to \`a.js\`:\n\n${js()}`, "a.js insertion"],
  ["a place", `Add this at the top of \`a.js\`:\n\n${js()}`, "a.js change"],
  ["dots", `**a.js**\n\n${js("// ...\nstart();")}`, "a.js fragment"],
  ["an open bracket", `**a.js**\n\n${js("if (a) {")}`, "a.js fragment"],
  ["a diff", `**a.js**\n\n${fence(" one();\n+two();", "diff")}`, "a.js fragment"],
  ["a key of JSON", `**a.json**\n\n${fence('"a": 1', "json")}`, "a.json fragment"],
])("a file is known by %s", (_, markdown, file) => {
  expect(filesIn(markdown)).toEqual([file]);
});

test.each([
  ["code that names no file", `For instance:\n\n${js()}`],
  ["what a command makes", `The file \`out.js\` will now contain:\n\n${js()}`],
  ["another language than the file's", `Create a file named \`a.py\`.\n\nIn a browser it would be\n\n${js()}`],
])("%s is no file to write", (_, markdown) => {
  expect(filesIn(markdown)).toEqual([]);
});
