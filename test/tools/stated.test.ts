import { chmodSync, existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, expect, test } from "vitest";
import { checkTools } from "../../src/features/checkup/report.js";
import { originalGuides } from "../../src/project/guides.js";
import { openProject } from "../../src/project/load.js";
import { folderWith } from "../support/folders.js";
import { steplist } from "../support/processes.js";
import { toolListers } from "../support/tools.js";

const sh = (text, info = "sh") => `\n\`\`\`${info}\n${text}\n\`\`\`\n`;
const guideOf = (files) =>
  originalGuides(openProject(folderWith({ "index.md": "# Set up", ...files }), { as: "guide" }))[0];
const { itemsOf, toolsOf } = toolListers(guideOf);
const findings = (files) =>
  checkTools(guideOf(files)).map(({ code, position }) => `${position.file}:${position.line} ${code}`);

describe("a list of tools", () => {
  const list = `variables: {python: "3.13"}
tools:
  - git
  - python: {at_least: "{{ python }}"}
  - brew: {for: mac}
  - one_of: [code, idea]
  - postman: {optional: true}
`;
  const page = `# Set up\n## Get them\n${sh("brew install git@2.99 jq")}`;

  test("is whole, and takes neither a tool nor a version from the pages", () => {
    const files = { "site.yml": list, "index.md": page };
    expect([toolsOf(files), toolsOf(files, "linux")]).toEqual([
      "git python>=3.13 brew code| IntelliJ| Postman?",
      "git python>=3.13 code| IntelliJ| Postman?",
    ]);
    expect(itemsOf(files)[0].step).toBe("Set up › Get them");
  });

  test("has check warn of what the pages install and it lacks, until it says false", () => {
    expect(findings({ "site.yml": list, "index.md": page })).toEqual(["index.md:4 unlisted-tool"]);
    expect(findings({ "site.yml": `${list}  - jq: false`, "index.md": page })).toEqual([]);
  });

  test("may have a check for each system, and keeps ours for the rest", () => {
    const files = { "site.yml": "tools:\n  - git: {check: {macOS: xcrun git help, windows: Test-Path git}}" };
    expect(["mac", "native", "linux"].map((os) => itemsOf(files, os)[0].checks)).toEqual([
      ["xcrun git help"],
      ["Test-Path git"],
      ["git --version"],
    ]);
  });

  test.each([
    ["tools: [git, Git]", /:1:14:.*names git a second time/],
    ["tools:\n  - git: {at_lest: 2}", /:2:.*Did you mean "at_least"/s],
    ["tools:\n  - git:\n    for: mac", /:2:.*indented under it/],
    ["tools: [one_of: [git]]", /two tools or more/],
    ["tools: [git: {for: amiga}]", /must be among mac/],
    ["tools: [git: {check: {amiga: a}}]", /one each for mac|amiga/],
    ["tools: [git: {link: indx}]", /no such page.*Did you mean "index"/s],
    ["tools: git", /must be a list of tools/],
  ])("check explains %j", (settings, expected) => {
    expect(steplist(["check", folderWith({ "index.md": "# A", "site.yml": settings })])).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(expected),
    });
  });
});

test("in a map, true counts on every system, and a version only where the pages have the tool", () => {
  const page = `# Set up\n## macOS\n${sh("brew install minikube jq")}## Linux\nSee its site.`;
  const files = { "index.md": page, "site.yml": "tools: {minikube: true, jq: {at_least: 1.7}}" };
  expect([toolsOf(files), toolsOf(files, "linux")]).toEqual(["minikube jq>=1.7", "minikube"]);
});

