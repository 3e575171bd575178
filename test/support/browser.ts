import axe from "axe-core";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished } from "vitest";
import { browserPath } from "./find-browser.js";
import { serve } from "./pages.js";

/** A name that Chromium maps to loopback but does not trust as localhost, like a server on the LAN. */
export const LAN_HOST = "installfest-laptop.test";
/** The first two load pages of their own in every window, which takes longer than most tests. This list replaces Playwright's. */
const FEATURES_OFF = [
  "WebUIOmniboxPopup",
  "WebUIOmniboxAimPopup",
  "SpareRendererForSitePerProcess",
  "PaintHolding",
  "Translate",
  "HttpsUpgrades",
  "HttpsFirstBalancedModeAutoEnable",
  "MediaRouter",
  "OptimizationHints",
  "NetworkTimeServiceQuerying",
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "RenderDocument",
];
const FLAGS = [
  `--disable-features=${FEATURES_OFF}`,
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--no-proxy-server",
  `--host-resolver-rules=MAP ${LAN_HOST} 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1`,
];
export const AGENTS = {
  mac: "Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7)",
  windows: "Mozilla/5.0 (Windows NT 10.0; Win64; x64)",
  linux: "Mozilla/5.0 (X11; Linux x86_64)",
  phone: "Mozilla/5.0 (Linux; Android 15)",
};

let browser;

export function describeInBrowser(name, tests) {
  describe.skipIf(!browserPath)(name, () => {
    beforeAll(async () => {
      browser = await chromium.launch({ executablePath: browserPath, args: FLAGS });
    });
    afterAll(() => browser.close());
    tests();
  });
}

/** A tab in a new profile. An error in its scripts fails the test. */
export async function newTab(baseURL, options) {
  const context = await browser.newContext({
    baseURL,
    userAgent: AGENTS.linux,
    viewport: { width: 1300, height: 900 },
    ...options,
  });
  const errors = [];
  context.on("weberror", (error) => errors.push(error.error().message));
  context.setDefaultTimeout(15_000);
  onTestFinished(async () => {
    await context.close();
    expect(errors).toEqual([]);
  });
  return context.newPage();
}

/** Serves `files` and opens `path`. */
export async function visit(files, path, options) {
  const server = serve(files);
  const url = await server.app.listen({ port: 0, host: "127.0.0.1" });
  const tab = await newTab(url, options);
  if (path) await tab.goto(path);
  return { ...server, url, tab };
}

export const textOf = (locator) => expect.poll(() => locator.innerText());
export const isShown = (locator) => expect.poll(() => locator.isVisible());
export const tick = (tab, title) => tab.getByRole("checkbox", { name: title });
export const ticks = (tab) =>
  tab.locator("article .sl-tick").evaluateAll((boxes) => boxes.map((box) => Number(box.checked)).join(""));

/** What axe finds wrong with the page as it stands. Its one rule for WCAG 2.2 is off by default. */
export async function axeFindings(tab) {
  await tab.evaluate(axe.source);
  const { violations } = await tab.evaluate('axe.run({ rules: { "target-size": { enabled: true } } })');
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`);
}
