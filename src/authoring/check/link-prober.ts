import { setTimeout as sleep } from "node:timers/promises";
import pLimit from "p-limit";
import { mayBeAsked, redirectedTo } from "../../files/redirects.js";
import { onceEachKey } from "../../once.js";

/** `why` finishes a sentence about the link. */
export type LinkState = { kind: "good" } | { kind: "dead" | "unsure" | "nameless"; why: string; isBusy?: boolean };

/** docs/check.md states these. */
const LIMITS = { forHost: 3, inAll: 16, patienceMs: 15_000, longestWaitMs: 60_000, redirects: 10, tries: 3 };
const HEADERS = { "user-agent": "Mozilla/5.0 (compatible; steplist link check)", accept: "*/*" };

/** `Retry-After` is a number of seconds, or a date. */
function waitAskedBy({ status, headers }: Response): number | undefined {
  const written = headers.get("retry-after") ?? (status === 429 ? "1" : "");
  const wait = /^\d+$/.test(written) ? Number(written) * 1000 : Date.parse(written) - Date.now();
  return (status === 429 || status === 503) && !Number.isNaN(wait) ? wait : undefined;
}

function stateAfter(thrown: unknown): LinkState {
  const { name, message, cause } = thrown as Error & { cause?: NodeJS.ErrnoException };
  if (cause?.code === "ENOTFOUND") return { kind: "nameless", why: "its host does not exist" };
  const fault =
    name === "TimeoutError"
      ? `nothing in ${LIMITS.patienceMs / 1000} seconds`
      : (cause?.code ?? cause?.message ?? message);
  return { kind: "unsure", why: `asking for it gave ${fault}` };
}

/** Asks the web about links, as gently as each host wishes. */
export class LinkProber {
  /** Whether any host has answered, which shows that this machine is online. */
  hasHeard = false;
  private readonly anywhere = pLimit(LIMITS.inAll);
  private readonly hostNamed = onceEachKey((_: string) => ({ turn: pLimit(LIMITS.forHost), quietUntil: 0 }));

  /** Many hosts refuse HEAD or send it astray, each in its own way, so only GET's refusal counts. */
  async stateOf(address: string): Promise<LinkState> {
    const state = await this.follow(address, "HEAD");
    return state.kind === "good" || state.kind === "nameless" || state.isBusy ? state : this.follow(address, "GET");
  }

  private async follow(address: string, method: string, redirects = 0): Promise<LinkState> {
    if (!URL.canParse(address)) return { kind: "dead", why: "it is no address that a browser can open" };
    if (redirects > LIMITS.redirects)
      return { kind: "unsure", why: "it keeps redirecting, perhaps for want of cookies" };
    const url = new URL(address);
    if (!mayBeAsked(url)) return { kind: "unsure", why: `it leads to ${address}, which is not tried` };
    const answer = await this.hostNamed(url.host).turn(() => this.ask(url, method));
    if ("kind" in answer) return answer;
    const { status, headers, ok } = answer;
    const onward = status >= 300 && status < 400 && headers.get("location");
    if (onward) return this.follow(redirectedTo(onward, address), method, redirects + 1);
    if (ok) return { kind: "good" };
    // Any other refusal may be meant only for programs, or only for now.
    const isBusy = waitAskedBy(answer) !== undefined;
    return { kind: status === 404 || status === 410 ? "dead" : "unsure", why: `its host answers ${status}`, isBusy };
  }

  private async ask(url: URL, method: string, tries = 1): Promise<Response | LinkState> {
    const host = this.hostNamed(url.host);
    // Another request may make the wait longer meanwhile.
    for (let wait = host.quietUntil - Date.now(); wait > 0; wait = host.quietUntil - Date.now()) {
      if (wait > LIMITS.longestWaitMs) return { kind: "unsure", why: "its host asks us to come back much later" };
      await sleep(wait);
    }
    try {
      const response = await this.anywhere(() =>
        fetch(url, { method, headers: HEADERS, redirect: "manual", signal: AbortSignal.timeout(LIMITS.patienceMs) }),
      );
      this.hasHeard = true;
      const wait = waitAskedBy(response);
      if (wait !== undefined) host.quietUntil = Math.max(host.quietUntil, Date.now() + wait);
      // An installer may be a gigabyte.
      await response.body?.cancel();
      return wait === undefined || tries === LIMITS.tries ? response : this.ask(url, method, tries + 1);
    } catch (thrown) {
      return stateAfter(thrown);
    }
  }
}
