import { TIMING } from "../../classroom/limits.js";
import type { Item } from "../reader/checklist.js";
import type { ReaderState } from "../reader/class-link.js";

/** People read a little below the top of the window. It is a share of the height. */
const READING_LINE = 0.2;
const LOOK_MS = 1000;

/** Which step of this page a learner is at, by what they last did: copied, pasted, ticked or kept on screen. */
export class Place {
  private current: Item | undefined;
  /** How far the page was scrolled when `current` was set. Only scrolling moves someone who does nothing else. */
  private scrolled = 0;
  private isFromDeed = false;
  private ticked: Item[];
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
      element.offsetHeight > 0 && !element.matches(".sl-folded:not(.sl-done)");
    return this.reader.items.filter(({ rivals, element }) => !rivals && isShown(element));
  }

  around(node: Node | null | undefined): Item | undefined {
    return this.reader.items.findLast(({ rivals, element }) => !rivals && element.contains(node ?? null));
  }

  moveTo(step: Item | undefined, isFromDeed = true): void {
    if (!step) return;
    this.current = step;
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

  /** The step in view, if they have scrolled their own out of it. A step ends where its first sub-step starts. */
  private scrolledTo(): Item | undefined {
    if (scrollY === this.scrolled) return undefined;
    const steps = this.shown();
    const boxes = steps.map(({ element }) => element.getBoundingClientRect());
    const visible = steps.filter((_, index) => {
      const { top, bottom } = boxes[index] as DOMRect;
      return top < innerHeight && Math.min(bottom, boxes[index + 1]?.top ?? bottom) > innerHeight * READING_LINE;
    });
    return visible.includes(this.current as Item) ? undefined : visible.find(({ isMarked }) => !isMarked);
  }

  private look(): void {
    const step = document.hidden ? undefined : this.scrolledTo();
    if (step !== this.inView.step) this.inView = { step, since: Date.now() };
    if (Date.now() - this.inView.since >= TIMING.dwell) this.moveTo(step, false);
  }
}
