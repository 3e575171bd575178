import { make } from "../dom.js";

const COMMAND = /`(?:\$ )?([^`]+)`/.source;
const IN_ADDRESS = /[!#-'*-;=?-Z^_a-~]/.source;
/** Brackets belong to an address only in pairs, as in `/wiki/Bash_(shell)` or `http://[::1]`. */
const PAIR = `\\(${IN_ADDRESS}*\\)|\\[${IN_ADDRESS}+\\]`;
/** A web address ends before the punctuation of its sentence. */
const LINK = `(https?://(?=[\\w[])(?:${IN_ADDRESS}|${PAIR})*(?:[\\w/=#~-]|${PAIR}))`;
const COMMAND_OR_LINK = new RegExp(`${COMMAND}|${LINK}`);

const drawn = new WeakMap<Element, string>();

function wordsOf(command: string): (Node | string)[] {
  return command.split(/( +)/).map((part) => (part.trim() ? make("span", { class: "cl-word" }, part) : part));
}

/** All else in it stays text. */
export function drawAnnouncement(
  element: HTMLElement | undefined,
  text: string,
  commandOf = (words: (Node | string)[]): HTMLElement => make("code", { dir: "ltr" }, ...words),
): void {
  if (!element || drawn.get(element) === text) return;
  drawn.set(element, text);
  const linkTo = (href: string): HTMLElement =>
    make("a", { href, target: "_blank", rel: "noreferrer", dir: "ltr" }, href);
  const makers = [String, (command: string) => commandOf(wordsOf(command)), linkTo];
  const pieces = text.split(COMMAND_OR_LINK);
  element.replaceChildren(...pieces.flatMap((piece, index) => (piece && makers[index % makers.length]?.(piece)) || []));
}
