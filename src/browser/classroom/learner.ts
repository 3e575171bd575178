import { percentDecoded } from "../../document/urls.js";
import { CLASS_LIMITS, TIMING } from "../../features/class/limits.js";
import { CLASS_PATH } from "../../features/class/names.js";
import type { Happening, LearnerView } from "../../features/class/protocol.js";
import { duration } from "../../features/class/words.js";
import { fill } from "../../strings/fill.js";
import type { ClassStrings } from "../../strings/index.js";
import { copyable } from "../clipboard.js";
import { button, first, make, setText } from "../dom.js";
import type { Item } from "../reader/checklist.js";
import type { ReaderState } from "../reader/class-link.js";
import { membershipNow, page, strings as readerStrings } from "../reader/page.js";
import { keep, recall } from "../reader/storage.js";
import { drawAnnouncement } from "./announcement.js";
import { askHowItWent } from "./feedback.js";
import { type Kept, Outbox } from "./outbox.js";
import { isAnswered, keepPolling, PolledRoute, type Reply } from "./polling.js";
import { masked, stuckDialog } from "./stuck-dialog.js";
import { type ThreadBox, thread } from "./thread.js";
import { watchChecks, watchCheckup, watchPlace } from "./watching.js";

const DISMISSED_KEY = "class-dismissed";
const SOLVED_KEY = "class-solved";
/** Past this, a request that is still on its way is said not to have got through. */
const SENDING_MS = 3000;

/** A learner's part in a class: the corner of the page that shows it, and the talk with the server. */
class Membership {
  private readonly membership = membershipNow();
  private readonly outbox: Outbox;
  private readonly line: PolledRoute<LearnerView>;
  private readonly pollNow: () => void;
  private view: LearnerView | undefined;
  private hasFailed = false;
  private isOver = false;
  private awakeAt = Date.now();

  private readonly announced = make("span", { dir: "auto" });
  private readonly announcement: HTMLElement;
  private readonly status = make("span", { role: "status" });
  private readonly cancel: HTMLElement;
  private readonly request: HTMLElement;
  private readonly stuck: HTMLElement;
  private readonly corner: HTMLElement;
  private readonly member = make("span");
  private readonly footer: HTMLElement;
  private readonly thread: ThreadBox;
  private readonly drawFeedback: ReturnType<typeof askHowItWent>;

  constructor(
    reader: ReaderState,
    private readonly strings: ClassStrings,
  ) {
    this.outbox = new Outbox(`class:${page.base}`, this.membership);
    this.line = new PolledRoute(page.base + CLASS_PATH);
    this.pollNow = keepPolling(TIMING.learnerPoll, () => this.round());

    const dismiss = button("cl-plain", readerStrings.close, () => {
      keep(DISMISSED_KEY, this.view?.announcement?.at);
      this.draw();
    });
    const lead = make("b", {}, `${strings.class_announcement}: `);
    this.announcement = make(
      "div",
      { class: "cl-announcement", role: "alert" },
      make("div", {}, lead, this.announced),
      dismiss,
    );
    this.cancel = button("cl-plain", strings.class_cancel, () => {
      if (this.isSolved) keep(SOLVED_KEY, this.view?.solvedAt);
      else this.tell({ kind: "cancel" });
      this.draw();
      this.stuck.focus();
    });
    this.request = make("p", { class: "cl-request" }, this.status, this.cancel);
    this.stuck = button("cl-stuck", strings.class_stuck, () => openDialog(pasted(), this.view?.needsSeat));
    this.thread = thread(strings, (text) =>
      ask(place.step, { note: masked(text, reader).slice(-CLASS_LIMITS.note), output: "", isReply: true }),
    );
    this.corner = make(
      "aside",
      { class: "cl-corner", "aria-label": strings.class_stuck },
      this.announcement,
      this.thread.box,
      this.request,
      this.stuck,
    );
    const leave = button("cl-plain", strings.class_leave, () => {
      if (confirm(strings.class_leave_question)) this.tell({ kind: "leave" });
    });
    const form = `${page.base}${CLASS_PATH}?${new URLSearchParams({ from: page.page ?? "" })}`;
    const change = make("a", { href: form }, strings.class_change);
    this.footer = make("p", { class: "cl-member" }, this.member, this.thread.opener, change, leave);
    const tell = (happening: Happening): void => this.tell(happening);
    this.drawFeedback = askHowItWent(reader, strings, (answer) => tell({ kind: "feedback", ...answer }));
    watchCheckup(reader, this.membership, tell);
    const place = watchPlace(reader, tell);
    const pasted = watchChecks(place, tell);
    const ask = (step: Item | undefined, said: { note: string; output: string; isReply?: boolean }): void => {
      const checkup = page.checkup && percentDecoded(location.pathname.slice(page.base.length));
      tell({ kind: "ask", page: page.page ?? checkup ?? "", step: step?.fingerprints, ...said });
      setTimeout(() => this.draw(), SENDING_MS + 100);
    };
    const openDialog = stuckDialog(reader, strings, place, ask);
    this.draw();
    document.body.append(this.corner);
    first(".sl-footer")?.append(this.footer);
  }

