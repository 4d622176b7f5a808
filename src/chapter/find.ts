import { readdirSync, statSync } from "node:fs";
import path from "node:path";
import { readText, type Decoded } from "./decode.ts";

const exerciseFence = /^[ \t]*(```|~~~).* (starter|checks|solution)(\s|$)/m;

export function isChapterFile(file: string): boolean {
  return /\.mdx?$/i.test(file);
}

/** Where the exercise that a chapter names with `<Exercise name="…" />` is written. */
export function exerciseFile(chapterFile: string, name: string): string {
  return path.join(chapterFile.replace(/\.mdx$/i, ""), `${name}.exercise.mdx`);
}

/** Whether a file is named as an exercise's or a twin's, which its folder's chapter includes. */
export function hasIncludedName(file: string): boolean {
  return /\.(exercise|twin)\.mdx$/.test(file);
}

/**
 * The chapter that a file is read as part of, or else the file itself. The name alone does not
 * decide it, because a site may have pages of its own that are named the same way. In a book those
 * have front matter. Elsewhere, an exercise's file is known by our fences with no tag around them.
 */
export function owningChapter(file: string, inBook = true): string {
  const chapter = `${path.dirname(file)}.mdx`;
  if (!hasIncludedName(file) || kindOf(chapter) !== "file") return file;
  const { text } = readText(file);
  const isIncluded =
    inBook || file.endsWith(".twin.mdx")
      ? !text.startsWith("---\n")
      : exerciseFence.test(text) && !/^<Exercise\s/m.test(text);
  return isIncluded ? chapter : file;
}

/** Every `<chapter>/<name>.exercise.mdx` and `.twin.mdx`, by its path. */
export function readIncludedFiles(chapterFile: string): [file: string, text: Decoded][] {
  const folder = chapterFile.replace(/\.mdx$/i, "");
  if (kindOf(folder) !== "folder") return [];
  return readdirSync(folder)
    .filter((name) => hasIncludedName(name) && !name.startsWith("."))
    .sort()
    .map((name) => [path.join(folder, name), readText(path.join(folder, name))]);
}

/** The chapters under a folder, in a fixed order. Links to folders are not followed. */
export function findChapters(folder: string, inBook = true): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const file = path.join(folder, entry.name);
      if (entry.isDirectory()) return findChapters(file, inBook);
      return isChapterFile(file) && owningChapter(file, inBook) === file ? [file] : [];
    });
}

export function kindOf(file: string): "file" | "folder" | undefined {
  try {
    return statSync(file).isDirectory() ? "folder" : "file";
  } catch {
    return undefined;
  }
}

export function isInside(file: string, folder: string): boolean {
  const relative = path.relative(folder, file);
  return relative.split(path.sep)[0] !== ".." && !path.isAbsolute(relative);
}

/** A relative path with forward slashes, the same on every system. */
export function portablePath(from: string, file: string): string {
  return path.relative(from, file).split(path.sep).join("/");
}

/** How a chapter is addressed: its path within the book's folder, with no extension. */
export function chapterId(folder: string, file: string): string {
  return portablePath(folder, file).replace(/\.mdx?$/i, "");
}
