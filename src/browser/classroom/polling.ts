const PATIENCE_MS = 8000;

export interface Reply<State> {
  /** 0 if nothing came back. */
  status: number;
  /** The new state, if there is one. */
  state?: State;
  /** Our own words for why not. A proxy's page of errors is left out. */
  refusal?: string;
}

/** Talks to one of a class's routes, and is sent only what it does not have. */
export class PolledRoute<State> {
  /** How far the server's clock is ahead of this one. */
  skew = 0;
  private etag = "";
  private latest = 0;

  constructor(private readonly root: string) {}

  /** With a body it is a POST. */
  async ask(path: string, body?: unknown): Promise<Reply<State>> {
    const turn = ++this.latest;
    const abort = new AbortController();
    const timer = setTimeout(() => abort.abort(), PATIENCE_MS);
    const isFile = body instanceof Blob;
    const type = isFile ? "application/octet-stream" : "application/json";
    const post = { method: "POST", headers: { "content-type": type }, body: isFile ? body : JSON.stringify(body) };
    const poll = { headers: this.etag ? { "if-none-match": this.etag } : undefined };
    try {
      const response = await fetch(this.root + path, {
        ...(body ? post : poll),
        cache: "no-store",
        signal: abort.signal,
      });
      const { status, headers } = response;
      const text = await response.text();
      const skew = Date.parse(headers.get("date") ?? "") - Date.now();
      // The header has only whole seconds.
      if (Math.abs(skew - this.skew) > 2000) this.skew = skew;
      if (headers.get("content-type")?.startsWith("text/plain")) return { status, refusal: text.trim() };
      // An answer that was overtaken is out of date.
      if (status !== 200 || turn !== this.latest) return { status };
      const state = JSON.parse(text);
      this.etag = headers.get("etag") ?? "";
      return { status, state };
    } catch {
      return { status: 0 };
    } finally {
      clearTimeout(timer);
    }
  }
}

export function isAnswered({ status }: Reply<unknown>): boolean {
  return status === 200 || status === 304;
}

/** Runs `round` again and again, one at a time, until it says false. Gives a way to have the next one now. */
export function keepPolling(everyMs: number, round: () => Promise<boolean>): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let state: "idle" | "busy" | "wanted" | "over" = "idle";
  const isWanted = (): boolean => state === "wanted";
  const run = async (): Promise<void> => {
    if (state === "busy") state = "wanted";
    if (state !== "idle") return;
    clearTimeout(timer);
    state = "busy";
    const goesOn = await round();
    if (goesOn) timer = setTimeout(run, isWanted() ? 0 : everyMs);
    state = goesOn ? "idle" : "over";
  };
  addEventListener("online", run);
  document.addEventListener("visibilitychange", () => document.hidden || run());
  timer = setTimeout(run);
  return run;
}
