// A live class: its routes under `/_class`, and the way to join it from each page.
import type { Log } from "../../server/log.js";
import type { ServerFeature } from "../../server/server-feature.js";
import { stringsOfGroup } from "../../strings/index.js";
import { escapeText, startTag } from "../../writers/html/escape.js";
import { hashOf } from "./codes.js";
import { CLASS_PATH, JOINED_COOKIE } from "./names.js";
import { classAssetUrl } from "./pages.js";
import type { ClassData } from "./protocol.js";
import type { ClassLinks } from "./routes/index.js";

interface ClassChoices {
  name?: string;
  store?: string;
  log: Log;
  onLinks?(links: ClassLinks): void;
}

export function liveClass({ name, ...choices }: ClassChoices): ServerFeature {
  const className = name?.normalize().trim() || undefined;
  const suffix = className ? `-${hashOf(className.toLowerCase()).slice(0, 8)}` : "";
  return {
    partOf({ guide, page, addresses: { base } }) {
      if (!guide) return {};
      const { strings } = guide;
      const href = base + CLASS_PATH + (page ? `?from=${encodeURIComponent(page.path)}` : "");
      const box = startTag("aside", { class: "sl-join", "aria-label": strings.class_title });
      const link = `${startTag("a", { href })}${escapeText(strings.class_title)}</a>`;
      const own: ClassData["class"] = {
        cookie: JOINED_COOKIE + suffix,
        script: classAssetUrl(base, "learner.js"),
        style: classAssetUrl(base, "learner.css"),
        strings: stringsOfGroup("class", strings),
      };
      return { above: `${box}${escapeText(strings.class_running)} ${link}</aside>\n`, data: { class: own } };
    },
    addRoutes(app, live, base) {
      app.register(async (scope) => {
        const { classRoutes } = await import("./routes/index.js");
        await scope.register(classRoutes, { ...choices, base, live, className, suffix, prefix: base + CLASS_PATH });
      });
    },
  };
}
