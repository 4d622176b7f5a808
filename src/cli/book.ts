import path from "node:path";
import { chapterId, findChapters, kindOf } from "../chapter/find.ts";
import type { Chapter } from "../chapter/model.ts";
import { readChapter } from "../chapter/read.ts";
import { nearestTo, suggest } from "../chapter/suggest.ts";
import { packageFolder, projectAround } from "../execute/project.ts";
import { UsageError } from "./invocation.ts";

export const packagedContent = path.join(packageFolder, "content");

/** Where the caller's own book is, or would be. */
export function ownContent(cwd: string): string {
  const here = path.join(cwd, "content");
  return kindOf(here) === "folder" ? here : path.join(projectAround(cwd), "content");
}

/** The caller's own book if there is one, and then the one in this package. */
export function contentFolders(cwd: string): string[] {
  return [...new Set([ownContent(cwd), packagedContent])].filter(kindOf);
}

/** In reading order. */
export async function readBook(content: string): Promise<Chapter[]> {
  const chapters = await Promise.all(findChapters(content).map((file) => readChapter(file, true)));
  return chapters.sort((a, b) => a.order - b.order || 0);
}

export interface Target {
  id: string;
  chapter: Chapter;
  /** Absent when the whole chapter is meant. */
  name?: string;
}

/** Finds `<chapter>` or `<chapter>/<name>`. Whether the chapter has that name is left to the caller. */
export async function findTarget(address: string, cwd: string): Promise<Target> {
  const files = contentFolders(cwd).flatMap((content) =>
    findChapters(content).map((file) => ({ id: chapterId(content, file), file })),
  );
  const wanted = address.replaceAll("\\", "/").replace(/^examples\/|\.[jt]s$|\/$/g, "");
  const { dir, base } = path.posix.parse(wanted);
  const found = files.find(({ id }) => id === wanted) ?? files.find(({ id }) => id === dir);
  if (!found) {
    const ids = files.map(({ id }) => id);
    const hint = suggest(dir || base, ids, `"which-outputs list" shows every name.`);
    throw new UsageError(`There is no chapter "${dir || base}".${hint}`);
  }
  const chapter = await readChapter(found.file, true);
  return { id: found.id, chapter, name: found.id === wanted ? undefined : base };
}

export function unknownName(kind: string, { id, name = "" }: Target, names: string[]): UsageError {
  const known = names.length > 0 ? `It has: ${names.join(", ")}.` : "It has none.";
  const nearest = nearestTo(name, names);
  const hint = nearest ? ` Did you mean "${id}/${nearest}"?` : ` ${known}`;
  return new UsageError(`The chapter "${id}" has no ${kind} "${name}".${hint}`);
}
