import { expect, test } from "vitest";
import { decide, ranked } from "../../src/outline/rules.js";
import { read } from "../support/pages.js";

test("a table's rules run by rank, however they are written", () => {
  expect(ranked({ wording: { a: {} }, markup: { b: {}, c: {} } }).map(({ id }) => id)).toEqual(["b", "c", "a"]);
});

const row = (id, rank, leaves, isDoubtful) => ({ id, rank, reason: id, when: () => true, leaves, isDoubtful });

test.each([
  ["settles what is left open", [row("a", "markup", [1, 2]), row("b", "wording", [2])], 2, "b", undefined],
  ["cannot overturn, but raises doubt", [row("a", "markup", [1]), row("b", "wording", [2])], 1, "a", true],
  ["removes a doubt by agreeing", [row("a", "structure", [1, 2], true), row("b", "wording", [1])], 1, "b", undefined],
  ["has no say after an override", [row("a", "override", [1]), row("b", "wording", [2])], 1, "a", undefined],
])("a lower rule %s", (_, rules, kind, id, isDoubtful) => {
  expect(decide(rules, {})).toMatchObject({ kind, ruling: { id, isDoubtful } });
});

test.each([
  ["Install documentation", { kind: "step", ruling: { id: "own-command", isDoubtful: true } }],
  ["Troubleshooting", { kind: "text", beside: "fix" }],
  ["Next steps", { kind: "text", beside: "reference" }],
])("a section with a command, under the title %s", (title, decision) => {
  const block = "```sh\nmake\n```";
  const last = read("md", `## Build\n${block}\n## ${title}\n${block}`).children.findLast(
    (node) => node.type !== "command",
  );
  expect((last.heading ?? last).decision).toMatchObject(decision);
});