  private get isLeaving(): boolean {
    return this.outbox.waiting.some(({ kind }) => kind === "leave");
  }

  private get unsentRequest(): Kept | undefined {
    return this.outbox.waiting.findLast(({ kind }) => kind === "ask" || kind === "cancel");
  }

  private get isSolved(): boolean {
    const solvedAt = this.view?.solvedAt;
    return solvedAt !== undefined && !this.unsentRequest && recall(SOLVED_KEY) !== solvedAt;
  }

  /** The server cannot tell a laptop that slept from one with no network, so each is said as it is noticed. */
  private noteAwake(): void {
    const hasSlept = Date.now() - this.awakeAt > TIMING.away;
    this.awakeAt = Date.now();
    if (hasSlept || (this.hasFailed && this.outbox.waiting.length === 0)) this.outbox.add({ kind: "here" });
  }

  private tell(happening: Happening): void {
    if (this.isOver || this.isLeaving) return;
    this.noteAwake();
    this.outbox.add(happening);
    this.pollNow();
    this.draw();
  }

  private async round(): Promise<boolean> {
    this.noteAwake();
    const batch = this.outbox.batch();
    const { isLeaving } = this;
    const reply = membershipNow()
      ? await this.line.ask("/me", batch.length > 0 ? batch : undefined)
      : ({ status: 410 } as Reply<LearnerView>);
    this.view = reply.state ?? this.view;
    this.hasFailed = !isAnswered(reply);
    // What the server refuses as such would be refused for ever.
    const isSettled = !this.hasFailed || reply.status === 400 || reply.status === 413;
    const last = batch.at(-1);
    if (isSettled && last) this.outbox.dropUpTo(last.id);
    if (!this.hasFailed && this.outbox.waiting.length > 0) this.pollNow();
    this.isOver = reply.status === 410 || reply.status === 204;
    if (this.isOver) this.outbox.clear();
    this.draw();
    if (this.isOver && isLeaving) this.corner.hidden = true;
    return !this.isOver;
  }

  private requestWords(): string {
    const { strings } = this;
    if (this.isOver) return strings.class_ended;
    if (this.view?.isMuted) return strings.class_muted;
    if (this.isSolved) return strings.class_solved;
    const unsent = this.unsentRequest;
    const isLate = unsent && (this.hasFailed || Date.now() - unsent.at > SENDING_MS);
    if (unsent?.kind === "ask") return isLate ? strings.class_unsent : strings.class_sending;
    const { request, waitSeconds, messages } = this.view ?? {};
    if (unsent || !request) return "";
    if ("isFromHome" in request) return messages?.at(-1)?.helper ? strings.class_answered : strings.class_from_home;
    if ("helper" in request) return fill(strings.class_coming, { name: request.helper });
    const place = fill(strings.class_place, request);
    if (!waitSeconds) return place;
    return `${place} ${fill(strings.class_wait_about, { time: duration(waitSeconds, document.documentElement.lang) })}`;
  }

  private draw(): void {
    const { announcement, name, isMuted = false } = this.view ?? {};
    drawAnnouncement(this.announced, announcement?.text ?? "", (words) =>
      copyable(make("pre", { dir: "ltr" }, ...words)),
    );
    this.announcement.hidden = this.isOver || !announcement || recall(DISMISSED_KEY) === announcement.at;
    this.thread.draw(this.isOver ? undefined : this.view);
    this.drawFeedback(this.view?.feedback, this.isOver || this.isLeaving);
    setText(this.status, this.requestWords());
    this.request.classList.toggle("sl-unseen", this.status.textContent === "");
    this.request.classList.toggle("cl-solved", this.isSolved);
    setText(this.cancel, this.isSolved ? readerStrings.close : this.strings.class_cancel);
    this.cancel.hidden = this.isOver || isMuted || this.status.textContent === "";
    this.stuck.hidden = this.isOver || isMuted;
    first(".sl-join")?.toggleAttribute("hidden", !this.isOver);
    this.corner.hidden = this.isLeaving;
    this.footer.hidden = this.isOver || this.isLeaving;
    setText(this.member, name ? fill(this.strings.class_member, { name }) : "");
  }
}

export function start(reader: ReaderState): void {
  const { style, strings } = page.class ?? {};
  if (!style || !strings) return;
  const sheet = make("link", { rel: "stylesheet", href: style });
  // Even with no styles, the button is worth having.
  for (const type of ["load", "error"]) sheet.addEventListener(type, () => new Membership(reader, strings));
  document.head.append(sheet);
}
