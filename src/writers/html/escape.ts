import type { Audience } from "../../document/systems.js";
import { systemsIn } from "../../document/systems.js";

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

function entityFor(character: string): string {
  return ENTITIES[character] ?? "";
}

/** Most text has nothing to escape, and a test is much quicker than a replacement. */
export function escapeText(text: string): string {
  return /[&<>]/.test(text) ? text.replace(/[&<>]/g, entityFor) : text;
}

export function escapeAttribute(text: string): string {
  return /[&<>"]/.test(text) ? text.replace(/[&<>"]/g, entityFor) : text;
}

/** An opening tag. Attributes that are undefined are left out. */
export function startTag(tag: string, attributes: Record<string, string | undefined>): string {
  let markup = `<${tag}`;
  for (const name in attributes) {
    const value = attributes[name];
    if (value !== undefined && /^[^\s"'<>/=]+$/.test(name)) markup += ` ${name}="${escapeAttribute(value)}"`;
  }
  return `${markup}>`;
}

/** `data-os` has only the systems, and `data-for` all that is asked of a machine where that is more. */
export function audienceAttributes(audience: Audience | undefined): Record<string, string | undefined> {
  const whole = audience?.join(" ");
  const systems = systemsIn(audience) && (systemsIn(audience)?.join(" ") || whole);
  return { "data-os": systems, "data-for": audience?.every((kind) => systems?.includes(kind)) ? undefined : whole };
}
