import Reveal from "reveal.js";

const article = document.querySelector("article");
const slides = [...(article?.querySelectorAll<HTMLElement>(":scope > .sl-slide") ?? [])];

if (article && slides.length > 0) {
  const frame = document.createElement("div");
  const holder = document.createElement("div");
  frame.className = "reveal";
  holder.className = "slides";
  holder.append(...slides);
  frame.append(holder);
  article.append(frame);
  for (const item of holder.querySelectorAll(".incremental > :is(ul, ol) > li")) item.classList.add("fragment");

  const deck = new Reveal(frame, {
    embedded: true,
    hash: true,
    slideNumber: "c/t",
    // Slides keep the page's own responsive layout, and one that is too long scrolls.
    disableLayout: true,
    scrollActivationWidth: 0,
    transition: matchMedia("(prefers-reduced-motion: reduce)").matches ? "none" : "fade",
    // The slash key is for search, not for blanking the screen.
    keyboard: { 191: () => {} },
    keyboardCondition: ({ target }) =>
      !(target instanceof Element && target.closest("dialog, select, summary, .sl-header button")),
  });
  for (const type of ["overviewshown", "slidechanged"])
    deck.on(type, () => deck.isOverview() && deck.getCurrentSlide().scrollIntoView({ block: "nearest" }));
  deck.initialize();
}
