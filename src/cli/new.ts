import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { validateName } from "../chapter/names.ts";
import { ownContent, readBook } from "./book.ts";
import type { Invocation } from "./invocation.ts";
import { displayPath } from "../report/problems.ts";
import { UsageError } from "./usage-error.ts";

export async function newChapter({ operands: [slug = ""], cwd }: Invocation): Promise<boolean> {
  const fault = validateName(slug);
  if (fault) throw new UsageError(fault);
  const content = ownContent(cwd);
  mkdirSync(content, { recursive: true });
  const chapters = await readBook(content);
  const twin = chapters.find((chapter) => chapter.slug.toLowerCase() === slug.toLowerCase());
  if (twin) {
    throw new UsageError(
      `${displayPath(twin.source.file, cwd)} already exists. Choose another name.`,
    );
  }

  const last = Math.max(0, ...chapters.map(({ order }) => order).filter(Number.isFinite));
  const title = slug.replace(/[-_]+/g, " ").replace(/^./u, (first) => first.toUpperCase());
  const file = path.join(content, `${slug}.mdx`);
  const frontMatter = [
    `title: ${JSON.stringify(title)}`,
    "description: Say in one sentence what the reader will learn.",
    `order: ${Math.floor(last) + 1}`,
  ];
  const body = readFileSync(new URL("new-chapter.mdx", import.meta.url), "utf8");
  writeFileSync(file, ["---", ...frontMatter, "---", "", body].join("\n"), { flag: "wx" });
  console.log(`Wrote ${displayPath(file, cwd)}. See it change as you write: npm run dev`);
  return true;
}
