import { defineRouteMiddleware, type StarlightRouteData } from "@astrojs/starlight/route-data";
import { contents, type Page } from "./contents.ts";

type Link = NonNullable<StarlightRouteData["pagination"]["next"]>;

/** Starlight can list only src/content/docs by itself, so the book supplies its own navigation. */
export const onRequest = defineRouteMiddleware(async ({ locals: { starlightRoute: route } }) => {
  const { front, chapters, tools, reference } = await contents();
  const link = ({ id, title, href, number }: Page): Link => ({
    type: "link",
    label: title,
    href,
    isCurrent: id === route.id,
    badge: undefined,
    attrs: number ? { "data-number": number, "data-progress": id } : {},
  });

  const groups = { Chapters: [...front, ...chapters], "Your work": tools, Reference: reference };
  route.sidebar = Object.entries(groups)
    .filter(([, pages]) => pages.length > 0)
    .map(([label, pages]) => ({
      type: "group",
      label,
      entries: pages.map(link),
      collapsed: false,
      badge: undefined,
    }));

  const links = [...front, ...chapters, ...reference].map(link);
  const index = links.findIndex(({ isCurrent }) => isCurrent);
  route.pagination = { prev: links[index - 1], next: index < 0 ? undefined : links[index + 1] };
});
