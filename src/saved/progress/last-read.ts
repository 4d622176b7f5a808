// Where the reader last was. It is no work, so it has a key apart and is not exported.
import { pageAddress } from "../../browser/addresses.ts";
import { create } from "../../browser/dom.ts";

export const placeKey = "which-outputs-place";

export function isChapter(id: string): boolean {
  return document.querySelector(`[data-progress="${CSS.escape(id)}"]`) !== null;
}

export function rememberPlace(title: HTMLElement): void {
  function remember(): void {
    const headings = [...document.querySelectorAll("main h2[id]")];
    const passed = headings.findLast((each) => each.getBoundingClientRect().top < innerHeight / 2);
    const place = { chapter: title.dataset.chapter, title: title.textContent, anchor: passed?.id };
    try {
      localStorage.setItem(placeKey, JSON.stringify(place));
    } catch {
      // The home page then offers only the start.
    }
  }
  addEventListener("pagehide", remember);
  document.addEventListener("visibilitychange", remember);
}

export function offerToContinue(offer: Element): void {
  try {
    const { chapter, title, anchor } = JSON.parse(localStorage.getItem(placeKey) ?? "");
    if (!isChapter(chapter)) return;
    const href = pageAddress(chapter) + (anchor ? `#${encodeURIComponent(anchor)}` : "");
    offer.replaceChildren(create("a", { href }, `Continue with “${title}”`));
  } catch {
    // There is no place to continue from.
  }
}
