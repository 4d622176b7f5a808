import { getCollection } from "astro:content";
import { pageAddress } from "../browser/addresses.ts";

export interface Page {
  id: string;
  title: string;
  description?: string;
  href: string;
  /** Only chapters are numbered. */
  number?: number;
}

type Contents = Record<"front" | "chapters" | "tools" | "reference", Page[]>;

/** The pages that are programs rather than text. */
const tools = [
  {
    id: "review",
    title: "Review",
    description: "A few new questions on what you have read, starting with what you missed.",
  },
  {
    id: "your-progress",
    title: "Your progress",
    description: "What you have read and solved, and your work as one file to keep.",
  },
  {
    id: "playground",
    title: "Playground",
    description: "Write any code, run it, step through it and share it.",
  },
].map((page) => ({ ...page, href: pageAddress(page.id) }));

/** The book's pages in reading order. A page with no `order` follows those that have one. */
export async function contents(): Promise<Contents> {
  const entries = await getCollection("docs", ({ id, data }) => id !== "index" && !data.draft);
  const pages = entries
    .map(({ id, data: { title, description, part, order = Infinity } }) => {
      return { id, title, description, part, order, href: pageAddress(id) };
    })
    .sort((a, b) => a.order - b.order || (a.id < b.id ? -1 : 1));
  return {
    front: pages.filter(({ part }) => part === "preface"),
    chapters: pages.filter(({ part }) => !part).map((page, i) => ({ ...page, number: i + 1 })),
    tools,
    reference: pages.filter(({ part }) => part === "reference"),
  };
}
