import { all, button, make, setAttributes, showOnce } from "../dom.js";
import { strings } from "./page.js";

/** Icons and badges are narrower. */
const LEAST_WIDTH = 200;

function open({ src, alt }: HTMLImageElement): void {
  const image = make("img", { src, alt });
  // A click anywhere else closes it, and so does the button's.
  const close = button("sl-pick", strings.close, () => {});
  const whole = button("sl-pick", strings.enlarge, () => {});
  const dialog = make("dialog", { class: "sl-zoom", "aria-label": alt || strings.enlarge }, close, whole, image);
  dialog.onclick = ({ target }) => {
    const isShrunk = image.width < image.naturalWidth;
    if (isShrunk && (target === image || target === whole)) dialog.classList.add("sl-whole");
    else dialog.close();
  };
  image.onload = () => dialog.classList.toggle("sl-whole", image.width >= image.naturalWidth);
  showOnce(dialog);
}

/** In half a laptop's screen, the words in a screenshot are too small to read. */
export function addZoom(): void {
  for (const image of all<HTMLImageElement>("article img:not(:is(a, button, summary, .sl-slide) *)")) {
    const offer = (): void => {
      if (
        Math.max(image.width, Number(image.getAttribute("width"))) < LEAST_WIDTH &&
        image.naturalWidth < LEAST_WIDTH * 2
      )
        return;
      setAttributes(image, { role: "button", tabindex: "0", "aria-label": `${strings.enlarge}: ${image.alt}` });
      image.onclick = () => open(image);
      image.onkeydown = (event) => {
        if (event.key !== "Enter" && event.key !== " ") return;
        // Otherwise the key would go on to press Close, or to scroll.
        event.preventDefault();
        open(image);
      };
    };
    image.addEventListener("load", offer);
    offer();
  }
}
