// An exercise is written inside its <Exercise> tag, or in <chapter>/<name>.exercise.mdx.
import path from "node:path";
import type { Decoded } from "../decode.ts";
import { exerciseTags, readExercise, reportStrayParts, type Body } from "./exercises.ts";
import { exerciseFile, owningChapter, readIncludedFiles } from "../find.ts";
import { positionOf, reporterFor, type Chapter } from "../model.ts";
import { validateName } from "../names.ts";
import { parseFile, sourceOf, type ParsedFile } from "../parse-file.ts";
import { suggest } from "../suggest.ts";
import { attribute, declaredNames, type Tag } from "./tags.ts";

const suffix = ".exercise.mdx";

/** Adds a chapter's exercises to it, wherever each is written. */
export async function readExercises(
  chapter: Chapter,
  parsed: ParsedFile,
  inBook: boolean,
): Promise<void> {
  const isOurs = (file: string): boolean => owningChapter(file, inBook) !== file;
  const files = new Map(
    readIncludedFiles(chapter.source.file).filter(
      ([file]) => file.endsWith(suffix) && (inBook || isOurs(file)),
    ),
  );
  const tags = exerciseTags(parsed.tree);
  for (const tag of tags) {
    const file = exerciseFile(chapter.source.file, attribute(tag, "name") ?? "");
    const decoded = tag.children.length === 0 ? files.get(file) : undefined;
    if (!decoded && inBook && namesAFile(tag, parsed)) {
      parsed.report(positionOf(tag), missingFileMessage(file, [...files.keys()]));
      continue;
    }
    const body = decoded
      ? await readBody(chapter, parsed, tag, [file, decoded], inBook)
      : { ...parsed, node: tag };
    const exercise = body && readExercise(tag, body, inBook, parsed.report);
    if (exercise) chapter.exercises.push(exercise);
  }
  reportStrayParts(tags, parsed.fences, parsed.report);

  for (const [file, decoded] of files) {
    if (!isOurs(file) || chapter.included.some((source) => source.file === file)) continue;
    const name = path.basename(file, suffix);
    const chapterName = path.basename(chapter.source.file);
    const fix = tags.some((tag) => attribute(tag, "name") === name)
      ? `"${name}" is also written out in ${chapterName}. Empty that tag, or delete this file.`
      : `Add <Exercise name="${name}" title="…" level="…" /> to ${chapterName}, or delete it.`;
    const report = reporterFor(chapter, sourceOf(file, decoded));
    report({ line: 1, column: 1 }, `No exercise uses this file. ${fix}`);
  }
}

/** Whether the tag is self-closing and has a usable name. The syntax tree does not record the first. */
function namesAFile(tag: Tag, { source }: ParsedFile): boolean {
  const name = attribute(tag, "name");
  const isSelfClosing = source.lines.join("\n").endsWith("/>", tag.position?.end.offset);
  return isSelfClosing && name !== undefined && !validateName(name);
}

function missingFileMessage(file: string, existing: string[]): string {
  const names = existing.map((each) => path.basename(each, suffix));
  const otherwise = "Write its task, starter, checks and solution there.";
  const fix = suggest(path.basename(file, suffix), names, otherwise);
  const shown = `${path.basename(path.dirname(file))}/${path.basename(file)}`;
  return `This exercise's file, ${shown}, does not exist.${fix}`;
}

async function readBody(
  chapter: Chapter,
  { tree }: ParsedFile,
  tag: Tag,
  [file, decoded]: [string, Decoded],
  inBook: boolean,
): Promise<Body | undefined> {
  const source = sourceOf(file, decoded, { file: chapter.source.file, line: positionOf(tag).line });
  chapter.included.push(source);
  const parsed = await parseFile(chapter, source, decoded, inBook, declaredNames(tree));
  if (!parsed) return undefined;

  // MDX allows front matter and imports only at the top level, and this text goes inside a tag.
  const misplaced =
    parsed.tree.children.find(({ type }) => type === "yaml" || type === "mdxjsEsm") ??
    exerciseTags(parsed.tree)[0];
  if (!misplaced) return { ...parsed, node: parsed.tree };
  const chapterName = path.basename(chapter.source.file);
  const fix =
    misplaced.type === "mdxjsEsm"
      ? `Move its imports and exports to ${chapterName}.`
      : `Its name, title and level stay on the tag in ${chapterName}.`;
  const message = `An exercise's file holds only what goes inside <Exercise>. ${fix}`;
  return void parsed.report(positionOf(misplaced), message);
}

/** The MDX that a chapter's page is compiled from: its text, with each exercise's file inside its tag. */
export function withExercises({ source, exercises }: Chapter): string {
  let text = source.lines.join("\n");
  for (const { name, starter, tagRange } of exercises.toReversed()) {
    if (!starter.source.includedAt) continue;
    const [start, end] = tagRange;
    // The page looks an exercise up by its name, so the other attributes are not needed.
    const whole = [`<Exercise name="${name}">`, "", ...starter.source.lines, "", "</Exercise>"];
    // Inside a list or a quotation, each inserted line needs the same indent and ">" markers.
    const margin = text.slice(text.lastIndexOf("\n", start) + 1, start).replace(/[^>\t]/g, " ");
    text = text.slice(0, start) + whole.join(`\n${margin}`) + text.slice(end);
  }
  return text;
}
