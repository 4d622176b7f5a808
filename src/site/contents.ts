import { getCollection } from "astro:content";

export interface Page {
  id: string;
  title: string;
  description?: string;
  href: string;
  /** Chapters are numbered; reference pages are not. */
  number?: number;
}

export const home = import.meta.env.BASE_URL.replace(/\/?$/, "/");

/** The book's pages in reading order. A page with no `order` follows those that have one. */
export async function contents(): Promise<{ chapters: Page[]; reference: Page[] }> {
  const entries = await getCollection("docs", ({ id, data }) => id !== "index" && !data.draft);
  const pages = entries
    .map(({ id, data: { title, description, part, order = Infinity } }) => {
      const address = id
        .replace(/\/index$/, "")
        .split("/")
        .map(encodeURIComponent)
        .join("/");
      return { id, title, description, part, order, href: `${home}${address}/` };
    })
    .sort((a, b) => a.order - b.order || (a.id < b.id ? -1 : 1));
  return {
    chapters: pages.filter(({ part }) => !part).map((page, i) => ({ ...page, number: i + 1 })),
    reference: pages.filter(({ part }) => part),
  };
}
