import { contentOnly, tabs } from "../../blocks/containers.js";
import { type Dialect, HIDDEN, spanning, spelled, spelledAsLine } from "../marks.js";

/** `<<< @/a.js#region{1,2 ts} [caption]` */
const SNIPPET = /<<< +([^\s{[#]+)(?:#([\w-]+))? ?(?:\{([^{}\n]*)\})? ?(?:\[(.*)\])?/y;
/** `<!--@include: ./a.md#region{3,9}-->` */
const INCLUDE = /<!--\s*@include:\s*([^\s{#]+?)(?:#([\w-]+))?(?:\{(\d*),(\d*)\})?\s*-->/y;

export const VITEPRESS: Dialect = {
  spellings: [
    spelledAsLine("<", SNIPPET, ([, path = "", region, settings = "", caption]) => ({
      role: "include",
      path,
      part: region ? { region } : undefined,
      asCode: { language: /[a-z][\w#+]*/.exec(settings)?.[0], caption },
    })),
    spelled("<", INCLUDE, ([, path = "", region, from, to]) => ({
      role: "include",
      path,
      part: region ? { region } : { from: Number(from) || undefined, to: Number(to) || undefined },
      worksInCode: true,
    })),
    // Vue's own blocks are for its compiler.
    spanning("<", /<script\b[^<>]*\bsetup\b[^<>]*>/y, /<\/script>/g, () => HIDDEN),
    spanning("<", /<style\b[^<>]*\b(scoped|module)\b[^<>]*>/y, /<\/style>/g, () => HIDDEN),
    spelledAsLine("[", /\[\[_?toc_?\]\]|\[TOC\]/iy, () => ({ role: "single", family: "", name: "toc", options: {} })),
  ],
  containers: {
    "code-group": tabs,
    "v-pre": contentOnly,
    raw: contentOnly,
    clientonly: contentOnly,
    toc: ({ position }) => ({ type: "outline", position }),
  },
};
