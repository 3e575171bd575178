import { lastAtOrBelow, type Position } from "../../document/source.js";

export type Locate = (offset: number) => Position;

/** Text that remembers where it was written, through any number of templates. */
export interface Fragment {
  text: string;
  offset: number;
  locate: Locate;
}

export function textOf(fragments: readonly Fragment[]): string {
  return fragments.map(({ text }) => text).join("");
}

/** Text that stands for something at `position`. */
export function fragmentAt(text: string, position: Position): Fragment {
  return { text, offset: 0, locate: () => position };
}

export function trimmed(fragments: readonly Fragment[]): Fragment[] {
  const hasWords = ({ text }: Fragment): boolean => text.trim() !== "";
  const kept = fragments.slice(Math.max(0, fragments.findIndex(hasWords)), fragments.findLastIndex(hasWords) + 1);
  return kept.map((fragment, index) => {
    const rest = index === 0 ? fragment.text.trimStart() : fragment.text;
    const offset = fragment.offset + fragment.text.length - rest.length;
    return { ...fragment, offset, text: index === kept.length - 1 ? rest.trimEnd() : rest };
  });
}

/** Locates offsets in the joined text of `fragments`. */
export function locatorOf(fragments: readonly Fragment[], fallback: Position): Locate {
  const starts = [0];
  for (const { text } of fragments.slice(0, -1)) starts.push((starts.at(-1) ?? 0) + text.length);
  return (offset) => {
    const index = lastAtOrBelow(starts, offset);
    const fragment = fragments[index];
    return fragment?.locate(fragment.offset + offset - (starts[index] ?? 0)) ?? fallback;
  };
}
