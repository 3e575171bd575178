export function all<Found extends HTMLElement = HTMLElement>(selector: string, within: ParentNode = document): Found[] {
  return [...within.querySelectorAll<Found>(selector)];
}

export function first<Found extends HTMLElement = HTMLElement>(
  selector: string,
  within: ParentNode = document,
): Found | undefined {
  return within.querySelector<Found>(selector) ?? undefined;
}

export function setAttributes(element: Element, attributes: Record<string, string>): void {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
}

/** Children that are strings stay text. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  setAttributes(element, attributes);
  element.append(...children);
  return element;
}

export function button(className: string, label: string, onClick: () => void): HTMLButtonElement {
  const made = make("button", { type: "button", class: className }, label);
  made.addEventListener("click", onClick);
  return made;
}

/** Spell checking and writing aids can send text away. */
export const PRIVATE_INPUT = { spellcheck: "false", autocomplete: "off", autocapitalize: "off", "data-gramm": "false" };

/** A screen reader says a live region again each time that it is written. */
export function setText(element: Element | undefined, text: string): void {
  if (element && element.textContent !== text) element.textContent = text;
}

export function runScript(src: string): Promise<unknown> {
  return new Promise((onload, onerror) =>
    document.head.append(Object.assign(make("script", { src }), { onload, onerror })),
  );
}

/** Runs a script once, when it is first wanted. If the network fails, the next call tries again. */
export function loader(src: string): () => Promise<unknown> {
  let loading: Promise<unknown> | undefined;
  return () => {
    loading ??= runScript(src).catch(() => {
      loading = undefined;
    });
    return loading;
  };
}

/** A catalogue's string, with elements in its blanks. */
export function filled(template: string, parts: Record<string, Node | string>): (Node | string)[] {
  return template.split(/\{(\w+)\}/).map((piece, index) => (index % 2 ? (parts[piece] ?? `{${piece}}`) : piece));
}

/** Opens a dialog, which leaves the page when it closes. */
export function showOnce(dialog: HTMLDialogElement): void {
  dialog.addEventListener("close", () => dialog.remove());
  document.body.appendChild(dialog).showModal();
}
