import type { ListedItem } from "../../document/document.js";
import { folderOf, nameOf } from "../../document/paths.js";
import { titleMaker } from "../../document/titles.js";
import { addressOf } from "./addresses.js";
import type { Configuration, GeneratorFacts } from "./generator.js";
import { textsIn } from "./generator.js";

const FOLDERS = ["episodes", "learners", "instructors", "profiles"];

/** The pages at the top and in those folders, and the three kinds of folder that it copies. */
const PUBLISHED = new RegExp(`^[^/]+\\.md$|^(${FOLDERS.join("|")})/([^/]+\\.R?md$|(data|fig|files)/)`, "i");

export function carpentries({ value, text, list, positionOf }: Configuration): GeneratorFacts | undefined {
  if (!("carpentry" in value || "episodes" in value)) return undefined;
  const item = (path: string, keys: PropertyKey[]): ListedItem => ({ path, position: positionOf(keys), children: [] });
  // A list that is left empty stands for all the folder's pages.
  const pagesIn = (folder: string): ListedItem[] => {
    const named = textsIn(value[folder]).filter(Boolean);
    const names = named.length > 0 ? named : list(folder).filter((name) => /\.R?md$/i.test(name));
    return names.map((name, index) => item(`${folder}/${name}`, [folder, index]));
  };
  const isSetup = ({ path = "" }: ListedItem): boolean => /^learners\/setup\.R?md$/.test(path);
  const setup = list("learners")
    .map((name) => item(`learners/${name}`, []))
    .filter(isSetup);
  const extras = FOLDERS.slice(1).map((folder) => ({
    label: titleMaker()(folder),
    position: positionOf([folder]),
    children: pagesIn(folder).filter((one) => !isSetup(one)),
  }));
  return {
    title: text("title"),
    language: text("lang"),
    listed: [...setup, ...pagesIn("episodes"), ...extras],
    merged: FOLDERS,
    withholds(path) {
      const folder = folderOf(path);
      const named = FOLDERS.includes(folder) ? textsIn(value[folder]).filter(Boolean) : [];
      const isUnlisted = named.length > 0 && /\.R?md$/i.test(path) && !named.includes(nameOf(path));
      return isUnlisted && !isSetup(item(path, []))
        ? { reason: `it is not among the ${folder} in config.yaml`, isDraft: true }
        : undefined;
    },
    output: "site",
    publishes: (path) => PUBLISHED.test(path),
    addressesOf: ({ stem }) => [addressOf(FOLDERS.includes(folderOf(stem)) ? nameOf(stem) : stem, ".html")],
  };
}
