import type { Variables } from "../context.js";

/** What is known of the file whose marks are being looked for. */
export interface FileTraits {
  isMdx: boolean;
  /** Whether the guide's generator runs every page through Liquid or Nunjucks. */
  isTemplated: boolean;
  isMyst?: boolean;
  hasWikiLinks?: boolean;
  variables: Variables;
  /** Whether it is Quarto or R Markdown, where every fence with braces is a chunk. */
  hasChunks: boolean;
  /** Whether a chunk's code is hidden unless it says otherwise. A chunk may change that for those after it. */
  hidesChunks: boolean;
  /** The names that have an end somewhere in the file, as in `{% endx %}` or `</X>`. */
  ended: ReadonlySet<string>;
  /** The paths of what MDX has imported so far, by name. */
  imports: Map<string, string>;
  /** Told of text that was searched in vain. It throws at the page's limit. */
  spend(characters: number): void;
}

/** A text in which marks are looked for. */
export class Scan {
  private readonly searches = new Map<RegExp, { from: number; found: RegExpExecArray | undefined }>();

  constructor(
    readonly text: string,
    readonly traits: FileTraits,
  ) {}

  /** `pattern` is sticky. */
  at(pattern: RegExp, offset: number): RegExpExecArray | undefined {
    pattern.lastIndex = offset;
    return pattern.exec(this.text) ?? undefined;
  }

  /** `pattern` is global. Its last answer is kept, so that many starts with no end cost one search. */
  next(pattern: RegExp, from: number): RegExpExecArray | undefined {
    const known = this.searches.get(pattern);
    if (known && known.from <= from && from <= (known.found?.index ?? Infinity)) return known.found;
    const found = this.at(pattern, from);
    this.searches.set(pattern, { from, found });
    return found;
  }
}

/** `{% endhint %}`, `</Tabs>`, `{{< /tab >}}` */
const ENDS = /\{%-?\s*end(\w[\w-]*)|<\/([A-Z][\w.]*)\s*>|\{\{[<%]\s*\/([\w-]+)/g;

export function endedNames(text: string): Set<string> {
  return new Set(
    Array.from(text.matchAll(ENDS), ([, tag, component, shortcode]) => tag ?? component ?? shortcode ?? ""),
  );
}
