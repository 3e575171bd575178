// "Continue on another device": the dialog on the first one, and the arrival on the second.
import { CLASS_PATH, TICKS_FRAGMENT } from "../../features/class/names.js";
import { qrCode } from "../../writers/qr-code.js";
import { PolledRoute } from "../classroom/polling.js";
import { copyable } from "../clipboard.js";
import { button, filled, first, make, showOnce } from "../dom.js";
import { qrImage } from "../qr-image.js";
import { membershipNow, page, strings } from "../reader/page.js";
import { isSaving } from "../reader/storage.js";
import { packTicks, takeTicks } from "./packing.js";

/** A phone's camera cannot read a denser code off a screen. */
const LONGEST_IN_QR = 1000;

function arrive(): void {
  const isTaken = takeTicks(location.hash.slice(TICKS_FRAGMENT.length), page.base);
  history.replaceState(null, "", location.pathname + location.search);
  // The page draws itself again, as when another tab has ticked something.
  dispatchEvent(new Event("storage"));
  const fault = !isTaken ? strings.carry_broken : isSaving() ? "" : strings.not_saved;
  const notice = make("p", { class: fault ? "sl-notice" : "sl-carried", role: "status" }, fault || strings.carry_done);
  first("main")?.prepend(notice);
}

function withLink(ticks: string): Node[] {
  const start = location.href.replace(/[?#].*/s, "") + TICKS_FRAGMENT;
  const link = start + (start.length + ticks.length > LONGEST_IN_QR ? packTicks(page.base, true) : ticks);
  const shown = copyable(make("pre", { dir: "ltr", tabindex: "0" }, link));
  const qr = link.length > LONGEST_IN_QR ? [] : [qrImage(qrCode(link), strings.qr_code)];
  return [make("p", {}, strings.carry_link), shown, ...qr];
}

async function withCode(ticks: string): Promise<Node[]> {
  const root = page.base + CLASS_PATH;
  const { state } = await new PolledRoute<{ code: string }>(root).ask("/handoff", { page: page.page, ticks });
  if (!state) return [make("p", { class: "sl-notice" }, strings.carry_no_code), ...withLink(ticks)];
  const address = `${location.origin}${root}/continue`;
  return [
    make("p", {}, ...filled(strings.carry_code, { address: make("b", { dir: "ltr" }, address) })),
    make("p", { class: "sl-own-code", translate: "no" }, state.code),
    qrImage(qrCode(`${address}?code=${state.code}`), strings.qr_code),
  ];
}

async function offer(): Promise<void> {
  if (first("#sl-carrying")) return;
  const body = make("div", { "aria-live": "polite" });
  const dialog: HTMLDialogElement = make(
    "dialog",
    { class: "sl-dialog", id: "sl-carrying", "aria-label": strings.carry },
    make("p", {}, strings.carry),
    body,
    button("sl-pick", strings.close, () => dialog.close()),
  );
  showOnce(dialog);
  const ticks = packTicks(page.base);
  body.append(...(membershipNow() ? await withCode(ticks) : withLink(ticks)));
}

if (location.hash.startsWith(TICKS_FRAGMENT)) arrive();
else offer();
