// How far a reader is through the whole guide: in the bar, on the first page's button, and at the end.

import { isAhead } from "../../document/dates.js";
import type { PageWork } from "../../features/way/page-data.js";
import { mayBeOwn } from "../../machine/conditions.js";
import { first, make, setText } from "../dom.js";
import { aboutGuide } from "./about-guide.js";
import { reader } from "./checklist.js";
import { CHECKUP_KEY } from "./class-link.js";
import { bar, onChange, say, strings } from "./page.js";
import { asRecord } from "./progress-record.js";
import { progressKey } from "./saved-marks.js";
import { recall } from "./storage.js";

/** A step that was skipped is behind the reader too. */
function stateOf({ path, timed = [] }: PageWork): { share: number; minutes: number } {
  const { steps = [], done = 0, total = 1 } = asRecord(recall(progressKey(path))) ?? {};
  const share = Math.min(1, (done + steps.filter((step) => step[2] === 2).length) / (total || 1));
  const left = timed.filter(
    (one) => share < 1 && mayBeOwn(one, reader()) && !steps.some(([name, , mark]) => mark && name === one.name),
  );
  return { share, minutes: left.reduce((sum, { minutes }) => sum + minutes, 0) };
}

export function addGuideProgress(): void {
  const meter = make("progress", { "aria-hidden": "true" });
  const words = make("span", { class: "sl-overall" });
  const homework = first(".sl-homework");
  if (!isAhead(homework?.dataset.until)) homework?.remove();
  const end = first(".sl-end:not(.sl-homework)");
  const unfinished = end?.textContent ?? "";
  first(".sl-header")?.append(meter);
  bar.append(words);
  onChange(() => {
    const pages = (aboutGuide?.work ?? []).filter((one) => mayBeOwn(one, reader())).map(stateOf);
    const sum = (key: "share" | "minutes"): number => pages.reduce((so, one) => so + one[key], 0);
    const [done, total, minutes] = [pages.filter(({ share }) => share === 1).length, pages.length, sum("minutes")];
    const said = [total > 1 && say("pages_done", { done, total }), minutes && say("time_left", { minutes })];
    words.textContent = said.filter(Boolean).join(" · ");
    words.hidden = !words.textContent;
    meter.hidden = total < 2;
    meter.value = sum("share") / (total || 1);
    const isFinished = total > 0 && done === total;
    const lacks = (recall(CHECKUP_KEY) as { status?: string } | null)?.status === "differs";
    end?.classList.toggle("sl-done", isFinished && !lacks);
    setText(end, isFinished ? strings[lacks ? "guide_not_ready" : "guide_done"] : unfinished);
  });
}
