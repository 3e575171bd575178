// Sends an answer, and shows what was written once the page has come back with it.
import type { Correction, ReviewData, ReviewRequest, WrittenLines } from "../../features/review/protocol.js";
import { all, button, first, make } from "../dom.js";

export const data: ReviewData = JSON.parse(first("#sl-review")?.textContent ?? "");

/** What outlasts the reload that follows an answer. */
interface LastAnswer {
  written: WrittenLines;
  path: string;
  /** The control that was used, by its place among all, and where it stood in the window. */
  control?: { id: string; index: number; top: number };
}

const MEMORY_KEY = "steplist:review";
const notice = make("div", { class: "rv-notice", role: "status", lang: "en", dir: "ltr" });
let isSending = false;

function controls(): HTMLElement[] {
  return all("[data-control]");
}

function show(isFault: boolean, ...content: (Node | string)[]): void {
  const close = button("rv-button", "Close", () => notice.replaceChildren());
  notice.classList.toggle("rv-fault", isFault);
  notice.replaceChildren(...content, close);
}

function showWritten({ id, file, lines }: WrittenLines): void {
  const [line] = lines;
  const done = line?.isRemoved ? `Removed from ${file}` : `Written to ${file}, line ${line?.number}`;
  const words = `${id ? "" : "Undone. "}${line ? `${done}:` : `${file} says so already.`}`;
  const shown = line ? make("pre", { tabindex: "0" }, lines.map(({ text }) => text).join("\n")) : "";
  show(false, make("p", {}, words), shown, id ? button("rv-button", "Undo", () => send({ undo: id })) : "");
}

function withSession<Result>(use: (session: Storage) => Result): Result | undefined {
  try {
    return use(sessionStorage);
  } catch {
    // With storage blocked, the notice lasts only until the page reloads.
    return undefined;
  }
}

/** Gives a refusal's words. The page reloads by itself once site.yml has changed. */
async function post(request: ReviewRequest, from?: HTMLElement, onTaken?: () => void): Promise<string | undefined> {
  const headers = { "content-type": "application/json" };
  const response = await fetch(data.endpoint, { method: "POST", headers, body: JSON.stringify(request) });
  if (!response.ok) return response.text();
  const written: WrittenLines = await response.json();
  const control = from && {
    id: from.dataset.control ?? "",
    index: controls().indexOf(from),
    top: from.getBoundingClientRect().top,
  };
  const memory: LastAnswer = { written, path: location.pathname, control };
  showWritten(written);
  onTaken?.();
  // What is on the page is out of date until then, and takes no second answer.
  isSending = written.lines.length > 0;
  if (isSending) withSession((session) => session.setItem(MEMORY_KEY, JSON.stringify(memory)));
  if (isSending) dispatchEvent(new Event("steplist:changed"));
  return undefined;
}

async function send(request: ReviewRequest, from?: HTMLElement, onTaken?: () => void): Promise<void> {
  if (isSending) return;
  isSending = true;
  dispatchEvent(new Event("steplist:changing"));
  const refusal = await post(request, from, onTaken).catch(
    () => "steplist dev is not answering, so nothing was written.",
  );
  if (refusal === undefined && isSending) return;
  isSending = false;
  dispatchEvent(new Event("steplist:unchanged"));
  if (refusal !== undefined) show(true, make("p", {}, refusal));
}

/** `onTaken` is called before the page reloads. */
export function answer(corrections: Correction[], from?: HTMLElement, onTaken?: () => void): void {
  send({ guide: data.guide, corrections }, from, onTaken);
}

/** The control keeps its place in the window and the focus. One that has gone hands the focus to the next. */
function returnTo({ id, index, top }: NonNullable<LastAnswer["control"]>): void {
  const same = controls().find(({ dataset }) => dataset.control === id);
  const own = same ?? controls()[index] ?? controls().at(-1);
  // The reader's script opens every fold around what Find comes upon, such as another system's step.
  own?.dispatchEvent(new Event("beforematch", { bubbles: true }));
  if (same?.offsetParent) scrollBy({ top: same.getBoundingClientRect().top - top, behavior: "instant" });
  own?.focus({ preventScroll: true });
}

export function showLastAnswer(): void {
  document.body.append(notice);
  const memory: LastAnswer | null = JSON.parse(withSession((session) => session.getItem(MEMORY_KEY)) ?? "null");
  withSession((session) => session.removeItem(MEMORY_KEY));
  if (memory?.path !== location.pathname) return;
  showWritten(memory.written);
  if (memory.control) returnTo(memory.control);
}

/** Ctrl+Z or Command+Z presses Undo, which is far from the focus. */
export function undoByKeyboard(): void {
  addEventListener("keydown", ({ key, ctrlKey, metaKey, target }) => {
    if (key !== "z" || !(ctrlKey || metaKey) || (target as Element).matches("input, textarea")) return;
    all("button", notice)
      .find(({ textContent }) => textContent === "Undo")
      ?.click();
  });
}
