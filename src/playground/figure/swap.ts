import { create } from "../../browser/dom.ts";
import type { Figure } from "./figure.ts";

/**
 * Returns a function that swaps a figure's listing and its playground. While the playground shows,
 * the book's results are folded under a label that says whose they are.
 */
export function swapper(figure: Figure, playground: HTMLElement): () => void {
  const listing = figure.element.querySelector(":scope > .expressive-code");
  const results = figure.element.querySelector(":scope > .wo-results:has(> *)");
  const summary = create("summary", {}, "What the book’s own code does");
  const fold = create("details", { className: "wo-original" }, summary);
  return () => {
    figure.isOpen = !figure.isOpen;
    if (figure.isOpen) {
      figure.element.querySelector(".wo-ran")?.remove();
      listing?.after(playground);
      results?.replaceWith(fold);
      fold.append(results ?? "");
    } else {
      playground.remove();
      if (results) fold.replaceWith(results);
    }
  };
}
