import { expect, test } from "vitest";
import { checkPage } from "../../src/authoring/check/index.js";
import { allPages } from "../../src/project/guides.js";
import { openProject } from "../../src/project/load.js";
import { folderWith } from "../support/folders.js";

function codesFor(command, whom, { language = "sh", after = "" } = {}) {
  const page = `## Do it\n<!-- step ${whom} -->\n\n\`\`\`${language}\n${command}\n\`\`\`\n${after}`;
  const [only] = allPages(openProject(folderWith({ "g/index.md": page }), { as: "sites" }));
  return checkPage(only).map(({ code }) => code);
}

test.each([
  ["sudo apt install git", "windows", "wrong-system"],
  ["brew install git", "windows", "wrong-system"],
  ["winget install Git.Git", "mac", "wrong-system"],
  ["cd && sudo apt-get install git", "mac", "wrong-system"],
  ["xcode-select --install", "linux", "wrong-system"],
  ["echo 'export A=1' > ~/.zshrc", "everyone", "overwrites-start-up-file"],
  ['echo a | tee "$HOME/.bashrc"', "linux", "overwrites-start-up-file"],
  ['git commit -m "First', "everyone", "unclosed-quote"],
  ["echo it's here", "everyone", "unclosed-quote"],
  ["pip install requests[socks]", "everyone", "unquoted-brackets"],
  ["pip install -e .[dev]", "mac", "unquoted-brackets"],
  ["echo 'export A=1' >> ~/.bash_profile", "mac", "bash-profile-on-mac"],
  ["source ~/.bash_profile", "everyone", "bash-profile-on-mac"],
])("%s for %s gets %s", (command, whom, code) => {
  expect(codesFor(command, whom)).toEqual([code]);
});

test.each([
  ["sudo apt install git", "wsl"],
  ["sudo apt install git", "everyone"],
  ["brew install git", "linux"],
  ["pacman -S git", "windows"],
  ["brew install git || sudo apt install git", "mac"],
  ["echo 'export A=1' >> ~/.zshrc", "mac"],
  ["echo a | tee -a ~/.bashrc", "linux"],
  ["cat ~/.bashrc > backup.txt", "linux"],
  ["echo \"it's here\" # that's all", "everyone"],
  ["echo 'one\ntwo'", "everyone"],
  ["cat <<END\nit's here\nEND", "everyone"],
  ['pip install "requests[socks]"', "mac"],
  ["pip install requests[socks]", "linux"],
  ["[ -f a ] && echo $list[0]", "mac"],
  ["echo a >> ~/.bash_profile", "linux"],
  ["echo a >> ~/.bash_profile\necho a >> ~/.zprofile", "mac"],
])("%s for %s is fine", (command, whom) => {
  expect(codesFor(command, whom)).toEqual([]);
});

test("a guide that sends Windows readers to WSL may give them apt, and one may show a slip on purpose", () => {
  expect(codesFor("sudo apt install git", "windows", { after: "\nDo this in WSL." })).toEqual([]);
  expect(codesFor("pip install a[b]", "mac", { after: "\n```error\nzsh: no matches found\n```" })).toEqual([]);
  expect(codesFor("'a' > $PROFILE", "windows", { language: "powershell" })).toEqual(["overwrites-start-up-file"]);
});
