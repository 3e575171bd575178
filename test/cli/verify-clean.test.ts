import { chmodSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { networkVariables } from "../../src/verify/clean/host.js";
import { folderWith } from "../support/folders.js";
import { fence, verifyAll } from "../support/verify.js";

const PAGE = fence("echo ran >> $LOG");

test.each([
  [[], /no way to make a machine.*Install Docker or Podman/s],
  [["--image", "fedora"], /--image needs a container engine.*Install Docker or Podman/s],
  [["--os", "mac"], /Linux machine, which cannot take the steps for macOS/],
])("with no back end, --clean %j says what to do and runs nothing", (flags, message) => {
  const run = verifyAll(PAGE, ["--clean", ...flags], { PATH: folderWith() });
  expect(run).toMatchObject({ status: 2, stderr: expect.stringMatching(message), log: "" });
});

test("--image is not taken for a run on the host", () => {
  const run = verifyAll(PAGE, ["--image", "fedora"]);
  expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining("Add --clean"), log: "" });
});

test.each([
  [[], "docker.io/library/ubuntu:24.04"],
  [["--image", "fedora:41"], "fedora:41"],
])("--clean %j asks an engine for %s with nothing of the host's, and passes its refusal on", (flags, image) => {
  const docker = '#!/bin/sh\n[ "$1" = info ] && exit\necho "$@" > "$0.log"\necho "pull access denied" >&2\nexit 125\n';
  const bin = folderWith({ docker });
  chmodSync(join(bin, "docker"), 0o755);
  const run = verifyAll(PAGE, ["--clean", ...flags], { PATH: bin });
  expect(run).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/could not start:\npull access denied/),
    log: "",
  });
  const asked = readFileSync(join(bin, "docker.log"), "utf8").replace(/steplist-\w+/, "NAME");
  expect(asked).toContain(`run --rm -i --init --name NAME --user 0 --entrypoint sh -- ${image} -c `);
});

test.runIf(process.platform === "linux")(
  "a container shares the host's network only if its proxy is on loopback",
  () => {
    const bin = folderWith({ docker: '#!/bin/sh\n[ "$1" = info ] && exit\necho "$@" > "$0.log"\nexit 125\n' });
    chmodSync(join(bin, "docker"), 0o755);
    const sharesWith = (https_proxy) => {
      verifyAll(PAGE, ["--clean"], { PATH: bin, https_proxy });
      return readFileSync(join(bin, "docker.log"), "utf8").includes("--network host");
    };
    expect(["http://localhost:3128", "http://proxy.example:3128"].map(sharesWith)).toEqual([true, false]);
  },
);

test("pip's index is read from its file, without the login, and localhost gets the name that the machine has for it", () => {
  const folder = folderWith({ "pip.conf": "[global]\nindex-url = http://me:secret@localhost:8080/simple\n" });
  vi.stubEnv("PIP_INDEX_URL", undefined);
  vi.stubEnv("PIP_CONFIG_FILE", join(folder, "pip.conf"));
  expect(networkVariables("host.docker.internal").PIP_INDEX_URL).toBe("http://host.docker.internal:8080/simple");
  vi.unstubAllEnvs();
});
