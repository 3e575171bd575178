// `steplist dev`: pages reload when the folder changes, show their findings, and can be corrected by clicking.
import type { ServerFeature } from "../../server/server-feature.js";
import { startTag } from "../../writers/html/escape.js";
import { AnswerWriter } from "./answers.js";
import { addLiveReload } from "./live-reload.js";
import { marksOn } from "./page-marks.js";
import { reviewPage } from "./review-page.js";
import { addReviewRoutes } from "./routes.js";

export const review: ServerFeature = {
  routes: { review: reviewPage },
  partOf({ page, nodes, addresses, version }) {
    const marks = page && nodes ? marksOn(page, nodes, addresses) : {};
    return {
      ...marks,
      head: `${startTag("meta", { name: "steplist-version", content: version })}\n${marks.head ?? ""}`,
      styles: ["review.css"],
      scripts: ["reload.js", ...(marks.scripts ?? [])],
    };
  },
  addRoutes(app, live, base) {
    const answers = new AnswerWriter(() => live.lookNow());
    addLiveReload(app, base, () => live.current().version);
    addReviewRoutes(app, base, (body) => answers.take(body));
  },
};
