// The last page's question: how did it go?
import { CLASS_LIMITS } from "../../features/class/limits.js";
import { type Feedback, RATINGS } from "../../features/class/records.js";
import type { ClassStrings } from "../../strings/index.js";
import { button, first, make, setText } from "../dom.js";
import type { ReaderState } from "../reader/class-link.js";

/** Gives the way to show what the class has heard, and whether they are still in it. */
export function askHowItWent(
  reader: ReaderState,
  strings: ClassStrings,
  onAnswer: (answer: Feedback) => void,
): (heard: Feedback | undefined, isOver: boolean) => void {
  const end = first(".sl-end:not(.sl-homework)");
  let own: Feedback | undefined;
  let hasLeft = false;
  const line = make("input", { maxlength: `${CLASS_LIMITS.line}`, dir: "auto", autocomplete: "off" });
  const thanks = make("p", { class: "cl-hint", role: "status" });
  const answer = (rating: Feedback["rating"]): void => {
    own = { rating, line: line.value };
    onAnswer(own);
    setText(thanks, strings.class_thanks);
    draw();
  };
  const choices = RATINGS.map((rating) => button("cl-plain", strings[`class_${rating}`], () => answer(rating)));
  const send = make("button", { class: "cl-plain" }, strings.class_send);
  const form = make("form", {}, make("label", {}, strings.class_line, line), send);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    if (own) answer(own.rating);
  });
  line.addEventListener("input", () => setText(thanks, ""));
  const box = make(
    "section",
    { class: "cl-feedback cl-dialog", "aria-label": strings.class_how },
    make("b", {}, strings.class_how),
    make("p", { class: "cl-buttons" }, ...choices),
    form,
    thanks,
  );
  const draw = (): void => {
    box.hidden = hasLeft || end?.hidden !== false;
    form.hidden = !own;
    for (const [at, choice] of choices.entries()) choice.setAttribute("aria-pressed", `${RATINGS[at] === own?.rating}`);
  };
  end?.after(box);
  reader.onChange(draw);
  return (heard, isOver) => {
    if (!own && heard) line.value = heard.line;
    own ??= heard;
    hasLeft = isOver;
    draw();
  };
}
