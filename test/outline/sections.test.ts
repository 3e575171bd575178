import { expect, test } from "vitest";
import { read } from "../support/pages.js";

/** Each title is a heading. One that ends in `$` has a command under it. */
function page(titles) {
  const section = (title) =>
    title.endsWith(" $") ? `${title.slice(0, -2)}\n\`\`\`sh\nmake\n\`\`\`` : `${title}\nWords.`;
  return titles.split(" / ").map(section).join("\n\n");
}

/** Steps are in round brackets, and options in square ones. */
function ticks(nodes) {
  const describe = (node) => {
    const inner = ticks(node.children ?? []);
    if (node.type === "alternatives") return `[${node.children.map(describe).join(" | ")}]`;
    if (node.type !== "step" || node.kind === "choice") return inner;
    const own = [node.name + (node.isOptional ? "?" : ""), inner].filter(Boolean).join(" ");
    return node.kind === "step" ? `(${own})` : own;
  };
  return nodes.map(describe).filter(Boolean).join(" ");
}

test.each([
  [
    "what opens and closes a page",
    "## Introduction / ## What we'll cover / ## Get Git $ / ## Check it $ / ## All done! / ## Credits",
    "(Get Git) (Check it)",
  ],
  [
    "upkeep after the install",
    "## Install $ / ## Check it $ / ## Upgrading $ / ## Uninstalling $",
    "(Install) (Check it)",
  ],
  ["an update on the way", "## Update your packages $ / ## Install Git $", "(Update your packages) (Install Git)"],
  ["verbs with no command", "## Download files / ## Install software", "(Download files) (Install software)"],
  ["a page of topics", "## History / ## Design", ""],
  ["a closing top heading", "# Setup / ## Get Python $ / ## Get Git $ / # All done!", "(Get Python) (Get Git)"],
  ["any level", "#### Get Python $ / #### Get Git $", "(Get Python) (Get Git)"],
  ["sub-steps", "## Git / ### Download it $ / ### Run it $ / ## Check $", "(Git (Download it) (Run it)) (Check)"],
  ["a lone group", "## About / ## Installation / ### Python $ / ### Editor $", "(Python) (Editor)"],
  ["what is looked up", "## Install $ / ## Check $ / ## Troubleshooting / ### Reset the cache $", "(Install) (Check)"],
  ["an optional step", "## Install $ / ## Add a theme (optional) $", "(Install) (Add a theme (optional)?)"],
  [
    "ways to install",
    "## Install / ### Standalone installer $ / ### With pip $ / ### With Homebrew $ / ## Check $",
    "(Install [Standalone installer | With pip | With Homebrew]) (Check)",
  ],
  [
    "a way after the first",
    "## Get Python $ / ## Or with pyenv $ / ## Check $",
    "[Get Python | Or with pyenv] (Check)",
  ],
  ["managers that are installed", "## Install Homebrew $ / ## Install pyenv $", "(Install Homebrew) (Install pyenv)"],
  [
    "chips",
    "## macOS (Apple Silicon) $ / ## macOS (Intel) $ / ## Check $",
    "[macOS (Apple Silicon) | macOS (Intel)] (Check)",
  ],
  ["WSL and PowerShell", "## WSL $ / ## PowerShell $ / ## Check $", "[WSL | PowerShell] (Check)"],
  [
    "numbered ways",
    "## Git option 1: apt $ / ## Git option 2: by hand $",
    "[Git option 1: apt | Git option 2: by hand]",
  ],
  [
    "ways that name where it comes from",
    "## Install using the apt repository $ / ## Install from a package $ / ## Install using the convenience script $",
    "[Install using the apt repository | Install from a package | Install using the convenience script]",
  ],
  [
    "editors by their names",
    "## Get Git $ / ## Visual Studio Code $ / ## Notepad++ $ / ## Sublime Text (paid) $ / ## Check $",
    "(Get Git) [Visual Studio Code | Notepad++ | Sublime Text (paid)] (Check)",
  ],
  ["one editor among tools", "## Git $ / ## Vim $ / ## Python $", "(Git) (Vim) (Python)"],
  ["a task as a noun", "## Editor setup / ## Get Git $ / ## Stuck? $", "(Editor setup) (Get Git)"],
  ["Spanish", "## Introducción / ## Descargar Git / ## Instalar Git", "(Descargar Git) (Instalar Git)"],
])("%s", (_, titles, expected) => {
  expect(ticks(read("md", page(titles)).children)).toBe(expected);
});

test("a page has steps where its only work is what each system is told to do", () => {
  const source =
    "## R\n### Windows\nDownload it.\n### macOS\nOpen the file.\n## Editor\n### Windows\nRun it.\n### macOS\nRun it.";
  expect(ticks(read("md", source).children)).toBe("(R [Windows | macOS]) (Editor [Windows | macOS])");
});
