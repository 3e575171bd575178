import { all } from "../dom.js";

/** Printing waits for no picture, but it does wait for this. */
function fetchAtOnce(image: HTMLImageElement): void {
  const request = new XMLHttpRequest();
  image.loading = "eager";
  try {
    request.open("GET", image.src, false);
    // This charset gives each byte as one character.
    request.overrideMimeType("text/plain; charset=x-user-defined");
    request.send();
    const bytes = request.responseText.replace(/[^\0-~]/g, (sign) => String.fromCharCode(sign.charCodeAt(0) & 255));
    if (request.status === 200) image.src = `data:${request.getResponseHeader("content-type")};base64,${btoa(bytes)}`;
  } catch {
    // Another host's picture, or one on a disk, is left to the browser.
  }
}

/** Paper cannot be opened or scrolled, so all must be there first. */
export function prepareForPrinting(): void {
  let closed: HTMLDetailsElement[] = [];
  addEventListener("beforeprint", () => {
    closed = closed.concat(all("article details:not([open])"));
    for (const details of closed) details.open = true;
    for (const image of all<HTMLImageElement>("article img")) if (!image.complete) fetchAtOnce(image);
  });
  addEventListener("afterprint", () => {
    for (const details of closed.splice(0)) details.open = false;
  });
}
