import type { SearchPage } from "../../render/passages.js";
import { make, runScript } from "../dom.js";
import { page, say, strings } from "../reader/page.js";
import { createSearch, type Hit } from "./engine.js";

declare global {
  interface Window {
    steplistSearch?: typeof showHits;
    /** Set by a portable build's index, which is a script. */
    steplistIndex?: SearchPage[];
  }
}

let loading: ReturnType<typeof createSearch> | undefined;

/** A page that was opened from a disk cannot fetch. */
async function loadIndex({ index } = page.search): Promise<SearchPage[]> {
  if (index.endsWith(".json")) return (await fetch(index)).json();
  await runScript(index);
  return (window.steplistIndex ?? []).map(([title, href, passages]) => [title, page.base + href, passages]);
}

async function find(query: string): Promise<Hit[] | undefined> {
  try {
    loading ??= loadIndex().then(createSearch);
    return (await loading)(query);
  } catch {
    loading = undefined;
    return undefined;
  }
}

function hitItem({ href, title, heading, excerpt }: Hit): HTMLElement {
  const name = make("b", {}, heading ? `${title} › ${heading}` : title);
  return make("li", {}, make("a", { href }, name, make("span", {}, excerpt)));
}

async function showHits(input: HTMLInputElement, list: HTMLElement, status: HTMLElement): Promise<void> {
  const query = input.value;
  const hits = await find(query);
  if (query !== input.value) return;
  list.replaceChildren(...(hits ?? []).map(hitItem));
  const count = hits?.length ? say("search_count", { count: hits.length }) : query.trim() && strings.search_none;
  status.textContent = hits ? count : strings.search_failed;
}

window.steplistSearch = showHits;
