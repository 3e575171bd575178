import type { QrCode } from "../writers/qr-code.js";
import { setAttributes } from "./dom.js";

const SVG = "http://www.w3.org/2000/svg";

export function qrImage({ size, path }: QrCode, label: string): SVGElement {
  const image = document.createElementNS(SVG, "svg");
  setAttributes(image, { class: "sl-qr", viewBox: `0 0 ${size} ${size}`, role: "img", "aria-label": label });
  image.appendChild(document.createElementNS(SVG, "path")).setAttribute("d", path);
  return image;
}
