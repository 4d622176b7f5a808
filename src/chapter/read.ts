import path from "node:path";
import type { Nodes, Root } from "mdast";
import { toString } from "mdast-util-to-string";
import { readChoices } from "./choices.ts";
import { readText, type Decoded } from "./decode.ts";
import { readIncludedFiles } from "./exercise-files.ts";
import { exerciseTags, readExercise, reportStrayParts, type Body } from "./exercises.ts";
import { readFences, type ReadFence } from "./fences.ts";
import { exerciseFile } from "./find.ts";
import { readFrontMatter } from "./front-matter.ts";
import { findUnchecked } from "./markdown/unchecked-fences.ts";
import { byPageOrder, positionOf } from "./model.ts";
import type { Chapter, Position, ReportProblem, Source } from "./model.ts";
import { validateName } from "./names.ts";
import { suggest } from "./suggest.ts";
import { attribute, checkTags, declaredNames, type Tag } from "./tags.ts";
import { readTwin } from "./twins.ts";

interface Parsed {
  tree: Root;
  fences: Map<Nodes, ReadFence>;
  report: ReportProblem;
}

/** A chapter of the book must have a title and name its examples; other files need not. */
export async function readChapter(
  file: string,
  inBook: boolean,
  decoded: Decoded = readText(file),
): Promise<Chapter> {
  const slug = path.parse(file).name;
  const chapter: Chapter = {
    source: { file, lines: linesOf(decoded) },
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
  const parsed = await readPart(chapter, chapter.source, decoded, inBook);
  if (!parsed) return chapter;

  const { title, order } = await readFrontMatter(
    parsed.tree,
    chapter.source,
    inBook,
    parsed.report,
  );
  Object.assign(chapter, { title: title ?? slug, order: order ?? Infinity });
  await readExercises(chapter, parsed, inBook);
  chapter.examples.sort(byPageOrder);
  checkNames(chapter, inBook);
  await readTwins(chapter);
  chapter.optionalFrom = parsed.tree.children.find(
    (node) => node.type === "heading" && toString(node) === "Going further",
  )?.position?.start.line;
  return chapter;
}

/** Parses a chapter's own file, or an exercise's, and adds its examples to the chapter. */
async function readPart(
  chapter: Chapter,
  source: Source,
  { text, error }: Decoded,
  inBook: boolean,
  imported?: Set<string>,
): Promise<Parsed | undefined> {
  // Loaded late, so that a run which finds every chapter cached does without the parser.
  const { parseSyntax } = await import("./markdown/parse.ts");
  const report = reporter(chapter, source);
  if (error) return void report(error.position, error.message);
  const tree = await parseSyntax(text, { isMdx: /\.mdx$/i.test(source.file), inBook }, report);
  if (!tree) return undefined;

  const fences = readFences(tree, source, inBook, report);
  if (inBook) checkTags(tree, fences, report, imported);
  readChoices(tree, fences, inBook, report);
  chapter.examples.push(...fences.values().filter((fence) => !fence.role));
  chapter.unchecked.push(...findUnchecked(tree, source, fences));
  return { tree, fences, report };
}

async function readExercises(chapter: Chapter, parsed: Parsed, inBook: boolean): Promise<void> {
  const { tree, fences, report } = parsed;
  const files = new Map(filesOfKind(chapter, "exercise"));
  const unnamed = new Set(files.keys());

  async function readOwnFile(tag: Tag): Promise<Body | undefined> {
    const name = attribute(tag, "name");
    const file = exerciseFile(chapter.source.file, name ?? "");
    const decoded = files.get(file);
    if (!decoded) {
      // Outside the book, an <Exercise> with none of our fences is somebody else's component.
      if (!inBook) return undefined;
      if (name === undefined || validateName(name)) return { ...parsed, node: tag };
      const names = [...files.keys()].map((each) => path.basename(each, ".exercise.mdx"));
      const cure = suggest(name, names, "Write its task, starter, checks and solution there.");
      const wanted = `${chapter.slug}/${path.basename(file)}`;
      return void report(
        positionOf(tag),
        `This exercise's file, ${wanted}, does not exist.${cure}`,
      );
    }
    unnamed.delete(file);
    const includedAt = { file: chapter.source.file, line: positionOf(tag).line };
    const source = { file, lines: linesOf(decoded), includedAt };
    chapter.included.push(source);
    const own = await readPart(chapter, source, decoded, inBook, declaredNames(tree));
    const header =
      own?.tree.children.find((node) => node.type === "yaml") ?? (own && exerciseTags(own.tree)[0]);
    if (!own || !header) return own && { ...own, node: own.tree };
    const message = `An exercise's file holds only what goes inside <Exercise>. Its name, title and level stay on the tag in ${path.basename(includedAt.file)}.`;
    return void own.report(positionOf(header), message);
  }

  const tags = exerciseTags(tree);
  for (const tag of tags) {
    const body = tag.children.length > 0 ? { ...parsed, node: tag } : await readOwnFile(tag);
    const exercise = body && readExercise(tag, body, inBook, report);
    if (exercise) chapter.exercises.push(exercise);
  }
  reportStrayParts(tags, fences, report);
  for (const file of unnamed) {
    const source = { file, lines: linesOf(readText(file)) };
    const name = path.basename(file, ".exercise.mdx");
    const message = `No exercise uses this file. Add <Exercise name="${name}" title="…" level="…" /> to ${path.basename(chapter.source.file)}, or delete it.`;
    chapter.problems.push({ source, line: 1, column: 1, message });
  }
}

async function readTwins(chapter: Chapter): Promise<void> {
  for (const [file, decoded] of filesOfKind(chapter, "twin")) {
    const includedAt = { file: chapter.source.file, line: chapter.source.lines.length };
    const source = { file, lines: linesOf(decoded), includedAt };
    // Its fence is no example of the chapter's, so it is collected in a list that is thrown away.
    const parsed = await readPart({ ...chapter, examples: [] }, source, decoded, true);
    const twin = parsed && readTwin(chapter, { ...parsed, source });
    if (twin) chapter.twins.push(twin);
  }
}

function filesOfKind({ source }: Chapter, kind: "exercise" | "twin"): [string, Decoded][] {
  return readIncludedFiles(source.file).filter(([file]) => file.endsWith(`.${kind}.mdx`));
}

function checkNames(chapter: Chapter, required: boolean): void {
  const taken = new Map<string, Position & { source: Source }>();
  const claim = (name: string, source: Source, position: Position): boolean => {
    // Names become files, and some file systems ignore letter case.
    const key = name.normalize().toLowerCase();
    const first = taken.get(key);
    if (!first) return Boolean(taken.set(key, { ...position, source }));
    const file = first.source === source ? "" : ` of ${path.basename(first.source.file)}`;
    const message = `The name "${name}" is already used on line ${first.line}${file}. Rename one.`;
    reporter(chapter, source)(position, message);
    return false;
  };

  for (const example of chapter.examples) {
    const { name, skip } = example.options;
    if (name) {
      example.malformed = !claim(name, example.source, example) || example.malformed;
    } else if (required && !skip && !example.malformed) {
      const message = "Every example in the book needs a name. Add one, as in name=make-adder.";
      reporter(chapter, example.source)(example, message);
      example.malformed = true;
    }
  }
  for (const exercise of chapter.exercises) claim(exercise.name, chapter.source, exercise);
}

function reporter({ problems }: Chapter, source: Source): ReportProblem {
  return ({ line, column }, message) => void problems.push({ source, line, column, message });
}

function linesOf({ text }: Decoded): string[] {
  return text === "" ? [] : text.split("\n");
}
