// An organiser's colour, as shades that can be read in both schemes.
import { colourOf } from "../project/settings/branding.js";

/** The darkest ground of the light scheme that a link stands on, and the lightest of the dark one. */
const GROUNDS = { light: "#e9ecf3", dark: "#2b3040" };
/** WCAG's least for small text. */
const CONTRAST = 4.5;

function readable(accent: string, scheme: keyof typeof GROUNDS): string {
  let colour = colourOf(accent).alpha(1);
  while (colour.contrast(GROUNDS[scheme]) < CONTRAST)
    colour = scheme === "light" ? colour.darken(0.01) : colour.lighten(0.01);
  return colour.toHex();
}

export function accentStyle(accent: string): string {
  const { h: hue } = colourOf(accent).toHsl();
  // Red and orange mean trouble, and green means done, so the current step is then plain ink.
  const current = hue > 185 && hue < 315 ? "" : ";--current:var(--ink)";
  return `:root{--accent-on-light:${readable(accent, "light")};--accent-on-dark:${readable(accent, "dark")}${current}}`;
}
