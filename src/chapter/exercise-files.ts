import { readdirSync } from "node:fs";
import path from "node:path";
import { readText, type Decoded } from "./decode.ts";
import { isIncludedFile, kindOf } from "./find.ts";
import type { Chapter } from "./model.ts";

/** Every `<chapter>/<name>.exercise.mdx` and `.twin.mdx`, by its path. */
export function readIncludedFiles(chapterFile: string): [file: string, text: Decoded][] {
  const folder = chapterFile.replace(/\.mdx$/i, "");
  if (kindOf(folder) !== "folder") return [];
  return readdirSync(folder)
    .filter((name) => isIncludedFile(name) && !name.startsWith("."))
    .sort()
    .map((name) => [path.join(folder, name), readText(path.join(folder, name))]);
}

/** A chapter's text as its page is made from it: each exercise's file stands inside its tag. */
export function withExercises({ source, exercises }: Chapter): string {
  let text = source.lines.join("\n");
  for (const { name, starter, tagRange } of exercises.toReversed()) {
    if (!starter.source.includedAt) continue;
    const [start, end] = tagRange;
    // Only the name is read from the page. The title and the level are known from the tag already.
    const whole = [`<Exercise name="${name}">`, "", ...starter.source.lines, "", "</Exercise>"];
    const margin = text.slice(text.lastIndexOf("\n", start) + 1, start).replace(/[^>\t]/g, " ");
    text = text.slice(0, start) + whole.join(`\n${margin}`) + text.slice(end);
  }
  return text;
}
