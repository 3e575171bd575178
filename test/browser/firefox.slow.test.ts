// Playwright drives only its own build of Firefox, so Debian's is driven by Puppeteer.
import puppeteer from "puppeteer-core";
import { expect, onTestFinished, test } from "vitest";
import { firefoxPath } from "../support/find-browser.js";
import { serve } from "../support/pages.js";
import { noisePng } from "../support/png.js";

const GUIDE = {
  "s/site.yml": "fields: {name: {label: Your name, replaces: Your Name}}",
  "s/s.step": `step("Apple", os: :mac) { message "Only an orchard has this." }
    step("Greet") { console 'echo "Your Name"'; result "Your Name"; img src: "a.png", alt: "A window" }
    step("Rest") { source_code :math, "1/2" }
    next_step "last"`,
  "s/last.md": "# Last\n\nZebras live here.",
  "s/a.png": noisePng(900, 300),
};
/** Anything but loopback goes to a proxy that is not there. */
const OFFLINE = {
  "network.proxy.type": 1,
  "network.proxy.http": "127.0.0.1",
  "network.proxy.http_port": 9,
  "network.proxy.ssl": "127.0.0.1",
  "network.proxy.ssl_port": 9,
  "network.proxy.failover_direct": false,
};

test.skipIf(!firefoxPath)("in Firefox ESR, a reader fills in, copies, checks, ticks and searches", async () => {
  const url = await serve(GUIDE).app.listen({ port: 0, host: "127.0.0.1" });
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: firefoxPath,
    extraPrefsFirefox: OFFLINE,
  });
  onTestFinished(() => browser.close());
  const tab = await browser.newPage();
  const errors = [];
  tab.on("pageerror", (error) => errors.push(error.message));
  const textOf = (selector) => expect.poll(() => tab.$eval(selector, (element) => element.textContent));

  await tab.goto(`${url}/s/s?os=linux`);
  expect(await tab.$eval("#step1 p", (words) => words.checkVisibility())).toBe(false);
  await tab.type(".sl-field-box input", "Ada");
  await tab.click(".sl-command .sl-copy");
  await tab.focus(".sl-result textarea");
  await tab.keyboard.down("Control");
  await tab.keyboard.press("v");
  await tab.keyboard.up("Control");
  expect(await tab.$eval(".sl-result textarea", (box) => box.value)).toBe('echo "Ada"');
  await tab.keyboard.type("\nAda");
  await textOf(".sl-result [role=status]").toContain("That matches");

  await tab.click("article img");
  const zoomedWidth = () => tab.$eval("dialog[open] img", (image) => image.decode().then(() => image.width));
  expect(await zoomedWidth()).toBeLessThan(tab.viewport().width);
  await tab.click("dialog[open] img");
  expect(await zoomedWidth()).toBe(900);
  await tab.keyboard.press("Escape");
  expect(await tab.$eval("math", (math) => math.getBoundingClientRect().height)).toBeGreaterThan(5);

  await tab.click("#step3 .sl-tick");
  await tab.reload();
  await textOf(".sl-meter span").toMatch(/^[12] of 2 /);
  expect(await tab.$eval("#step3 .sl-tick", (box) => box.checked)).toBe(true);

  await tab.keyboard.press("/");
  await tab.keyboard.type("zebras");
  await tab.waitForSelector("dialog a");
  await Promise.all([tab.waitForNavigation(), tab.click("dialog a")]);
  await textOf("h1").toBe("Last");
  expect(errors).toEqual([]);
});
