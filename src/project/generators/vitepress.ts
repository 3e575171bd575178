import { generatorMatcher } from "../../files/globs.js";
import type { Variables } from "../../readers/context.js";
import { formatOf } from "../../readers/index.js";
import { htmlAddresses } from "./addresses.js";
import type { Configuration, GeneratorFacts } from "./generator.js";
import { entriesOf, patternsIn, textsIn } from "./generator.js";
import { scriptNames, sidebarsIn } from "./sidebars.js";

const SHARED: GeneratorFacts = { publishes: (path) => /\.md$|^public\//.test(path), addressesOf: htmlAddresses };

export function vitepress({ name, openFirst }: Configuration): GeneratorFacts {
  const own = openFirst(scriptNames(`${name}/config`));
  if (!own) return SHARED;
  const theme: Variables = Object(own.at("themeConfig") ?? own.at("locales.root.themeConfig"));
  // One sidebar, or one for each part of the site.
  const byPart = entriesOf(theme.sidebar).map(([, sidebar]) => sidebar);
  const links = [own.at("head")].flat();
  const isExcluded = generatorMatcher(patternsIn(own.value, "srcExclude", own));
  return {
    ...SHARED,
    content: own.text("srcDir"),
    title: own.text("title"),
    description: own.text("description"),
    logo: textsIn([theme.logo, Object(theme.logo).src, Object(theme.logo).light])[0],
    favicon: textsIn(links.map((link) => Object(Object(link)[1])).find(({ rel }) => rel === "icon")?.href)[0],
    listed: "sidebar" in theme ? sidebarsIn(own, "sidebar", byPart.length > 0 ? byPart : [theme.sidebar]) : undefined,
    withholds: (path) =>
      isExcluded(path)
        ? { reason: `srcExclude in ${name}/${own.name}`, unless: formatOf(path) ? undefined : "linked" }
        : undefined,
  };
}
