import { details, link, tabs } from "../../blocks/containers.js";
import { type Dialect, spanning, spelled } from "../marks.js";
import { parseOptions } from "../options.js";

/** `{{< name arguments >}}`, `{{% /name %}}` */
const SHORTCODE = /\{\{([<%])\s*(\/?)([\w-]+)((?:[^{}]){0,2000}?)\/?[>%]\}\}/y;

export const HUGO: Dialect = {
  spellings: [
    spanning(
      "{",
      /\{\{<\s*highlight\s+"?([\w+#.-]+)[^{}]*>\}\}/y,
      /\{\{<\s*\/highlight\s*>\}\}/g,
      (text, [, language]) => ({
        role: "code",
        text,
        language,
      }),
    ),
    spelled("{", SHORTCODE, ([, , slash, name = "", rest = ""], { traits }) => {
      if (slash) return { role: "close", family: `{{${name}` };
      const options = parseOptions(rest);
      const title = options.title ?? options.header ?? options.name;
      return {
        role: traits.ended.has(name) ? "open" : "single",
        family: `{{${name}`,
        name: name.toLowerCase(),
        title,
        options,
      };
    }),
  ],
  containers: { tabpane: tabs, expand: details, button: link },
};
