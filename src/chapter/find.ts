import { readdirSync, statSync } from "node:fs";
import path from "node:path";

export function isChapterFile(file: string): boolean {
  return /\.mdx?$/i.test(file);
}

/** Where the exercise that a chapter names with `<Exercise name="…" />` is written. */
export function exerciseFile(chapterFile: string, name: string): string {
  return path.join(chapterFile.replace(/\.mdx$/i, ""), `${name}.exercise.mdx`);
}

/** An exercise's or a twin's file, which is read as part of the chapter that its folder is named after. */
export function isIncludedFile(file: string): boolean {
  return /\.(exercise|twin)\.mdx$/.test(file);
}

/** The chapter that a file belongs to: itself, unless it is an exercise's or a twin's file. */
export function owningChapter(file: string): string {
  const chapter = `${path.dirname(file)}.mdx`;
  return isIncludedFile(file) && kindOf(chapter) === "file" ? chapter : file;
}

/** The chapters under a folder, in a fixed order. Links to folders are not followed. */
export function findChapters(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const file = path.join(folder, entry.name);
      if (entry.isDirectory()) return findChapters(file);
      return isChapterFile(file) && owningChapter(file) === file ? [file] : [];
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
