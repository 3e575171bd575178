const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

export function escapeText(text: string): string {
  return text.replace(/[&<>]/g, (character) => ENTITIES[character] ?? "");
}

export function escapeAttribute(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character] ?? "");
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
