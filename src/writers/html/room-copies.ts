import type { RoomCopy } from "../context.js";
import { audienceAttributes, escapeText, startTag } from "./escape.js";
import type { HtmlOutput } from "./output.js";

/** What follows a link, or a command that fetches `links`. Each file is named, and shown to its own machines. */
export function roomCopiesHtml(links: readonly string[], { context }: HtmlOutput): string {
  const copies = links.flatMap((link) => context.copiesOf?.(link) ?? []);
  const anchorTo = ({ href, name, size, systems }: RoomCopy): string => {
    const start = startTag("a", {
      class: "sl-room",
      href,
      download: name,
      title: name,
      ...audienceAttributes(systems),
    });
    return ` ${start}${escapeText(context.strings.from_room)} <bdi>(${escapeText(`${name}, ${size}`)})</bdi></a>`;
  };
  return copies.map(anchorTo).join("");
}
