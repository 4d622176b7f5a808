import path from "node:path";
import { toString } from "mdast-util-to-string";
import { readText, type Decoded } from "./decode.ts";
import { readExercises } from "./tags/exercise-files.ts";
import { readFrontMatter } from "./front-matter.ts";
import { byPageOrder, type Chapter } from "./model.ts";
import { checkNames } from "./names.ts";
import { parseFile, sourceOf } from "./parse-file.ts";
import { readTwins } from "./tags/twins.ts";

/** A chapter of the book must have a title and name its examples; other files need not. */
export async function readChapter(
  file: string,
  inBook: boolean,
  decoded: Decoded = readText(file),
): Promise<Chapter> {
  const slug = path.parse(file).name;
  const chapter: Chapter = {
    source: sourceOf(file, decoded),
    slug,
    included: [],
    title: slug,
    order: Infinity,
    examples: [],
    exercises: [],
    twins: [],
    unchecked: [],
    problems: [],
  };
  const parsed = await parseFile(chapter, chapter.source, decoded, inBook);
  if (!parsed) return chapter;

  const { tree, source, report } = parsed;
  const { title = slug, order = Infinity } = await readFrontMatter(tree, source, inBook, report);
  Object.assign(chapter, { title, order });
  await readExercises(chapter, parsed, inBook);
  chapter.examples.sort(byPageOrder);
  checkNames(chapter, inBook);
  await readTwins(chapter);
  chapter.optionalFrom = tree.children.find(
    (node) => node.type === "heading" && toString(node) === "Going further",
  )?.position?.start.line;
  return chapter;
}
