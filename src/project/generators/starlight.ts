import { posix } from "node:path";
import { slug } from "../../document/anchors.js";
import type { Variables } from "../../readers/context.js";
import { addressOf } from "./addresses.js";
import type { Configuration, GeneratorFacts } from "./generator.js";
import { isMarkdownPage, textsIn } from "./generator.js";
import { sidebarsIn } from "./sidebars.js";

export function starlight(configuration: Configuration): GeneratorFacts {
  const integrations = [configuration.at("integrations")].flat().map((one): Variables => Object(one));
  const own = integrations.find((one) => "title" in one || "sidebar" in one) ?? {};
  return {
    content: "src/content/docs",
    title: textsIn(own.title)[0] ?? textsIn(Object.values(Object(own.title)))[0],
    description: textsIn(own.description)[0],
    logo: textsIn([Object(own.logo).src, Object(own.logo).light])[0],
    favicon: textsIn(own.favicon)[0],
    listed: "sidebar" in own ? sidebarsIn(configuration, "sidebar", [own.sidebar]) : undefined,
    output: "dist",
    publishes: isMarkdownPage,
    staticFolders: [configuration.text("publicDir") ?? "public"],
    addressesOf({ stem, frontMatter }) {
      const [own = stem.split("/").map(slug).join("/")] = textsIn(frontMatter.slug);
      return [posix.normalize(addressOf(own, "/"))];
    },
  };
}
