import { create } from "../../browser/dom.ts";
import { find, type Hit } from "./pagefind.ts";

const maxSections = 3;

/** Gives a function that shows what a phrase finds. Only the latest search is ever shown. */
export function createSearch(dialog: HTMLElement): (phrase: string) => Promise<void> {
  const status = dialog.querySelector("p") as HTMLElement;
  const list = dialog.querySelector("ol") as HTMLElement;
  let searches = 0;

  return async (phrase) => {
    const number = ++searches;
    const hits = phrase.trim() === "" ? [] : await find(phrase).catch(() => undefined);
    if (number !== searches) return;
    status.textContent = phrase.trim() && summary(hits);
    list.replaceChildren(...(hits ?? []).map(entry));
  };
}

function summary(hits: Hit[] | undefined): string {
  if (hits) return `Found on ${hits.length || "no"} ${hits.length > 1 ? "pages" : "page"}.`;
  return import.meta.env.DEV
    ? "Search works only in a built site."
    : "Search could not be loaded. Check your connection, then press Enter.";
}

function entry({ url, meta, sub_results: sections }: Hit): HTMLElement {
  const best = sections.toSorted((a, b) => b.locations.length - a.locations.length);
  const links = best.slice(0, maxSections).map((section) => {
    const heading = section.url === url ? "" : create("strong", {}, section.title);
    // Pagefind escapes an excerpt's text, and adds only <mark>.
    return create(
      "a",
      { href: section.url },
      heading,
      create("span", { innerHTML: section.excerpt }),
    );
  });
  return create("li", {}, create("a", { href: url }, meta.title), ...links);
}
