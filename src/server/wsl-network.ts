// WSL 2 is a virtual machine, which by default only its own Windows can reach.
import { spawnSync } from "node:child_process";
import { release } from "node:os";
import { once } from "../once.js";

interface WslNetwork {
  /** It then shares Windows' addresses. */
  isMirrored: boolean;
  windowsAddresses: { name: string; address: string }[];
}

function outputOf(program: string, ...words: string[]): string {
  return spawnSync(program, words, { encoding: "latin1", timeout: 3000 }).stdout ?? "";
}

/** In every language, an adapter's name starts a line, and its address is on an indented one that has "IPv4". */
function addressesIn(ipconfig: string): WslNetwork["windowsAddresses"] {
  return ipconfig.split(/\n(?=\S)/).flatMap((adapter) => {
    const [name = ""] = adapter.split("\n");
    const [, address] = /IPv4[^:\n]*:\s*(\d+(?:\.\d+){3})/.exec(adapter) ?? [];
    return address ? { name, address } : [];
  });
}

/** Nothing outside WSL, nor in WSL 1, whose kernel's name ends so and which has no network of its own. */
export const wslNetwork = once((): WslNetwork | undefined => {
  if (!process.env.WSL_DISTRO_NAME || release().endsWith("-Microsoft")) return undefined;
  const isMirrored = outputOf("wslinfo", "--networking-mode").trim() === "mirrored";
  return { isMirrored, windowsAddresses: isMirrored ? [] : addressesIn(outputOf("ipconfig.exe")) };
});
