import { TIMING } from "../../features/class/limits.js";
import { CLASS_PATH } from "../../features/class/names.js";
import { first, setText } from "../dom.js";
import { base, strings } from "./class-page.js";
import { isAnswered, keepPolling, PolledRoute } from "./polling.js";

/** Keeps a helper's page drawn from the server's state, and says whether that is up to date, and why not. */
export function follow<State>(
  path: string,
  draw: (state: State) => void,
): { line: PolledRoute<State>; pollNow(): void } {
  const line = new PolledRoute<State>(base + CLASS_PATH);
  let heardAt = Date.now();
  let hasFailed = false;
  const drawConnection = (): void => {
    const isStale = hasFailed || Date.now() - heardAt > TIMING.helperPoll * 3;
    document.body.classList.toggle("cl-stale", isStale);
    setText(first("#connection"), isStale ? strings.board_stale : strings.board_live);
  };
  setInterval(drawConnection, 1000);
  const pollNow = keepPolling(TIMING.helperPoll, async () => {
    const reply = await line.ask(path);
    hasFailed = !isAnswered(reply);
    if (!hasFailed) heardAt = Date.now();
    if (reply.state) draw(reply.state);
    setText(first("#fault"), reply.refusal ?? "");
    drawConnection();
    return true;
  });
  return { line, pollNow };
}
