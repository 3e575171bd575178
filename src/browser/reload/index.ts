const ASK_EVERY_MS = 300;
const SCROLL_KEY = `steplist:scroll:${location.pathname}`;
const VERSION_URL = new URL("version", (document.currentScript as HTMLScriptElement).src);
const shownVersion = document.querySelector<HTMLMetaElement>('meta[name="steplist-version"]')?.content;

/** Where the author was, and how near this page lets us get: an error page or a half-saved file is short. */
let place = { wanted: 0, reached: 0 };

let isAnswering = false;

function withSession(use: (session: Storage) => void): void {
  try {
    use(sessionStorage);
  } catch {
    // With storage blocked, the browser's own memory of the place has to do.
  }
}

function restorePlace(session: Storage): void {
  const top = session.getItem(SCROLL_KEY);
  if (top === null) return;
  session.removeItem(SCROLL_KEY);
  scrollTo({ top: Number(top), behavior: "instant" });
  place = { wanted: Number(top), reached: scrollY };
}

function keepPlace(session: Storage): void {
  session.setItem(SCROLL_KEY, String(scrollY === place.reached ? place.wanted : scrollY));
  history.scrollRestoration = "manual";
}

function reload(): void {
  withSession(keepPlace);
  location.reload();
}

async function ask(): Promise<void> {
  const response = await fetch(VERSION_URL).catch(() => undefined);
  if (response?.ok && (await response.text()) !== shownVersion && !isAnswering) reload();
  else setTimeout(ask, ASK_EVERY_MS);
}

// The review must hear what was written before the page goes.
for (const [type, value] of Object.entries({ changing: true, unchanged: false })) {
  addEventListener(`steplist:${type}`, () => {
    isAnswering = value;
  });
}
addEventListener("steplist:changed", reload);

addEventListener("load", () => {
  withSession(restorePlace);
  setTimeout(() => {
    history.scrollRestoration = "auto";
    ask();
  }, ASK_EVERY_MS);
});
