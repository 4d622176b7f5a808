import path from "node:path";
import { expect, test } from "vitest";
import { readBook } from "../../../src/cli/book.ts";
import { repository } from "../../support/project.ts";

test("each exercise of the book has two hints, and causes that link to an example", async () => {
  const book = await readBook(path.join(repository, "content"));
  const examples = new Set(
    book.flatMap(({ slug, examples }) =>
      examples.map(({ options }) => `/${slug}/#${options.name}`),
    ),
  );
  const lacking = book.flatMap(({ slug, exercises }) =>
    exercises.flatMap(({ name, hints, causes }) => {
      const isExample = (link) => {
        const { pathname, hash } = new URL(link, `book:/${slug}/`);
        return examples.has(pathname + hash);
      };
      const unlinked = causes.filter(({ links }) => !links.some(isExample));
      return [
        ...(hints.length === 2 && causes.length > 0 ? [] : [`${slug}/${name}`]),
        ...unlinked.map((cause) => `${slug}/${name}: ${cause.name}`),
      ];
    }),
  );
  expect(examples.size).toBeGreaterThan(0);
  expect(lacking).toEqual([]);
});
