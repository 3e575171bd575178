import { first } from "../dom.js";
import { addBackLink } from "./back-link.js";
import { linkToCarrying } from "./carry-link.js";
import { linkToClass } from "./class-link.js";
import { addCopyButtons, addTerminalHelp, makeScrollersFocusable } from "./commands.js";
import { addFields } from "./fields.js";
import { unfoldOnDemand } from "./folding.js";
import { addMenus } from "./menus.js";
import { foldOtherSystems, steerPager } from "./other-systems.js";
import { addOutputChecks, takeGuideFixes } from "./output-check.js";
import { bar, onChange, page, redraw, safely } from "./page.js";
import { addProgress, drawOutline } from "./progress.js";
import { addProgressOverview } from "./progress-overview.js";
import { addSearch } from "./search.js";
import { addSystemSwitch } from "./system.js";
import { addTabs } from "./tabs.js";
import { addZoom } from "./zoom.js";

document.documentElement.classList.add("sl-js");
safely(() => {
  first(".sl-column")?.prepend(bar);
  takeGuideFixes();
  addSearch();
  addSystemSwitch();
  if (page.page) addProgress();
  addTabs();
  addBackLink();
  foldOtherSystems();
  steerPager();
  onChange(drawOutline);
  addProgressOverview();
  addFields();
  addCopyButtons();
  addTerminalHelp();
  addOutputChecks();
  makeScrollersFocusable();
  redraw();
  addMenus();
  addZoom();
  unfoldOnDemand();
  linkToClass();
  linkToCarrying();
});

// Another tab may have changed something, or may have while this one waited in the history.
addEventListener("storage", redraw);
addEventListener("pageshow", ({ persisted }) => persisted && redraw());
