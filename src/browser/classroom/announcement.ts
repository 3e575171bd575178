import { make } from "../dom.js";

/** A command in backticks, or a web address without the punctuation that ends its sentence. */
const COMMAND_OR_LINK = /`(?:\$ )?([^`]+)`|(https?:\/\/[\w[][!#-;=?-_a-~]*[\w/=#~-])/;

const drawn = new WeakMap<Element, string>();

/** All else in it stays text. */
export function drawAnnouncement(
  element: HTMLElement | undefined,
  text: string,
  commandOf = (command: string): HTMLElement => make("code", { dir: "ltr" }, command),
): void {
  if (!element || drawn.get(element) === text) return;
  drawn.set(element, text);
  const linkTo = (href: string): HTMLElement =>
    make("a", { href, target: "_blank", rel: "noreferrer", dir: "ltr" }, href);
  const makers = [String, commandOf, linkTo];
  const pieces = text.split(COMMAND_OR_LINK);
  element.replaceChildren(...pieces.flatMap((piece, index) => (piece && makers[index % makers.length]?.(piece)) || []));
}
