import { readFileSync, statSync } from "node:fs";
import path from "node:path";
import { readChoices } from "./choices.ts";
import { decode, type Decoded } from "./decode.ts";
import { readExercises } from "./exercises.ts";
import { readFences } from "./fences.ts";
import { readFrontMatter } from "./front-matter.ts";
import type { Chapter, ReportProblem, Position } from "./model.ts";
import { checkTags } from "./tags.ts";
import { findUnchecked } from "./markdown/unchecked-fences.ts";

const largestMegabytes = 5;

export function readText(file: string): Decoded {
  const refuse = (message: string): Decoded => ({
    text: "",
    fault: { place: { line: 1, column: 1 }, message },
  });
  try {
    return statSync(file).size > largestMegabytes * 2 ** 20
      ? refuse(`This file is larger than ${largestMegabytes} MB. Split it.`)
      : decode(readFileSync(file));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    return refuse(`This file cannot be read (${code}). Check that it exists and is readable.`);
  }
}

/** A chapter of the book must have a title and name its examples; other files need not. */
export async function readChapter(
  file: string,
  inBook: boolean,
  { text, fault }: Decoded = readText(file),
): Promise<Chapter> {
  // Loaded late, so that a run which finds every chapter cached does without the parser.
  const { parseSyntax } = await import("./markdown/parse.ts");
  const source = { file, lines: text === "" ? [] : text.split("\n") };
  const slug = path.parse(file).name;
  const chapter: Chapter = {
    source,
    slug,
    title: slug,
    order: Infinity,
    examples: [],
    exercises: [],
    unchecked: [],
    problems: [],
  };
  const report: ReportProblem = ({ line, column }, message) =>
    void chapter.problems.push({ source, line, column, message });

  if (fault) report(fault.place, fault.message);
  const isMdx = /\.mdx$/i.test(file);
  const tree = fault ? undefined : await parseSyntax(text, { isMdx, inBook }, report);
  if (!tree) return chapter;

  const { title = slug, order = Infinity } = await readFrontMatter(tree, source, inBook, report);
  const fences = readFences(tree, source, inBook, report);
  if (inBook) checkTags(tree, fences, report);
  readChoices(tree, fences, inBook, report);
  const examples = [...fences.values()].filter((fence) => !fence.role);
  const exercises = readExercises(tree, fences, inBook, report);
  const unchecked = findUnchecked(tree, source, fences);
  Object.assign(chapter, { title, order, examples, exercises, unchecked });
  checkNames(chapter, inBook, report);
  return chapter;
}

function checkNames(
  { examples, exercises }: Chapter,
  required: boolean,
  report: ReportProblem,
): void {
  const taken = new Map<string, number>();
  const claim = (name: string, place: Position): boolean => {
    // Names become files, and some file systems ignore letter case.
    const key = name.normalize().toLowerCase();
    const line = taken.get(key);
    if (line) report(place, `The name "${name}" is already used on line ${line}. Rename one.`);
    else taken.set(key, place.line);
    return !line;
  };

  for (const example of examples) {
    const { name, skip } = example.options;
    if (name) {
      example.malformed = !claim(name, example) || example.malformed;
    } else if (required && !skip && !example.malformed) {
      report(example, "Every example in the book needs a name. Add one, as in name=make-adder.");
      example.malformed = true;
    }
  }
  for (const exercise of exercises) claim(exercise.name, exercise);
}
