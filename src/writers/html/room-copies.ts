import type { RoomCopy } from "../context.js";
import { audienceAttributes, escapeText, startTag } from "./escape.js";
import type { HtmlOutput } from "./output.js";

/** What follows a link, or a command that fetches `links`. Several files are told apart by their names. */
export function roomCopiesHtml(links: readonly string[], { context }: HtmlOutput, isNamed = false): string {
  const copies = links.flatMap((link) => context.copiesOf?.(link) ?? []);
  const anchorTo = ({ href, name, size, systems }: RoomCopy): string => {
    const facts = isNamed || copies.length > 1 ? `${name}, ${size}` : size;
    const whose = copies.length > 1 && audienceAttributes(systems);
    const start = startTag("a", { class: "sl-room", href, download: name, title: name, ...whose });
    return ` ${start}${escapeText(context.strings.from_room)} <bdi>(${escapeText(facts)})</bdi></a>`;
  };
  return copies.map(anchorTo).join("");
}
