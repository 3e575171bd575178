import type { Variables } from "../../readers/context.js";
import type { Configuration, GeneratorFacts } from "./generator.js";
import { textsIn } from "./generator.js";

const PAGE = /^modules\/([^/]+)\/pages\/(.+)$/;
const PUBLISHED = /^modules\/[^/]+\/(pages|(assets\/)?(images|attachments))\/(?!(.*\/)?_)/;
const PLAYBOOKS = ["antora-playbook.yml", "site.yml", "playbook.yml"];

/** Antora's settings for a whole site are often called site.yml, as ours are. */
export function isAntoraPlaybook({ content }: Variables): boolean {
  return Array.isArray(Object(content).sources);
}

export function antora({ text, at, open }: Configuration): GeneratorFacts {
  const playbook = ["", "../"]
    .flatMap((folder) => PLAYBOOKS.map((name) => open(folder + name)))
    .find((one) => one && isAntoraPlaybook(one.value));
  const [name = "", version = ""] = [text("name"), text("version")];
  const start = text("start_page") ?? "index.adoc";
  const [page, module = "ROOT"] = start.split(":").reverse();
  const own = { "page-component-name": name, "page-component-version": version, "page-component-title": text("title") };
  return {
    title: text("title") ?? playbook?.text("site.title"),
    home: `modules/${module || "ROOT"}/pages/${page}`,
    lists: textsIn(at("nav")),
    variables: {
      asciidoc: { ...own, ...Object(playbook?.at("asciidoc.attributes")), ...Object(at("asciidoc.attributes")) },
    },
    isNoPage: (path) => path.startsWith("modules/") && !PAGE.test(path),
    publishes: (path) => PUBLISHED.test(path),
    addressesOf({ stem }) {
      const [, ownModule = "", path] = PAGE.exec(stem) ?? [];
      const parts = [name, version, ownModule, `${path}.html`].filter(
        (part) => !/^(ROOT|master|~|null|true|)$/.test(part),
      );
      return path ? [`/${parts.join("/")}`] : [];
    },
  };
}
