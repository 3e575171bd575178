const WORDS =
  "install open check the a your terminal folder version then with and package download before after file run laptop path update".split(
    " ",
  );

const SYSTEMS = ["macOS", "Windows", "Linux"];
const TOOLS = ["git", "node", "ruby", "python3"];

/** About 3 KB of Markdown with six shell fences: two steps, a choice of three systems, and a version to check. No two pages are the same. */
export function markdownPage(number, count) {
  let seed = number + 1;
  const word = () => {
    seed = (seed * 48271) % 2147483647;
    return WORDS[seed % WORDS.length];
  };
  const words = (length) => Array.from({ length }, word).join(" ");
  const prose = () => `${words(22)} **${words(2)}** ${words(16)} \`${word()}\` ${words(20)}.`;
  const section = (heading, index) => {
    const commands = `cd ~/${word()}-${number}\nexport NAME="${words(2)}"\ntool ${word()} --level ${index} | grep $HOME # ${word()}`;
    return `${heading}\n\n${prose()}\n\n\`\`\`sh\n${commands}\n\`\`\`\n`;
  };
  const tool = TOOLS[number % TOOLS.length];
  const sections = [
    ...[1, 2].map((index) => section(`## Part ${index}: ${words(3)}`, index)),
    `## Part 3: Install ${tool}\n`,
    ...SYSTEMS.map((system, index) => section(`### ${system}`, index)),
    `## Part 4: Check it\n\n${prose()}\n\n\`\`\`sh\n${tool} --version\n\`\`\`\n\n\`\`\`output\n${tool} 3.${number}.0\n\`\`\`\n`,
  ];
  return `---\ntitle: Page ${number}\n---\n\n${sections.join("\n")}\nGo on to [the next page](page_${(number + 1) % count}.md).\n`;
}

export function markdownSite(folder, count) {
  return Object.fromEntries(
    Array.from({ length: count }, (_, number) => [`${folder}/page_${number}.md`, markdownPage(number, count)]),
  );
}

/** A site.yml that lists the pages in order. */
export function contentsOf(count) {
  return `contents: [${Array.from({ length: count }, (_, number) => `page_${number}`).join(", ")}]\n`;
}

export function guidePage(steps) {
  const step = (number) =>
    `step "Install part ${number}" do\n  message "Download **part ${number}**, and wait until the prompt comes back. It can take a while."\n  console "tool install part-${number}"\n  result "installed part-${number}"\nend\n`;
  return Array.from({ length: steps }, (_, number) => step(number)).join("");
}
