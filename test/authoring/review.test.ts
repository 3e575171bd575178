import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import fc from "fast-check";
import fastify from "fastify";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { outlineOf } from "../../src/authoring/outline.js";
import { AnswerWriter } from "../../src/features/review/answers.js";
import { addReviewRoutes } from "../../src/features/review/routes.js";
import { spotsIn } from "../../src/features/review/spots.js";
import { toolChoices } from "../../src/features/review/tools-screen.js";
import { withEntry, withoutEntry } from "../../src/features/review/yaml-edits.js";
import { originalGuides } from "../../src/project/guides.js";
import { openProject } from "../../src/project/load.js";
import { documentOf } from "../../src/project/page-reading.js";
import { finish } from "../../src/work.js";
import { folderWith } from "../support/folders.js";
import { article, serve } from "../support/pages.js";
import { start } from "../support/processes.js";

const sh = (command) => `\`\`\`sh\n${command}\n\`\`\`\n`;
const PAGE = `# Install\n## Get it\n${sh("npm test")}## Again\n${sh("npm test")}## Again\n${sh("make")}`;
const GET_IT = { setting: "outline", page: "index", key: "Get it", value: "text" };

function review(files) {
  const sites = folderWith(files);
  const look = () => openProject(sites, { reveals: "drafts" });
  const answers = new AnswerWriter(look);
  const file = join(sites, "s/site.yml");
  return {
    file,
    guide: () => originalGuides(look())[0],
    answer: (...corrections) => answers.take({ guide: "/s/_review", corrections }),
    undo: ({ id }) => answers.take({ undo: id }),
    text: () => readFileSync(file, "utf8"),
  };
}

test.each([
  ["", "outline:\n  index:\n    Get it: text\n"],
  ["# Mine\ntitle:  'A'  # why\n", "# Mine\ntitle:  'A'  # why\noutline:\n  index:\n    Get it: text\n"],
  [
    "outline:\n    a: text # x\n\n# End\ntitle: A\n",
    "outline:\n    a: text # x\n    index:\n        Get it: text\n\n# End\ntitle: A\n",
  ],
  ["outline: { index: { Again: step } }\n", "outline: { index: { Again: step, Get it: text } }\n"],
  ["outline:\n  index.md: mac # x\n", "outline:\n  index.md: # x\n    _page: mac\n    Get it: text\n"],
  ["outline: # later\ntitle: A", "outline: # later\n  index:\n    Get it: text\ntitle: A\n"],
  ["\ufefftitle: A\r\n", "\ufefftitle: A\r\noutline:\r\n  index:\r\n    Get it: text\r\n"],
])("an answer changes only its own lines of %j, and Undo brings all back", (before, after) => {
  const { answer, undo, text, file } = review({ "s/index.md": PAGE, ...(before && { "s/site.yml": before }) });
  const written = answer(GET_IT);
  expect([text(), written.lines.at(-1).text]).toEqual([after, expect.stringContaining("Get it: text")]);
  undo(written);
  expect(existsSync(file) && text()).toBe(before || false);
});

test("any key and value can be written into any kind of map, and taken out again", () => {
  const word = fc.string({ unit: fc.constantFrom(..."ab :#,{}[]'\"&*!|>-?%@`\\é"), minLength: 1, maxLength: 8 });
  const texts = ["x: {y: {k: v}} # c\n", "x:\n  y:\n    k: v # c\nz: [1]\n", "# c\n"];
  const property = fc.property(fc.constantFrom(...texts), word, word, (text, key, value) => {
    const changed = withEntry(text, ["x", "y", key], value);
    expect(parse(changed, { schema: "failsafe" }).x.y[key]).toBe(value);
    expect(withoutEntry(changed, ["x", "y", key])).toBe(text);
  });
  fc.assert(property, { seed: 33, numRuns: 300 });
});

test("an edit by hand outlasts an answer and its Undo, and is not answered over", () => {
  const { answer, undo, text, file } = review({ "s/index.md": PAGE });
  const written = answer(GET_IT);
  writeFileSync(file, `${text()}    make: code\ntitle: Mine\n`);
  undo(written);
  expect(text()).toBe("outline:\n  index:\n    make: code\ntitle: Mine\n");
  expect(() => answer({ ...GET_IT, key: "make", value: "result" })).toThrow(/"make" has been changed/);
  expect(text()).toContain("make: code");
});

test.each([
  ["title: [", GET_IT, /has an error, so it was left alone/],
  ["titel: A\n", GET_IT, /has an error, so it was left alone/],
  ["title: A\n", { ...GET_IT, value: "dance" }, /Nothing was written/],
  ["title: A\n", { ...GET_IT, key: "No such heading" }, /cannot name this part/],
  ["title: A\n", { ...GET_IT, setting: "setup" }, /no answer/],
  ["outline:\n  index: &same\n    Again: step\n  b: *same\n", GET_IT, /other settings/],
])("%j is left as it is by %j", (settings, correction, refusal) => {
  const { answer, text } = review({ "s/index.md": PAGE, "s/b.md": PAGE, "s/site.yml": settings });
  expect(() => answer(correction)).toThrow(refusal);
  expect(text()).toBe(settings);
});

