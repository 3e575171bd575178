const ASK_EVERY_MS = 300;
const SCROLL_KEY = `steplist:scroll:${location.pathname}`;
const shownVersion = document.querySelector<HTMLMetaElement>('meta[name="steplist-version"]')?.content;
const isErrorPage = document.querySelector("article > .sl-finding") !== null;

/** The browser restores the scroll position by itself, but not across a short error page. */
function withSession(use: (session: Storage) => void): void {
  try {
    use(sessionStorage);
  } catch {
    // With storage blocked, the browser's own memory has to do.
  }
}

addEventListener("load", () =>
  withSession((session) => {
    const top = session.getItem(SCROLL_KEY);
    if (top === null || isErrorPage) return;
    session.removeItem(SCROLL_KEY);
    scrollTo({ top: Number(top), behavior: "instant" });
  }),
);

async function ask(): Promise<void> {
  const response = await fetch(new URL("version", import.meta.url)).catch(() => undefined);
  if (!response?.ok || (await response.text()) === shownVersion) {
    setTimeout(ask, ASK_EVERY_MS);
    return;
  }
  if (!isErrorPage) withSession((session) => session.setItem(SCROLL_KEY, String(scrollY)));
  location.reload();
}

ask();