test.each([
  [".nvmrc", "\ufeff# ours\r\nv22.3.1\r\n", "node>=22.3"],
  [".node-version", "22", "node>=22"],
  [".nvmrc", "lts/*", "node>=18"],
  [".python-version", "3.13.1\n3.12", "node>=18 python>=3.13"],
  [".ruby-version", "ruby-3.4.1", "node>=18 ruby>=3.4"],
  [".tool-versions", "nodejs 22.1.0 # a\nwibble 1\njava temurin-21.0.2", "node>=22.1 java>=21.0"],
  [
    "mise.toml",
    '[tools]\nnode = "22"\npython = { version = "3.13" }\ngo = ["1.23", "1.22"]',
    "node>=22 go>=1.23 python>=3.13",
  ],
  ["package.json", '{"engines": {"node": "^22 || >=20.10"}}', "node>=20.10"],
  ["package.json", '{"engines": {"node": ">=20"}, "dependencies": {"steplist": "1"}}', "node>=18"],
])("%s with %j states %s", (file, text, expected) => {
  const files = { "index.md": `# Set up${sh("nvm install 18")}`, [file]: text };
  expect(toolsOf(files)).toBe(expected);
  expect(findings(files)).toEqual(expected.includes("node>=18") ? [] : ["index.md:2 version-mismatch"]);
});

test.each([
  ["package.json", '{"engines": {"node": "22",}}'],
  ["mise.toml", "[tools\nnode = 22"],
])("check says that a broken %s gives no version", (file, text) => {
  expect(findings({ [file]: text })).toEqual([`${file}:1 unread-settings`]);
});

test("a marked command runs on Windows if any shell takes it, and is warned of if not", () => {
  const files = { "index.md": `# A${sh("docker info", "sh checkup")}${sh("test -f ~/.a", "sh checkup")}` };
  expect(itemsOf(files, "native").flatMap(({ checks }) => checks)).toEqual(["docker info"]);
  expect(findings(files)).toEqual(["index.md:6 checkup-not-on-windows"]);
});

describe("doctor", () => {
  const doctor = (files, flags = [], input = "") => {
    const cwd = folderWith({
      "README.md": `# Set up${sh("npm install -g aws-cdk")}`,
      ".bin/flyctl": "#!/bin/sh\necho flyctl v1.2.0",
      ...files,
    });
    chmodSync(join(cwd, ".bin/flyctl"), 0o755);
    const env = { PATH: [join(cwd, ".bin"), "/usr/bin", "/bin"].join(delimiter), HOME: cwd, SHELL: "/bin/bash" };
    return { cwd, ...steplist(["doctor", ...flags], { cwd, env, input }) };
  };

  test.each([
    ["tools: [flyctl, cdk: {optional: true}]", 0, /ok +flyctl.*optional +cdk.*laptop is ready/s],
    ["tools: [one_of: [cdk, flyctl]]", 0, /^ok +flyctl[^\n]*\n\n.*is ready/s],
    ["tools: [one_of: [cdk, sam]]", 1, /Still to fix: cdk \/ sam/],
    [
      "tools: [flyctl: {at_least: 2, title: Fly, link: 'https://example.org/fly'}]",
      1,
      /lacking +Fly +version 1.2.0 is too old.*example.org\/fly/s,
    ],
    ["title: Guessed", 0, /not found +cdk.*README.md:2.*Not found: cdk\. Nobody has confirmed/s],
  ])("with %j exits with %i", (settings, status, output) => {
    expect(doctor({ "site.yml": settings })).toMatchObject({ status, stdout: expect.stringMatching(output) });
  });

  test("takes a version file's word, and gives JSON", () => {
    const { status, stdout } = doctor({ ".nvmrc": "99" }, ["--json"]);
    expect([status, JSON.parse(stdout)]).toMatchObject([1, { confirmed: false, ready: null, lacking: ["node"] }]);
  });

  test("finds a tool that only a starting shell defines", () => {
    expect(doctor({ "site.yml": "tools: [cdk]", ".bashrc": "cdk() { echo v3.1.0; }" }).stdout).toMatch(
      /^ok +cdk +v3\.1\.0/,
    );
  });

  test.each([
    [[], "", 2],
    [[], "y\n", 0],
    [["--yes"], "", 0],
  ])("lists an author's own check, and with %j and %j exits with %i", (flags, input, status) => {
    const run = doctor({ "site.yml": "tools: [wibble: {check: touch ran}]" }, flags, input);
    expect([run.status, run.stdout.includes("  touch ran"), existsSync(join(run.cwd, "ran"))]).toEqual([
      status,
      true,
      status === 0,
    ]);
  });
});
