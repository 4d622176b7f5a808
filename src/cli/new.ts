import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { exerciseFile, kindOf } from "../chapter/find.ts";
import { validateName } from "../chapter/names.ts";
import { ownContent, readBook } from "./book.ts";
import { UsageError, type Invocation } from "./invocation.ts";
import { displayPath } from "../report/problems.ts";

export async function newChapter({ operands: [slug = ""], cwd }: Invocation): Promise<boolean> {
  const error = validateName(slug);
  if (error) throw new UsageError(error);
  const content = ownContent(cwd);
  mkdirSync(content, { recursive: true });
  const chapters = await readBook(content);
  const duplicate = chapters.find((chapter) => chapter.slug.toLowerCase() === slug.toLowerCase());
  if (duplicate) {
    throw new UsageError(
      `${displayPath(duplicate.source.file, cwd)} already exists. Choose another name.`,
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
  const exercise = exerciseFile(file, "first-exercise");
  const folder = path.dirname(exercise);
  const obstacle = kindOf(folder) === "file" ? folder : [exercise].find(kindOf);
  if (obstacle) {
    throw new UsageError(`${displayPath(obstacle, cwd)} already exists. Choose another name.`);
  }
  mkdirSync(folder, { recursive: true });
  writeFileSync(exercise, template("exercise"), { flag: "wx" });
  writeFileSync(file, ["---", ...frontMatter, "---", "", template("chapter")].join("\n"), {
    flag: "wx",
  });
  const written = `${displayPath(file, cwd)} and ${displayPath(exercise, cwd)}`;
  console.log(`Wrote ${written}. See them change as you write: npm run dev`);
  return true;
}

function template(name: string): string {
  return readFileSync(new URL(`templates/${name}.mdx`, import.meta.url), "utf8");
}
