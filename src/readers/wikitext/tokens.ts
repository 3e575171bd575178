interface Written {
  offset: number;
  text: string;
}

export interface ExtensionToken extends Written {
  type: "extension";
  name: string;
  attributes: string;
  body: string;
  bodyOffset: number;
}

/** What preprocessor.peggy gives. */
export type PreprocessorToken = ExtensionToken | (Written & { type: "comment" | "open" | "close" | "mark" | "text" });

interface Span {
  offset: number;
  end: number;
}

export type Inline = Span &
  (
    | { type: "text" | "separator"; value: string }
    | { type: "held"; index: number }
    | { type: "quotes"; count: number }
    | { type: "tag"; name: string; closes: boolean; attributes: string }
    | { type: "switch"; name: string }
    | { type: "wikiLink"; target: string; label: Inline[][] | null; trail: string }
    | { type: "fileLink"; name: string; options: Inline[] }
    | { type: "externalLink"; url: string; label: Inline[] }
    | { type: "bareUrl"; protocol: string; url: string }
  );

export type InlineOf<Type extends Inline["type"]> = Extract<Inline, { type: Type }>;

/** What markup.peggy gives. */
export type WikiLine = Span &
  (
    | { type: "heading"; before: number; after: number; content: Inline[] }
    | { type: "rule"; content: Inline[] }
    | { type: "tableStart"; indent: number; attributes: string }
    | { type: "tableEnd"; content: Inline[] }
    | { type: "tableRow"; attributes: string }
    | { type: "tableCells"; tag: "td" | "th" | "caption"; content: Inline[] }
    | { type: "line"; prefix: string; content: Inline[] }
  );

export type LineOf<Type extends WikiLine["type"]> = Extract<WikiLine, { type: Type }>;

/** Cuts `tokens` at each of the `separators`. */
export function splitAt(tokens: readonly Inline[], ...separators: string[]): Inline[][] {
  const groups: Inline[][] = [[]];
  for (const token of tokens) {
    if (token.type === "separator" && separators.includes(token.value)) groups.push([]);
    else groups.at(-1)?.push(token);
  }
  return groups;
}
