import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { filesIn, folderWith } from "../support/folders.js";
import { start, steplist } from "../support/processes.js";

test.each(["serve", "dev", "check", "outline", "verify", "build", "convert", "render", "init"])(
  "%s has help with an example, and calls a wrong flag misuse",
  (name) => {
    expect(steplist([name, "--help"])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`Example:\n  steplist ${name} `),
    });
    expect(steplist([name, "--nope"]).status).toBe(2);
  },
);

describe("serve", () => {
  test("serves ./sites on $PORT, logs JSON, and says nothing else", async () => {
    const server = await start(["serve"], { cwd: folderWith({ "sites/s/s.step": 'step "hi"' }), env: { PORT: "0" } });
    expect(await (await fetch(server.url)).text()).toContain("Step 1:");
    expect(
      server.output
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line).msg),
    ).toEqual([expect.stringContaining("every interface"), expect.stringContaining("tools of s are not confirmed")]);
  });

  test("stays on loopback without $PORT, and logs requests when asked", async () => {
    const server = await start(["serve", "--port", "0", "--log-requests"]);
    await fetch(`${server.url}/health`);
    await expect.poll(() => server.output).toContain("GET /health 200");
    expect(server.output).not.toContain("every interface");
  });

  test("says in one line that a folder is missing or a port busy", async () => {
    const busy = createServer();
    await new Promise((listening) => busy.listen(0, "127.0.0.1", listening));
    onTestFinished(() => busy.close());
    expect(steplist(["serve", "nowhere"])).toMatchObject({
      status: 2,
      output: expect.stringMatching(/^.*no folder nowhere.*\n$/),
    });
    expect(steplist(["serve", "--port", `${busy.address().port}`])).toMatchObject({
      status: 2,
      output: expect.stringMatching(/^.*already in use.*\n$/),
    });
  });
});

test("init makes a site that passes check and verify, and never overwrites it", () => {
  const cwd = folderWith();
  expect([["init"], ["check", "--strict"], ["init"]].map((args) => steplist(args, { cwd }).status)).toEqual([0, 0, 2]);
  expect(steplist(["verify", "sites/my-guide", "--yes"], { cwd })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("3 passed"),
  });
});

describe("render", () => {
  test("prints files with their partials, and standard input with --from", () => {
    const cwd = folderWith({ "a.step": 'insert "b"; link "c"', "_b.md": "**b**", "c.md": "---\ntitle: Sea\n---" });
    expect(steplist(["render", "a.step", "--format", "text", "--link-base", "/g/"], { cwd }).stdout).toBe(
      "*b*\n\nGo on to Sea [1]\n\n[1] /g/c\n",
    );
    expect(steplist(["render", "--from", "mw"], { input: "''a''" }).stdout).toBe("<p><i>a</i></p>\n");
    expect(
      steplist(["render", "--from", "md", "--format", "text", "--width", "10"], { input: "one two three" }).stdout,
    ).toBe("one two\nthree\n");
  });

  test("makes a whole page of MWParse with the tables given", () => {
    const cwd = folderWith({ b: "!\t<h3>\t</h3>\tno", l: "+\t<b>\t</b>", bad: "+\ta\n+\tb" });
    const { stdout } = steplist(["render", "--from", "mwparse", "-b", "b", "-l", "l", "-t", "<T>", "-s", "s.css"], {
      cwd,
      input: "! +a+",
    });
    expect(stdout).toMatch(/^<!doctype html>.*<title>&lt;T&gt;<\/title>.*href="s.css".*<h3 id="a"><b>a<\/b><\/h3>/s);
    expect(steplist(["render", "--from", "mwparse", "-l", "bad"], { cwd, input: "a" })).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^bad:2:1/),
    });
  });

  test("exits 1 for a broken page, and 2 without a format or a file", () => {
    const cwd = folderWith({ "a.step": "nope" });
    expect(steplist(["render", "a.step"], { cwd })).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringMatching(/^a\.step:1:1.*1 \| nope/s),
    });
    expect([steplist(["render"], { input: "" }).status, steplist(["render", "gone.md"]).status]).toEqual([2, 2]);
  });
});

describe("convert", () => {
  test("writes beside the source, and overwrites only with --force", () => {
    const cwd = folderWith({ "a.md": "## One\n```sh\nls\n```\n## Two", "b.mw": "[[A]]" });
    expect(steplist(["convert", "a.md", "--to", "step"], { cwd }).status).toBe(0);
    expect(readFileSync(join(cwd, "a.step"), "utf8")).toBe(
      'step "One", anchor_name: "one" do\n  console "ls"\nend\n\nstep "Two", anchor_name: "two"\n',
    );
    const before = filesIn(cwd);
    expect(steplist(["convert", "b.mw", "a.md", "--to", "step"], { cwd }).status).toBe(2);
    expect(filesIn(cwd)).toEqual(before);
    expect(steplist(["convert", "b.mw", "a.md", "--to", "step", "--force"], { cwd }).status).toBe(0);
    expect(readFileSync(join(cwd, "b.step"), "utf8")).toBe('message "[A](a)"\n');
  });

  test("writes nothing for a page that it cannot keep whole", () => {
    const cwd = folderWith({ "a.mw": "#REDIRECT [[b]]", "c.step": "" });
    expect([steplist(["convert", "a.mw", "--to", "md"], { cwd }).status, existsSync(join(cwd, "a.md"))]).toEqual([
      1,
      false,
    ]);
    expect(steplist(["convert", "c.step", "--to", "md"], { cwd }).status).toBe(2);
  });
});
