import { qrCode } from "../../writers/qr-code.js";
import type { Board, ScreenView, Stop } from "./protocol.js";

const MOST_BARS = 10;

/** A bar for each step that someone is on, or if those are too many for each page, or else for each few pages. */
function barsOf({ steps }: Board): ScreenView["bars"] {
  const pages = [...new Set(steps.map(({ stop }) => stop.page))];
  const pagesInBar = Math.ceil(pages.length / MOST_BARS);
  const labelOf = ({ page, step }: Stop): string => {
    if (steps.length <= MOST_BARS) return pages.length > 1 && step ? `${page} › ${step}` : step || page;
    const place = pages.indexOf(page);
    return pagesInBar > 1 ? `${pages[place - (place % pagesInBar)]} …` : page;
  };
  const bars = new Map<string, number>();
  for (const { stop, systems } of steps) {
    const count = Object.values(systems).reduce((sum, own) => sum + own, 0);
    bars.set(labelOf(stop), (bars.get(labelOf(stop)) ?? 0) + count);
  }
  return [...bars];
}

/** The board with every name left out. */
export function screenOf(board: Board, address: string): ScreenView {
  return {
    address,
    code: board.code,
    qr: qrCode(`${address}?code=${encodeURIComponent(board.code)}`),
    announcement: board.announcement,
    learners: board.learners,
    waiting: board.queue.count,
    finished: board.finished.count,
    bars: barsOf(board),
  };
}
