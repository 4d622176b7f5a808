// The home page's "Start reading" becomes "Continue" for a reader who has begun.
import { positionKey, type Position } from "./position.ts";

export function lastPosition(): Position | undefined {
  try {
    return JSON.parse(localStorage.getItem(positionKey) ?? "") ?? undefined;
  } catch {
    return undefined;
  }
}

export function offerToContinue({ chapter, anchor, section }: Position): void {
  const offer = document.querySelector("[data-continue]");
  // The contents have the chapter's address and title, unless it has left the book.
  const entry = document.querySelector<HTMLAnchorElement>(
    `[data-progress="${CSS.escape(chapter)}"] > a`,
  );
  if (!offer || !entry) return;
  Object.assign(offer.querySelector("a") ?? {}, {
    href: entry.href + (anchor ? `#${encodeURIComponent(anchor)}` : ""),
    textContent: `Continue with “${entry.textContent}”`,
  });
  offer.querySelector("span")?.replaceChildren(section ? `You were at “${section}”` : "");
}
