import { onTestFinished, vi } from "vitest";
import { AGENTS, LAN_HOST, newTab, textOf } from "./browser.js";
import { CLASS_GUIDE, SECRETS } from "./class.js";
import { folderWith } from "./folders.js";
import { serve } from "./pages.js";

export const { STEPLIST_CLASS_CODE: CODE, STEPLIST_CLASS_KEY: KEY } = SECRETS;
const PHONE = { viewport: { width: 360, height: 740 }, userAgent: AGENTS.phone, hasTouch: true };

export const press = (tab, name) => tab.getByRole("button", { name, exact: true }).first().click();
export const corner = (tab) => textOf(tab.locator(".cl-corner"));
export const section = (tab, id) => textOf(tab.locator(`#${id}`));

export async function paste(tab, text) {
  await tab
    .locator(".sl-check")
    .first()
    .evaluate((details) => details.setAttribute("open", ""));
  await tab.locator(".sl-check textarea").first().fill(text);
}

/** Over plain http on a LAN, and under a base. */
export async function openClass(files = CLASS_GUIDE) {
  for (const [name, value] of Object.entries(SECRETS)) vi.stubEnv(name, value);
  onTestFinished(() => vi.unstubAllEnvs());
  const { app } = serve(files, { class: true, classStore: folderWith(), base: "/g" });
  const url = (await app.listen({ port: 0, host: "127.0.0.1" })).replace("127.0.0.1", LAN_HOST);
  const open = async (path, options) => {
    const tab = await newTab(url, options);
    await tab.goto(`/g${path}`);
    return tab;
  };
  const learner = async (name, options, path = `/_class?code=${CODE}`) => {
    const tab = await open(path, options);
    if (!path.includes("code")) await tab.getByLabel("Code").fill(CODE.toLowerCase());
    await tab.getByLabel("Name").fill(name);
    await tab.getByLabel("Seat").fill("table 3");
    await press(tab, "Join");
    await corner(tab).toContain("I'm stuck");
    return tab;
  };
  const helper = async (name) => {
    const tab = await open(`/_class/helpers?key=${KEY}`, PHONE);
    await tab.getByLabel("Your name").fill(name);
    await press(tab, "Start helping");
    return tab;
  };
  return { app, open, learner, helper };
}

export async function askForHelp(tab) {
  await press(tab, "I'm stuck");
  await press(tab, "Ask for help");
}
