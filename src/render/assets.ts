import { readFileSync } from "node:fs";
import { packagePath, shippedText } from "../installation.js";
import { onceEachKey } from "../once.js";
import { catalogueNameOf } from "../strings/index.js";

/** No site can have this name, as it starts with an underscore. */
export const ASSETS_PATH = "/_steplist/";

export type AssetName =
  | "reader.js"
  | "checkup.js"
  | "checkup.css"
  | "quoting.js"
  | "search.js"
  | "matcher.js"
  | "carry.js"
  | "slides.js"
  | "reload.js"
  | "review.js"
  | "review.css"
  | "page.css"
  | "deck.css"
  | "formulas.css"
  | "icon.svg"
  | "paper.js"
  | "paper.css"
  | `${"strings" | "verdicts"}_${string}.js`;

/** A class's are kept apart, so that neither a build nor a server with no class has them. */
type AssetFolder = "assets" | "class-assets";

/** The hashed file name of each of our own scripts, styles and icons. */
export const namesIn = onceEachKey(
  (folder: AssetFolder): Record<string, string> => JSON.parse(shippedText(`dist/${folder}.json`)),
);

/** The script with the words of the reader's controls, or of a verdict. */
export function wordsAsset(kind: "strings" | "verdicts", language: string): AssetName {
  return `${kind}_${catalogueNameOf(language)?.replace("-", "_") ?? "en"}.js`;
}

export function assetUrl(base: string, name: AssetName): string {
  return base + ASSETS_PATH + namesIn("assets")[name];
}

export const assetsIn = onceEachKey((folder: AssetFolder) =>
  Object.values(namesIn(folder)).map((file) => {
    const textType = `text/${file.endsWith(".css") ? "css" : "javascript"}; charset=utf-8`;
    return {
      file,
      type: file.endsWith(".svg") ? "image/svg+xml" : textType,
      body: readFileSync(packagePath(`dist/${folder}/${file}`)),
    };
  }),
);
