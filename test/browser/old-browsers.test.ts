import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { lackingInScript, lackingInStyles } from "../support/browser-features.js";

const BUILT = ["dist/assets", "dist/class-assets"].flatMap((folder) =>
  readdirSync(folder).map((name) => `${folder}/${name}`),
);
/** reveal.js tests for features itself. Without it, the slides follow one another. */
const isSlides = (file) => /\/(slides|deck)-/.test(file);
const built = (extension) => BUILT.filter((file) => file.endsWith(extension));

/** What may be used though a browser lacks it, by why that does no harm. */
const HARMLESS = {
  "our code tests for it first": ["Error.captureStackTrace", "touches", "vibrate", "wakeLock"],
  "it is a name of ours or of Intl's": ["command", "endpoint", "fallback", "format", "hide", "number", "skipped"],
  "only a mouse, one engine or one system has a use for it": [
    ...[
      "cursor: pointer",
      "cursor: zoom-in",
      "cursor: zoom-out",
      "resize",
      "user-select: all",
      "text-size-adjust",
      "forced-colors",
    ],
    ...[":-webkit-progress-bar", ":-webkit-progress-value", ":-moz-progress-bar", "font-family: math"],
  ],
  "it undoes what only a browser that has it does": ["content-visibility", ":details-content"],
  "paper breaks a little worse": ["break-after: avoid", "print-color-adjust: exact"],
  "a formula is set a little less finely": ["font-size-adjust", "math-shift"],
};
const ALLOWED = Object.values(HARMLESS).flat();
/** Without these, a hint comes twice, or something has a bullet or a margin too many. */
const COSMETIC_HAS = /^(article :is\(code,tt\)|article li|\.sl-field-box|body):has\(/;

test("the scripts use nothing that a browser in browserslist lacks", () => {
  const found = built(".js").flatMap((file) =>
    lackingInScript(readFileSync(file, "utf8"))
      .filter((name) => (isSlides(file) ? name === "lookbehind" : !ALLOWED.includes(name)))
      .map((name) => `${file}: ${name}`),
  );
  expect([built(".js").length > 5, found]).toEqual([true, []]);
});

test("nor do the styles", () => {
  const found = built(".css")
    .filter((file) => !isSlides(file))
    .flatMap((file) => lackingInStyles(readFileSync(file, "utf8")))
    .filter(([name, where]) => !ALLOWED.includes(name) && !(name === ":has" && COSMETIC_HAS.test(where)));
  expect([built(".css").length > 2, found]).toEqual([true, []]);
});

test.each([
  ["/(?<!a)b/.test(c)", "lookbehind"],
  ['new RegExp("(?<=a)b")', "lookbehind"],
  ['new RegExp("a", "v")', "the v flag"],
  ["a.toSorted()", "toSorted"],
  ["Object.groupBy(a, b)", "Object.groupBy"],
  ["AbortSignal.timeout(1)", "AbortSignal.timeout"],
  ["new CompressionStream(a)", "CompressionStream"],
  ['a.querySelector("b:has(c)")', ":has"],
])("in %s, the check finds %s", (script, name) => {
  expect(lackingInScript(`${script}; a.at(-1)`)).toEqual([name]);
});

test.each([
  ["a:has(b){color:red}", ":has"],
  ["a{color:color-mix(in srgb,red,blue)}", "color-mix()"],
  ["a{text-wrap:balance}", "text-wrap"],
  ["a{grid-template-rows:subgrid}", "grid-template-rows: subgrid"],
  ["@container (width>1px){a{color:red}}", "@container"],
])("in %s, the check finds %s", (styles, name) => {
  expect(lackingInStyles(styles).map(([found]) => found)).toEqual([name]);
});
