// A section called "WSL" is taken to be for those who have it. If it installs WSL, those who lack it need it most.
import { commandIn, holds, walk, wordsOf } from "../document/nodes.js";
import type { Node } from "../document/tree.js";
import { fitOf, MACHINES } from "../machine/machine.js";
import { installsIn, toolsInTitle } from "../tools/installs.js";

function installsWsl(node: Node): boolean {
  const command = commandIn(node)?.text.toLowerCase().includes("wsl") ? commandIn(node) : undefined;
  const title = node.type === "step" || node.type === "section" ? node.heading : node;
  const named = title?.type === "heading" ? toolsInTitle(wordsOf(title).toLowerCase()) : undefined;
  const installed = command ? installsIn(command) : named?.saysInstall ? named.tools : [];
  return installed.some(({ tool }) => tool === "wsl");
}

export function unfoldWslInstalls(nodes: readonly Node[]): void {
  walk(nodes, (node) => {
    if (node.type !== "step" && node.type !== "section") return;
    const { systems, heading, ruling } = node;
    const isOnlyWithWsl = fitOf(systems, MACHINES.native) === "no" && fitOf(systems, MACHINES.wsl) !== "no";
    if (!systems || !isOnlyWithWsl || (heading?.decision?.ruling ?? ruling)?.rank === "override") return;
    if (!heading || !holds([node], installsWsl)) return;
    node.systems = [...systems.filter((kind) => !kind.includes("wsl")), "windows"];
  });
}
