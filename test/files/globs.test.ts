import { expect, test } from "vitest";
import { generatorMatcher } from "../../src/files/globs.js";

test.each([
  ["drafts", ["drafts", "Drafts/a/b.md", "drafts/.a"], ["a/drafts", "drafts2"]],
  ["./a/*.md", ["a/b.md"], ["a/b/c.md"]],
  ["**.key.md", ["a.key.md", "b/c/a.key.md"], ["a.md"]],
  ["answers/**.md", ["answers/a.md", "answers/b/c/a.md"], ["answers/a.txt"]],
  ["**/{a,b}.(md|mdx)", ["a.md", "x/b.mdx"], ["c.md"]],
  ["answer[!0-4].md", ["answer5.md"], ["answer1.md"]],
  ["Notes (old)", ["Notes (old)/a.md"], ["Notes old/a.md"]],
  ["[z-a]", [], ["b"]],
  ["", [], ["a"]],
])("the pattern %j", (pattern, matched, others) => {
  expect([...matched, ...others].filter(generatorMatcher([pattern]))).toEqual(matched);
});
