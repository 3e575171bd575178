import type { WikiLine } from "./tokens.js";

/** `count` is told of each token, and may throw to stop the parser. */
export function parse(text: string, options: { isTag(name: string): boolean; count(offset: number): void }): WikiLine[];
