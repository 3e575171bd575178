import type { SearchPage } from "../../features/search/passages.js";
import type { ReaderProfile } from "../../machine/conditions.js";
import { audienceName } from "../../machine/names.js";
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
  return (window.steplistIndex ?? []).map(([title, href, ...rest]) => [title, page.base + href, ...rest]);
}

async function find(query: string, reader: ReaderProfile): Promise<Hit[] | undefined> {
  try {
    loading ??= loadIndex().then(createSearch);
    return (await loading)(query, reader);
  } catch {
    loading = undefined;
    return undefined;
  }
}

function hitItem({ href, title, heading, excerpt, others }: Hit): HTMLElement {
  const name = make("b", {}, heading ? `${title} › ${heading}` : title);
  if (others)
    name.append(" ", make("small", { class: "sl-systems" }, say("for_systems", { systems: audienceName(others) })));
  return make("li", {}, make("a", { href }, name, make("span", {}, excerpt)));
}

async function showHits(
  input: HTMLInputElement,
  list: HTMLElement,
  status: HTMLElement,
  reader: ReaderProfile,
): Promise<void> {
  const query = input.value;
  const hits = await find(query, reader);
  if (query !== input.value) return;
  list.replaceChildren(...(hits ?? []).map(hitItem));
  const count = hits?.length ? say("search_count", { count: hits.length }) : query.trim() && strings.search_none;
  status.textContent = hits ? count : strings.search_failed;
}

window.steplistSearch = showHits;
