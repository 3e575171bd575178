import { chmodSync, cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { recipesAt, settingsOfRecipe } from "../../src/authoring/recipe-guide.js";
import { filesIn, folderWith } from "../support/folders.js";
import { steplist } from "../support/processes.js";
import { isInstalled } from "../support/programs.js";
import { fence, verifyAll } from "../support/verify.js";

/** A copy of the shipped guide, which ends where Debian's packages do. */
function shippedGuide(edits = []) {
  const cwd = folderWith();
  cpSync("sites/installfest", join(cwd, "installfest"), { recursive: true });
  for (const [page, from, to] of [["create_an_ssh_key", 'next_step "install_ruby"', ""], ...edits]) {
    const file = join(cwd, "installfest", `${page}.step`);
    writeFileSync(file, readFileSync(file, "utf8").replace(from, to));
  }
  return cwd;
}

/** An engine would be taken first, and would fetch an image. */
function withoutEngines() {
  const bin = folderWith({ docker: "#!/bin/sh\nexit 1\n", podman: "#!/bin/sh\nexit 1\n" });
  for (const name of ["docker", "podman"]) chmodSync(join(bin, name), 0o755);
  return { PATH: `${bin}:${process.env.PATH}` };
}

const CHOICES = ["--choose", "Ubuntu", "--choose", "No passphrase"];
const verifyClean = (cwd) =>
  steplist(["verify", "installfest", "--all", "--clean", "--yes", ...CHOICES], { cwd, env: withoutEngines() });

describe.skipIf(!isInstalled("mmdebstrap"))("a clean machine", { timeout: 900_000 }, () => {
  test("has a new user with sudo and no git, and nothing of the host's", () => {
    const host = folderWith({ "own.txt": "mine" });
    const page = [
      "$ echo $USER; sudo id -u\nlearner\n0",
      "$ command -v git || echo no git\nno git",
      "$ ls ~\nDesktop Documents Downloads",
      `$ sudo test ! -e ${host} && sudo test ! -e /proc/${process.pid}/cwd/package.json`,
      "$ sudo mkdir -p /opt/steplist-was-here $FOLDER && sudo touch $FOLDER/own.txt $FOLDER/new.txt",
      "$ printenv TOKEN || echo no token\nno token",
    ];
    const text = page.map((block) => fence(block.replaceAll("$FOLDER", host), "console")).join("");
    const run = verifyAll(text, ["--clean"], { ...withoutEngines(), TOKEN: "secret" });
    expect(run).toMatchObject({ status: 0, statuses: page.map(() => "passed") });
    expect(run.stdout).toContain("The network is not isolated");
    expect([filesIn(host), existsSync("/opt/steplist-was-here")]).toEqual([{ "own.txt": "mine" }, false]);
  });

  test("ends a question under sudo, keeps its shell, and writes a file of root's", () => {
    const page = [
      fence("PET=cat"),
      fence(`sudo bash -c 'read -p "Your name? " name; sleep 600'`),
      `Create \`/etc/pet.conf\`:\n\n${fence("dog", "text")}`,
      fence("$ echo $PET $(cat /etc/pet.conf)\ncat dog", "console"),
    ];
    const run = verifyAll(page.join(""), ["--clean", "--keep-going"], withoutEngines());
    expect(run.statuses, run.stdout).toEqual(["passed", "failed", "passed", "passed"]);
  });

  test("takes the shipped guide's Linux path", () => {
    const run = verifyClean(shippedGuide());
    expect(run.status, run.output).toBe(0);
    expect(run.stdout).toMatch(/^passed +sudo apt.* install .*^passed +git --version.*^passed +cat ~\/\.ssh/ms);
  });

  test("fails at its line when the guide forgets to install git, though the host has it", () => {
    const run = verifyClean(shippedGuide([["_build_tools", / git\b/, ""]]));
    expect(run.status).toBe(1);
    expect(run.stdout).toMatch(/^failed +git --version\n +installfest\/_check_git\.step:\d+.*git: command not found/ms);
  });
});

describe.skipIf(!isInstalled("mmdebstrap"))("our recipes", { timeout: 1_800_000 }, () => {
  test("each that says that it runs on a clean Debian does, and the check-up then finds its tools", () => {
    const library = recipesAt("knowledge");
    const claimed = library.names().filter((name) => settingsOfRecipe(library, name).tested.debian?.startsWith("Run"));
    const cwd = folderWith();
    steplist(["init", "--tools", claimed.join()], { cwd });
    const run = steplist(["verify", "sites/my-guide", "--clean", "--strict", "--yes"], { cwd, env: withoutEngines() });
    expect([run.status, run.stdout.match(/(?<=^passed +\(check-up: )[^)]+/gm)?.join(" ")], run.stdout).toEqual([
      0,
      "git user.name user.email ssh-key go java psql python R ruby",
    ]);
  });
});

test.skipIf(!isInstalled("mmdebstrap"))(
  "after the manual's own setup, npm installs globally",
  { timeout: 900_000 },
  () => {
    const own = `mkdir p; cd p; echo '{"name":"p","version":"1.0.0","bin":"p.sh"}' > package.json; echo '#!/bin/sh' > p.sh`;
    const page = `${fence(own)}${fence("npm install -g .")}Open a new terminal.\n\n${fence("p")}`;
    const flags = ["--clean", "--timeout", "800", "--setup", "sudo apt-get install -y nodejs npm"];
    expect(verifyAll(page, flags, withoutEngines())).toMatchObject({ status: 0, statuses: Array(4).fill("passed") });
  },
);
