// The words in which an author says what a page, a section or a block is: in site.yml, or in a mark in the page.

export const OFF_WAY_VALUES = ["fallback", "fix", "reference"] as const;
const SHARED_VALUES = ["optional", "alternative", "everyone", ...OFF_WAY_VALUES];

export const SECTION_VALUES = ["text", "step", "option", "part", ...SHARED_VALUES];
export const PAGE_VALUES = ["text", "way", ...SHARED_VALUES];
export const BLOCK_VALUES = ["command", "result", "file", "code"];
