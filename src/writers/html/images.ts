import { LIMITS } from "../../document/limits.js";
import type { Size } from "../../document/size.js";
import type { Attributes, Image } from "../../document/tree.js";
import { startTag } from "./escape.js";
import type { HtmlOutput } from "./output.js";

/** About how much HTML the first screen holds. */
const FIRST_SCREEN = 2500;

/** Its size, so that nothing moves when it arrives. What the author set stays, and gets the rest in proportion. */
function sizeAttributes({ width, height }: Size, own: Attributes): Attributes {
  const ownWidth = /^(\d+)(px)?$/.exec(own.width ?? "")?.[1];
  const isStyled = /height/.test(own.style ?? "");
  if (!own.width && !own.height && !isStyled) return { width: `${width}`, height: `${height}` };
  if (ownWidth && !own.height) return { height: `${Math.round((Number(ownWidth) * height) / width)}` };
  return own.width && own.height ? {} : { style: `aspect-ratio:auto ${width}/${height};${own.style ?? ""}` };
}

/** `attributes` have their URLs resolved. In a whole page, only an image that opens it is fetched at once. */
export function imageTag({ target }: Image, attributes: Attributes, out: HtmlOutput): string {
  const { href, size } = out.context.resolve(target, "image");
  if (href.startsWith("data:")) out.pictureBytes = Math.min(out.pictureBytes + href.length, LIMITS.illustratedBytes);
  const plain = { src: href, alt: "", ...attributes };
  if (out.title === undefined) return startTag("img", plain);
  const isInView = out.images++ === 0 && out.size < FIRST_SCREEN && out.foldsAround === 0;
  const loading = attributes.loading ?? (isInView ? undefined : "lazy");
  return startTag("img", { ...plain, ...(size && sizeAttributes(size, attributes)), loading });
}
