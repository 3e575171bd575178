export function nameSet(names: string): ReadonlySet<string> {
  return new Set(names.trim().split(/\s+/));
}

export const VOID_TAGS = nameSet("area base br col embed hr img input link meta param source track wbr");

export const TABLE_PARTS = nameSet("caption col colgroup tbody td tfoot th thead tr");

export const BLOCK_TAGS = nameSet(`
  address article aside blockquote center dd details dialog div dl dt fieldset figcaption figure footer form h1 h2 h3
  h4 h5 h6 header hgroup hr legend li main menu nav ol p pre search section summary table ul
  ${[...TABLE_PARTS].join(" ")}`);

/** Their content is code for the browser, not words for the reader. */
export const CODE_TAGS = nameSet("script style");

/** Left open, these would take the rest of the page as their content. */
export const SWALLOWING_TAGS = nameSet(
  "iframe noembed noframes noscript script select style template textarea title xmp",
);

export const HTML_TAGS = nameSet(`
  ${[...VOID_TAGS, ...BLOCK_TAGS, ...CODE_TAGS].join(" ")}
  a abbr acronym audio b bdi bdo big button canvas cite code data datalist del dfn em font i iframe ins kbd label map
  mark meter noscript object optgroup option output picture progress q rb rp rt ruby s samp select small span strike
  strong sub sup svg textarea time tt u var video`);
