import { expect, test } from "vitest";
import { article, serve } from "../support/pages.js";

const LIBS = "```sh\npip install pytest\n```";

async function shown(page, files = {}) {
  const { get } = serve({ "_config.yml": "title: A", "index.md": "", "mac/a.md": page, ...files });
  return article((await get("/mac/a")).body);
}

test.each([
  "{% capture text %}{% include libs.md %}{% endcapture %}\n{{ text | markdownify }}",
  `{% capture text %}\n${LIBS}\n{% endcapture %}\n\n<div class="notice">{{ text | markdownify }}</div>`,
  `{% capture text %}\n${LIBS}\n{% endcapture %}\n{% include box.md body=text %}\n{% capture text %}Later{% endcapture %}`,
])("captured blocks are read where they are shown: %#", async (page) => {
  const html = await shown(page, { "_includes/libs.md": LIBS, "_includes/box.md": "{{ include.body }}" });
  expect(html.match(/<pre[^>]*>.*?<\/pre>/g)).toEqual([expect.stringContaining("pip install pytest")]);
  expect(html).not.toMatch(/[{}]|Later/);
});

test("a name that is captured again has each text in its turn", async () => {
  const turn = (text) => `{% capture a %}${text}{% endcapture %}\n\n{{ a }}\n\n`;
  const html = await shown(turn("One") + turn("{{ a }} and two") + turn("- Three\n- {{ a }}"));
  expect(html.match(/One|two|Three/g)).toEqual(["One", "One", "two", "Three", "One", "two"]);
});

test("include takes from _includes, and include_relative from beside the page", async () => {
  const files = { "_includes/a.md": "Shared", "_includes/b.md": "Wrong", "mac/b.md": "Beside" };
  const html = await shown("{% include a.md %}\n\n{% include_relative b.md %}", files);
  expect(html.match(/Shared|Wrong|Beside/g)).toEqual(["Shared", "Beside"]);
});