test("of headings or blocks that are alike, a correction changes only its own", () => {
  const { answer, guide } = review({ "s/index.md": PAGE });
  const page = () => guide().pages.get("index");
  const spots = [...spotsIn(page(), documentOf(page()).children).values()];
  answer({ ...spots[1].place, value: "code" }, { ...spots[2].place, value: "optional" });
  const described = outlineOf(page()).flatMap((item) => [item, ...item.children]);
  const kinds = described.map(({ kind, optional }) => (optional ? "optional" : kind));
  expect(kinds.slice(2)).toEqual(["code", "optional", "command", "step", "command"]);
});

test.each([
  ["", "tools:\n  - git\n  - node: {for: mac}\n"],
  [
    "tools: # ours\n  ruby: true # why\n# Next\ntitle: A\n",
    "tools:\n  # ours\n  # why\n  - git\n  - node: {for: mac}\n# Next\ntitle: A\n",
  ],
  ["tools:\n- ruby:\n    for: mac\n\ntitle: A\n", "tools:\n  - git\n  - node: {for: mac}\n\ntitle: A\n"],
  ["{title: A}\n", "{title: A, tools: [git, {node: {for: mac}}]}\n"],
])("a whole list takes the place of that in %j, and no comment is lost", (before, after) => {
  const { answer, text } = review({ "s/index.md": PAGE, ...(before && { "s/site.yml": before }) });
  const was = parse(before, { schema: "failsafe" })?.tools;
  answer({ setting: "tools", was, value: ["git", { node: { for: "mac" } }] });
  expect(text()).toBe(after);
});

test("the checklist ticks our guesses, and offers every other tool that is named, with its sentence", () => {
  const page = `# Set up\nMake sure, and go on. Bring Docker Compose and Visual Studio Code.\n\n| [MongoDB](https://example.org) | 8 |\n|-|-|\n## macOS\n${sh("brew install jq node@22")}## Linux\n${sh("apt install jq")}`;
  const choices = finish(toolChoices(review({ "s/index.md": page }).guide()));
  expect(choices.map(({ tool, isTicked, machines, atLeast }) => [tool, isTicked, machines, atLeast].join())).toEqual([
    "jq,true,mac linux,",
    "node,true,,22",
    "docker-compose,false,,",
    "code,false,,",
    "mongod,false,,",
    "brew,false,,",
  ]);
  expect(choices[3].sentence).toBe("Bring Docker Compose and Visual Studio Code.");
});

test("only dev has the review, and takes answers only from its own page on this machine", async () => {
  const files = {
    "s/index.md": `${PAGE}[Draft](d.md) [Gone](gone.md)\n\nLast.`,
    "s/d.md": "---\ndraft: true\n---\nHi",
  };
  expect(await serve(files).where(["/s/_review", "/_steplist/answers"])).toEqual([404, 404]);
  const sites = folderWith(files);
  const server = await start(["dev", sites, "--port", "0", "--host", "127.0.0.1"]);
  await expect.poll(() => server.output).toContain(`${server.url}/s/_review`);
  const page = article(await (await fetch(`${server.url}/s/index`)).text());
  expect(page).toMatch(/<a href="\/s\/d">Draft.*Gone.*leads nowhere.*Last\./s);

  const post = (headers) =>
    new Promise((resolve) => {
      const options = { method: "POST", headers: { "content-type": "application/json", ...headers } };
      request(`${server.url}/_steplist/answers`, options, (response) => resolve(response.resume().statusCode)).end(
        JSON.stringify({ guide: "/s/_review", corrections: [GET_IT] }),
      );
    });
  const origin = server.url;
  const strangers = [
    {},
    { origin: "http://elsewhere.test" },
    { origin: "http://127.0.0.1:1" },
    { origin: "http://rebound.test", host: "rebound.test" },
    { origin, "x-forwarded-for": "192.168.1.9" },
  ];
  expect(await Promise.all(strangers.map(post))).toEqual(strangers.map(() => 403));
  expect(existsSync(join(sites, "s/site.yml"))).toBe(false);
  expect([await post({ origin }), existsSync(join(sites, "s/site.yml"))]).toEqual([200, true]);
});

test.each([
  ["192.168.1.9", 403],
  ["::ffff:127.0.0.1", 200],
])("an answer from %s that claims to be for localhost gets %i", async (remoteAddress, status) => {
  const app = fastify();
  addReviewRoutes(app, "", () => ({}));
  const headers = { host: "localhost:9292", origin: "http://localhost:9292" };
  const reply = await app.inject({ method: "POST", url: "/_steplist/answers", remoteAddress, headers, payload: {} });
  expect(reply.statusCode).toBe(status);
});
