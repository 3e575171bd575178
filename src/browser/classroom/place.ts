import { TIMING } from "../../features/class/limits.js";
import { first } from "../dom.js";
import type { Item } from "../reader/checklist.js";
import type { ReaderState } from "../reader/class-link.js";

/** The part of the window where people read, as shares of its height. */
const READING = { top: 0.15, bottom: 0.55, lowered: 0.3 };
/** A step that they did something in stays theirs until another fills this many times more of that part. */
const HOLD_OF_A_DEED = 3;
const LOOK_MS = 1000;
const FOOT_LINKS = ".sl-page-links, .cl-member";

/** A page's last steps cannot be scrolled up that far, so near its end the eye goes down to them. */
function readingPart(endOfSteps: number): { from: number; to: number } {
  const leftToScroll = document.documentElement.scrollHeight - innerHeight - scrollY;
  const down = Math.max(
    0,
    Math.min(scrollY, innerHeight * READING.lowered - leftToScroll, endOfSteps - innerHeight * READING.bottom),
  );
  return { from: innerHeight * READING.top + down, to: innerHeight * READING.bottom + down };
}

/** Which step of this page a learner is at, by what they last did: copied, pasted, ticked or kept on screen. */
export class Place {
  private current: Item | undefined;
  /** How far the page was scrolled when `current` was set. Only scrolling moves someone who does nothing else. */
  private scrolled = 0;
  private isFromDeed = false;
  private ticked: Item[];
  /** Where they were until scrolling to the foot of the page moved them. */
  private beforeFoot: Item | undefined;
  private inView: { step?: Item; since: number } = { since: 0 };

  constructor(
    private readonly reader: ReaderState,
    private readonly onMove: () => void,
  ) {
    this.ticked = this.tickedNow();
    this.current = this.nextAfter(this.ticked.at(-1));
    this.current = this.scrolledTo() ?? this.current;
    reader.onChange(() => this.followTicks());
    setInterval(() => this.look(), LOOK_MS);
    document.addEventListener("click", ({ target }) => {
      if (target instanceof Element && target.matches(".sl-copy, .sl-copy-line")) this.moveInto(target);
      // They scrolled down for this button, and not for the last step.
      if (target instanceof Element && target.closest(FOOT_LINKS)) this.moveTo(this.beforeFoot ?? this.current);
    });
    document.addEventListener("copy", () => this.moveInto(getSelection()?.anchorNode));
    document.addEventListener("input", ({ target }) => target instanceof HTMLTextAreaElement && this.moveInto(target));
  }

  /** None once the page is all ticked. */
  get step(): Item | undefined {
    return this.reader.nextItem() && this.current;
  }

  /** Someone who asks for help has not waited for their scrolling to count. */
  get likeliest(): Item | undefined {
    return (this.isFromDeed ? undefined : this.scrolledTo()) ?? this.current;
  }

  /** The steps that the page shows this reader. */
  shown(): Item[] {
    const isShown = (element: HTMLElement): boolean =>
      element.offsetHeight > 0 && !element.closest("[hidden]") && !element.matches(".sl-folded:not(.sl-done)");
    return this.reader.items.filter(({ rivals, element }) => !rivals && isShown(element));
  }

  around(node: Node | null | undefined): Item | undefined {
    return this.reader.items.findLast(({ rivals, element }) => !rivals && element.contains(node ?? null));
  }

  moveTo(step: Item | undefined, isFromDeed = true): void {
    if (!step) return;
    this.current = step;
    this.beforeFoot = undefined;
    this.scrolled = scrollY;
    this.isFromDeed = isFromDeed;
    this.onMove();
  }

  private moveInto(node: Node | null | undefined): void {
    this.moveTo(this.around(node));
  }

  private tickedNow(): Item[] {
    return this.reader.counted().filter(({ isMarked }) => isMarked);
  }

  /** Those who tick only now and then are not sent back to the steps that they left unticked. */
  private nextAfter(step: Item | undefined): Item | undefined {
    const { counted, nextItem } = this.reader;
    const steps = counted();
    return nextItem(steps.slice(steps.indexOf(step as Item) + 1)) ?? nextItem();
  }

  private followTicks(): void {
    const before = this.ticked;
    this.ticked = this.tickedNow();
    const added = this.ticked.findLast((step) => !before.includes(step));
    const undone = this.reader.nextItem(before);
    const isChoice = this.current?.rivals !== undefined;
    // Another system or another pick can take their step off their path.
    const isLost = !this.shown().includes(this.current as Item);
    if (added) this.moveTo(this.nextAfter(added));
    else if (undone) this.moveTo(undone);
    else if (isChoice || isLost) this.moveTo(this.nextAfter(this.ticked.at(-1)), false);
    this.onMove();
  }

  /** The step that they have scrolled to, if it is another. A step ends where its first sub-step starts. */
  private scrolledTo(): Item | undefined {
    if (scrollY === this.scrolled) return undefined;
    const steps = this.shown();
    const boxes = steps.map(({ element }) => element.getBoundingClientRect());
    const { from, to } = readingPart(boxes.at(-1)?.bottom ?? 0);
    const heights = boxes.map(({ top, bottom }, index) => {
      const end = Math.min(bottom, boxes[index + 1]?.top ?? bottom, to);
      return Math.max(0, end - Math.max(top, from));
    });
    const most = Math.max(...heights);
    const own = heights[steps.indexOf(this.current as Item)] ?? 0;
    const step = steps[heights.indexOf(most)];
    return most > own * (this.isFromDeed ? HOLD_OF_A_DEED : 1) && !step?.isMarked ? step : undefined;
  }

  private look(): void {
    const step = document.hidden ? undefined : this.scrolledTo();
    if (step !== this.inView.step) this.inView = { step, since: Date.now() };
    if (!step || Date.now() - this.inView.since < TIMING.dwell) return;
    const before = this.beforeFoot ?? this.current;
    this.moveTo(step, false);
    const footTop = first(".sl-footer")?.getBoundingClientRect().top ?? innerHeight;
    if (footTop < innerHeight) this.beforeFoot = before;
  }
}
