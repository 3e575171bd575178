import type { ScreenView } from "../../features/class/protocol.js";
import { first, make, setText } from "../dom.js";
import { qrImage } from "../qr-image.js";
import { drawAnnouncement } from "./announcement.js";
import { show, strings } from "./class-page.js";
import { follow } from "./following.js";
import { drawList } from "./lists.js";

function bar([label, count, share]: [string, number, number]): HTMLElement {
  const fill = make("span", { class: "cl-bar" });
  fill.style.width = `${share * 85}%`;
  return make("li", {}, make("span", {}, label), make("span", { class: "cl-track" }, fill, make("b", {}, `${count}`)));
}

function draw({ address, code, qr, bars, announcement, ...totals }: ScreenView): void {
  setText(first("#address"), address);
  setText(first("#code"), code);
  first("#qr")?.replaceChildren(qrImage(qr, strings.qr_code));
  show("#announced", announcement !== undefined);
  drawAnnouncement(first("#announced"), announcement ?? "");
  for (const [name, count] of Object.entries(totals)) setText(first(`#${name}`), `${count}`);
  const all: ScreenView["bars"] = [...bars, [strings.board_finished, totals.finished]];
  const most = Math.max(1, ...all.map(([, count]) => count));
  drawList(
    "#bars",
    all.map(([label, count]): [string, number, number] => [label, count, count / most]),
    bar,
  );
}

// Behind a proxy, only the browser knows the address that people use.
follow(`/progress?origin=${encodeURIComponent(location.origin)}`, draw);
